package dev.firn.internal.common;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Reads what callers pass in, trusting neither its size nor its arrays. */
public final class Inputs {
  private static final Class<?> ARRAY_AS_LIST = Arrays.asList().getClass();

  /** Unlike an {@code ArrayList}, it hands over an array that it has filled exactly. */
  private static final class Gathered {
    private @Nullable Object[] slots;
    private int size;

    Gathered(int expectedSize) {
      slots = new Object[expectedSize == 0 ? 8 : expectedSize];
    }

    void add(@Nullable Object element) {
      if (size == slots.length) {
        slots = Slots.enlarged(slots, size, 1, Integer.MAX_VALUE);
      }
      slots[size++] = element;
    }

    @Nullable Object[] toArray() {
      return size == slots.length ? slots : Arrays.copyOf(slots, size, Object[].class);
    }
  }

  private Inputs() {}

  /** Returns the elements in an {@code Object[]} that nobody else holds. */
  public static @Nullable Object[] toArray(Iterable<?> elements) {
    if (checkNotNull(elements, "elements") instanceof Collection<?> collection) {
      // One call, so that a synchronized or concurrent collection gives one consistent answer.
      @Nullable Object[] array = collection.toArray();
      return makesFreshArrays(collection) && array.getClass() == Object[].class
          ? array
          : copyOf(array);
    }
    Gathered gathered = new Gathered(0);
    for (Object element : elements) {
      gathered.add(element);
    }
    return gathered.toArray();
  }

  private static boolean makesFreshArrays(Collection<?> collection) {
    Class<?> type = collection.getClass();
    return type == ArrayList.class
        || type == ARRAY_AS_LIST
        || type == HashSet.class
        || type == LinkedHashSet.class
        || collection instanceof CommonCollection
        || collection instanceof ImmutableList.Builder;
  }

  public static @Nullable Object[] copyOf(@Nullable Object[] elements) {
    return Arrays.copyOf(checkNotNull(elements, "elements"), elements.length, Object[].class);
  }

  /**
   * Returns keys and values in turn. Each entry is read as it arrives, since some maps reuse one.
   */
  public static @Nullable Object[] pairs(Iterable<? extends Map.Entry<?, ?>> entries) {
    Gathered pairs = new Gathered(0);
    for (Map.Entry<?, ?> entry : checkNotNull(entries, "entries")) {
      pairs.add(checkNotNull(entry, "entry").getKey());
      pairs.add(entry.getValue());
    }
    return pairs.toArray();
  }

  /**
   * Returns keys and values in turn, read in one call, so that a synchronized map holds its lock
   * throughout.
   */
  public static @Nullable Object[] pairs(Map<?, ?> map) {
    Gathered pairs = new Gathered(2 * Checks.capacityFor(map.size()));
    map.forEach(
        (key, value) -> {
          pairs.add(key);
          pairs.add(value);
        });
    return pairs.toArray();
  }

  /** Returns the comparator of a sorted set or map, and null for anything else. */
  public static <E extends @Nullable Object> @Nullable Comparator<? super E> orderOf(
      Object source) {
    return cast(
        source instanceof SortedSet<?> set
            ? set.comparator()
            : source instanceof SortedMap<?, ?> map ? map.comparator() : null);
  }

  /** Returns an iterable that is good for one pass. */
  public static <E extends @Nullable Object> Iterable<E> once(Iterator<? extends E> elements) {
    Iterator<E> widened =
        cast(checkNotNull(elements, "elements")); // Sound: an iterator is only read.
    return () -> widened;
  }
}
