package dev.firn.internal.common;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Reads what callers pass in, trusting neither its size nor its arrays. */
public final class Inputs {
  private Inputs() {}

  /** Returns the elements in an {@code Object[]} that nobody else holds. */
  public static @Nullable Object[] toArray(Iterable<?> elements) {
    if (checkNotNull(elements, "elements") instanceof Collection<?> collection) {
      // One call, so that a synchronized or concurrent collection gives one consistent answer.
      @Nullable Object[] array = collection.toArray();
      return makesFreshArrays(collection) ? array : copyOf(array);
    }
    List<@Nullable Object> gathered = new ArrayList<>();
    for (Object element : elements) {
      gathered.add(element);
    }
    return gathered.toArray();
  }

  private static boolean makesFreshArrays(Collection<?> collection) {
    Class<?> type = collection.getClass();
    return type == ArrayList.class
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
    List<@Nullable Object> pairs = new ArrayList<>();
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
    List<@Nullable Object> pairs = new ArrayList<>(2 * Checks.capacityFor(map.size()));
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
