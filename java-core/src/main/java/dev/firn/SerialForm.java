package dev.firn;

import static dev.firn.internal.Slots.cast;

import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Format version 1 of Java serialization: a comparator if sorted, a size, and then the contents.
 * The proxies' class names are part of it.
 *
 * <p>An element that refers back to its collection is handed the proxy, before {@code readResolve}
 * can replace that. So each proxy is itself a collection of its kind, which forwards to the value
 * once that has been read, and refuses to be read until then.
 */
final class SerialForm {
  interface Proxy extends Serializable {}

  /** Puts a declared size to a filter, as the length of an array of the proxy's class. */
  private record DeclaredSize(
      Class<?> serialClass, long arrayLength, long depth, long references, long streamBytes)
      implements ObjectInputFilter.FilterInfo {}

  private SerialForm() {}

  static Object proxyOf(Object value) {
    if (value instanceof Proxy) {
      return value;
    } else if (value instanceof PersistentSortedMap<?, ?> map) {
      return new SerialSortedMap<>(map);
    } else if (value instanceof PersistentSortedSet<?> set) {
      return new SerialSortedSet<>(set);
    } else if (value instanceof Map<?, ?> map) {
      return new SerialMap<>(HashedMap.copyOf(map));
    } else if (value instanceof Set<?> set) {
      return new SerialSet<>(HashedSet.copyOf(set));
    }
    return new SerialList<>(PersistentList.copyOf((Collection<?>) value));
  }

  static InvalidObjectException notAProxy(Object forged) {
    return new InvalidObjectException(
        "The stream holds a " + forged.getClass().getName() + " in a form that Firn never writes");
  }

  static <T> T whole(@Nullable T value) {
    if (value == null) {
      throw new IllegalStateException(
          "This collection was used before it had been deserialized: an element must not read it from hashCode, equals, compareTo or readObject");
    }
    return value;
  }

  static void write(ObjectOutputStream out, Collection<?> elements) throws IOException {
    out.writeInt(elements.size());
    for (Object element : elements) {
      out.writeObject(element);
    }
  }

  static void write(ObjectOutputStream out, Map<?, ?> map) throws IOException {
    out.writeInt(map.size());
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      out.writeObject(entry.getKey());
      out.writeObject(entry.getValue());
    }
  }

  static <K extends @Nullable Object> @Nullable Comparator<? super K> readComparator(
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
    } catch (IllegalStateException e) {
      throw invalid("An element could not be read: " + e.getMessage(), e);
    }
    try {
      in.readObject();
    } catch (OptionalDataException e) {
      if (e.eof) {
        return slots.toArray();
      }
    } catch (EOFException e) {
      throw invalid("The stream ends before the collection's end marker", e);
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
    ObjectInputFilter filter = in.getObjectInputFilter();
    ObjectInputFilter.Status status =
        filter == null
            ? ObjectInputFilter.Status.ALLOWED
            : filter.checkInput(new DeclaredSize(proxy.getClass().arrayType(), size, 0, 0, 0));
    if (status == null || status == ObjectInputFilter.Status.REJECTED) {
      throw new InvalidClassException("filter status: REJECTED, for a collection of size " + size);
    }
    return size;
  }

  /**
   * Reads a set or a map, whose keys must come out distinct, in the order written, and findable.
   */
  static <T> T readKeyed(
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
      throw invalid("A key could not be hashed or compared, perhaps as part of a cycle: " + e, e);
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
    int at = 0;
    for (Object key : keys) {
      if (key != slots[at]) {
        throw new InvalidObjectException(
            "The key at index " + at / width + " is out of the comparator's order");
      }
      at += width;
    }
    // In a cycle, a key may have been hashed before its own fields were read.
    in.registerValidation(() -> checkFindable(keys), 0);
    return value;
  }

  private static void checkFindable(Set<?> keys) throws InvalidObjectException {
    String fault =
        "A key's hash code or order changed while it was read, as it can in a cycle of references";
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

  private static InvalidObjectException invalid(String message, Exception cause) {
    InvalidObjectException invalid = new InvalidObjectException(message);
    invalid.initCause(cause);
    return invalid;
  }
}
