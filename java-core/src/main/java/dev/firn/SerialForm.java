package dev.firn;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.sorted.Packing;
import dev.firn.internal.sorted.SortedTree;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Java serialization. A proxy writes a comparator if sorted, a size, and then the contents; that is
 * all of format version 1, and the proxies' class names are part of it.
 *
 * <p>A stream finds classes through the loader of the nearest method on the stack, which in a
 * {@code readObject} here would be Firn's, not the program's. So in version 2 a superclass first
 * writes a preview of the same objects. It has no {@code readObject}, and the JDK reads the preview
 * by itself; the proxy's own data then only refers back to it.
 *
 * <p>An element that refers back to its collection is handed the proxy, before {@code readResolve}
 * can replace that. So each proxy is itself a collection of its kind, which forwards to the value
 * once that has been read, and refuses to be read until then.
 */
final class SerialForm {
  interface Proxy {}

  /** Puts a declared size to a filter, as the length of an array of the proxy's class. */
  private record DeclaredSize(
      Class<?> serialClass, long arrayLength, long depth, long references, long streamBytes)
      implements ObjectInputFilter.FilterInfo {}

  private SerialForm() {}

  static Object proxyOf(Object value) {
    if (value instanceof Proxy) {
      return value;
    } else if (value instanceof BaseSortedMap<?, ?> map) {
      return new SerialSortedMap<>(map);
    } else if (value instanceof BaseSortedSet<?> set) {
      return new SerialSortedSet<>(set);
    } else if (value instanceof Map<?, ?> map) {
      return new SerialMap<>(TableMap.copyOf(map));
    } else if (value instanceof Set<?> set) {
      return new SerialSet<>(TableSet.copyOf(set));
    }
    return new SerialList<>(BaseList.copyOf((Collection<?>) value));
  }

  static InvalidObjectException notAProxy(Object forged) {
    return new InvalidObjectException(
        "The stream holds a " + forged.getClass().getName() + " in a form that Firn never writes");
  }

  /** Fails as a stream does, since the call comes from an element that is being read. */
  static <T> T whole(@Nullable T value) {
    if (value == null) {
      throw SerialForm.<RuntimeException>unchecked(
          new InvalidObjectException(
              "This collection was used before it had been deserialized: an element must not read it from hashCode, equals or readObject"));
    }
    return value;
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Only the compiler is misled.
  private static <X extends Exception> X unchecked(IOException fault) throws X {
    throw (X) fault;
  }

  static void writePreview(ObjectOutputStream out, Object proxy) throws IOException {
    out.defaultWriteObject();
    out.writeObject(Inputs.orderOf(proxy));
    for (Object part : contentsOf(proxy)) {
      out.writeObject(part);
    }
  }

  static void write(ObjectOutputStream out, Object proxy) throws IOException {
    out.defaultWriteObject();
    if (proxy instanceof SortedSet || proxy instanceof SortedMap) {
      out.writeObject(Inputs.orderOf(proxy));
    }
    out.writeInt(proxy instanceof Map<?, ?> map ? map.size() : ((Collection<?>) proxy).size());
    for (Object part : contentsOf(proxy)) {
      out.writeObject(part);
    }
  }

  private static Iterable<?> contentsOf(Object proxy) {
    return proxy instanceof Map<?, ?> map
        ? Arrays.asList(Inputs.pairs(map))
        : (Collection<?>) proxy;
  }

  private static <K extends @Nullable Object> @Nullable Comparator<? super K> readComparator(
      ObjectInputStream in) throws IOException, ClassNotFoundException {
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
  static @Nullable Object[] read(ObjectInputStream in, Proxy proxy, int width)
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
    try {
      in.readObject();
    } catch (OptionalDataException e) {
      if (e.eof) {
        return slots.toArray();
      }
    } catch (EOFException e) {
      throw invalid("The stream ends before the collection's end marker", e);
    } catch (RuntimeException e) {
      throw invalid("The collection's end marker could not be read: " + e, e);
    }
    throw new InvalidObjectException("The stream declares a size of " + size + ", but holds more");
  }

  private static int readSize(ObjectInputStream in, Proxy proxy) throws IOException {
    int size;
    try {
      size = in.readInt();
    } catch (EOFException e) {
      throw invalid("The stream ends before the collection's size", e);
    }
    if (size < 0) {
      throw new InvalidObjectException("The stream declares a negative size, " + size);
    }
    checkWithFilter(in, proxy, size);
    return size;
  }

  private static void checkWithFilter(ObjectInputStream in, Proxy proxy, int size)
      throws InvalidClassException {
    ObjectInputFilter filter = in.getObjectInputFilter();
    RuntimeException cause = null;
    try {
      ObjectInputFilter.Status status =
          filter == null
              ? ObjectInputFilter.Status.ALLOWED
              : filter.checkInput(new DeclaredSize(proxy.getClass().arrayType(), size, 0, 0, 0));
      if (status != null && status != ObjectInputFilter.Status.REJECTED) {
        return;
      }
    } catch (RuntimeException e) {
      cause = e;
    }
    InvalidClassException rejected =
        new InvalidClassException("filter status: REJECTED, for a collection of size " + size);
    rejected.initCause(cause);
    throw rejected;
  }

  /** Reads a set or a map, whose keys must come out distinct and findable. */
  static <T> T readHashed(
      ObjectInputStream in,
      Proxy proxy,
      int width,
      Function<@Nullable Object[], T> make,
      Function<T, Set<?>> keysOf)
      throws IOException, ClassNotFoundException {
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
    in.registerValidation(() -> checkFindable(keys), 0);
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
   */
  static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> readSorted(
      ObjectInputStream in, Proxy proxy, int width) throws IOException, ClassNotFoundException {
    Comparator<? super K> order = SerialForm.<K>readComparator(in);
    SortedTree<K, V> tree = Packing.<K, V>unchecked(order, read(in, proxy, width), width == 2);
    in.registerValidation(() -> checkRising(tree), 0);
    return tree;
  }

  private static void checkRising(SortedTree<?, ?> tree) throws InvalidObjectException {
    Iterator<?> keys = tree.keys();
    Object last = null;
    try {
      for (int index = 0; keys.hasNext(); index++) {
        Object key = keys.next();
        int sign = tree.compare(key, index == 0 ? key : last);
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
}
