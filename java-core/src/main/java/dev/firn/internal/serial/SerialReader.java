package dev.firn.internal.serial;

import static dev.firn.internal.Slots.cast;
import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableList;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.OptionalDataException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the data of a proxy, and names what is wrong with it. The format is described with the
 * package.
 */
public final class SerialReader {

  /** Android has no filters. */
  private static final boolean HAS_FILTERS = exists("java.io.ObjectInputFilter");

  private SerialReader() {}

  private static boolean exists(String name) {
    try {
      Class.forName(name);
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static @Nullable Comparator<@Nullable Object> readComparator(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    try {
      Object order = in.readObject();
      if (order != null && !(order instanceof Comparator)) {
        throw new InvalidObjectException(
            "Expected a comparator, but the stream holds a " + order.getClass().getName());
      }
      return cast(order);
    } catch (EOFException | OptionalDataException e) {
      throw invalid("The stream ends before the collection's comparator", e);
    } catch (RuntimeException e) {
      throw invalid("The comparator could not be read: " + e, e);
    }
  }

  /**
   * Reads a size, and {@code width} objects for each, into an array that grows only as they arrive.
   */
  public static @Nullable Object[] read(ObjectInputStream in, Object proxy, int width)
      throws IOException, ClassNotFoundException {
    int size = readSize(in, proxy);
    List<@Nullable Object> slots = new ArrayList<>();
    try {
      while (slots.size() < (long) size * width) {
        slots.add(in.readObject());
      }
    } catch (EOFException | OptionalDataException e) {
      throw invalid(
          "The stream declares a size of " + size + ", but ends after " + slots.size() / width, e);
    } catch (RuntimeException e) {
      throw invalid("An element could not be read: " + e, e);
    }
    if (StreamKind.isJavas(in)) {
      expectNoMoreObjects(in, size);
    }
    return slots.toArray();
  }

  private static void expectNoMoreObjects(ObjectInputStream in, int size)
      throws IOException, ClassNotFoundException {
    try {
      in.readObject();
    } catch (OptionalDataException e) {
      if (e.eof) {
        return;
      }
    } catch (EOFException e) {
      throw invalid("The stream ends before the collection's end marker", e);
    } catch (RuntimeException e) {
      throw invalid("The collection's end marker could not be read: " + e, e);
    }
    throw holdsMore(size);
  }

  /** Checks that the data of an array ends after its {@code size} elements. */
  public static void expectNoMoreBytes(ObjectInputStream in, int size) throws IOException {
    if (StreamKind.isJavas(in) && in.read() >= 0) {
      throw holdsMore(size);
    }
  }

  private static InvalidObjectException holdsMore(int size) {
    return new InvalidObjectException("The stream declares a size of " + size + ", but holds more");
  }

  /** Reads a declared size, which the caller must not trust with memory. */
  public static int readSize(ObjectInputStream in, Object proxy) throws IOException {
    int size;
    try {
      size = in.readInt();
    } catch (EOFException e) {
      throw invalid("The stream ends before the collection's size", e);
    }
    if (size < 0) {
      throw new InvalidObjectException("The stream declares a negative size, " + size);
    }
    if (HAS_FILTERS) {
      SizeFilter.check(in, proxy, size);
    }
    return size;
  }

  /** Reads a set or a map, whose keys must come out distinct and findable. */
  public static <T> T readHashed(
      ObjectInputStream in,
      Object proxy,
      int width,
      Function<@Nullable Object[], T> make,
      Function<T, Set<?>> keysOf)
      throws IOException, ClassNotFoundException {
    LateCheck late = LateCheck.register(in);
    @Nullable Object[] slots = read(in, proxy, width);
    T value;
    try {
      value = make.apply(slots);
    } catch (RuntimeException e) {
      throw invalid("A key could not be hashed, perhaps as part of a cycle: " + e, e);
    }
    Set<?> keys = keysOf.apply(value);
    if (keys.size() != slots.length / width) {
      throw new InvalidObjectException(
          "The stream repeats a key: only "
              + keys.size()
              + " of "
              + slots.length / width
              + " are distinct");
    }
    // In a cycle, a key may have been hashed before its own fields were read.
    late.set(() -> checkFindable(keys));
    return value;
  }

  private static void checkFindable(Set<?> keys) throws InvalidObjectException {
    String fault =
        "A key's hash code changed while it was read, as it can in a cycle of references";
    try {
      for (Object key : keys) {
        if (!keys.contains(key)) {
          throw new InvalidObjectException(fault);
        }
      }
    } catch (RuntimeException e) {
      throw invalid(fault, e);
    }
  }

  /**
   * Reads a sorted set or map. In a cycle its keys are not yet whole, so they are compared last of
   * all.
   *
   * @param make takes the comparator and the contents, and compares nothing
   * @param orderOf gives what compares the keys, in natural order too
   */
  public static <T> T readSorted(
      ObjectInputStream in,
      Object proxy,
      int width,
      BiFunction<@Nullable Comparator<@Nullable Object>, @Nullable Object[], T> make,
      Function<T, Set<?>> keysOf,
      Function<T, Comparator<@Nullable Object>> orderOf)
      throws IOException, ClassNotFoundException {
    LateCheck late = LateCheck.register(in);
    Comparator<@Nullable Object> order = readComparator(in);
    T value = make.apply(order, read(in, proxy, width));
    late.set(() -> checkRising(keysOf.apply(value).iterator(), orderOf.apply(value)));
    return value;
  }

  private static void checkRising(Iterator<?> keys, Comparator<@Nullable Object> order)
      throws InvalidObjectException {
    Object last = null;
    try {
      for (int index = 0; keys.hasNext(); index++) {
        Object key = keys.next();
        int sign = order.compare(key, index == 0 ? key : last);
        if (index > 0 && sign <= 0) {
          throw new InvalidObjectException(
              sign == 0
                  ? "The stream repeats a key, at index " + index
                  : "The key at index " + index + " is out of the comparator's order");
        }
        last = key;
      }
    } catch (RuntimeException e) {
      throw invalid("A key could not be compared: " + e, e);
    }
  }

  private static InvalidObjectException invalid(String message, Exception cause) {
    InvalidObjectException invalid = new InvalidObjectException(message);
    invalid.initCause(cause);
    return invalid;
  }

  /**
   * Whether one of Java's own streams is calling a {@code readResolve}. That method is given no
   * stream, so only the stack tells, and slowly.
   */
  public static boolean isJavaResolving() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getClassName().equals("java.io.ObjectStreamClass")) {
        return true;
      }
    }
    return false;
  }

  /** Returns a part of what a proxy has read, which the stream may have made of any class. */
  public static <T> T expect(Class<T> type, @Nullable Object part) throws InvalidObjectException {
    if (!type.isInstance(part)) {
      throw new InvalidObjectException(
          "Expected an "
              + type.getSimpleName()
              + ", but the stream holds "
              + (part == null ? "null" : "a " + part.getClass().getName()));
    }
    return type.cast(requireNonNull(part));
  }

  /** Returns one of the two parts of what a proxy has read. */
  public static <T> T half(Class<T> type, @Nullable Object stored, int index)
      throws InvalidObjectException {
    List<?> halves = expect(ImmutableList.class, stored);
    if (halves.size() != 2) {
      throw new InvalidObjectException("Expected two parts, but the stream holds " + halves.size());
    }
    return expect(type, halves.get(index));
  }
}
