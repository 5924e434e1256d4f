package dev.firn.adapters;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import kotlin.comparisons.ComparisonsKt;
import org.jspecify.annotations.Nullable;

/** Tells when a format that cannot hold a comparator would change the order of a sorted value. */
public final class Orders {
  private Orders() {}

  /** Returns the comparator of a sorted set or map; null for natural order, or any other value. */
  @SuppressWarnings("unchecked") // It is given only the keys of its own collection.
  public static @Nullable Comparator<Object> of(Object value) {
    return (Comparator<Object>)
        (value instanceof SortedMap<?, ?> map
            ? map.comparator()
            : value instanceof SortedSet<?> set ? set.comparator() : null);
  }

  /** Whether {@code order} is null, or Java's or Kotlin's spelling of the same thing. */
  public static boolean isNatural(@Nullable Comparator<?> order) {
    return order == null
        || order.equals(Comparator.naturalOrder())
        || order.equals(ComparisonsKt.<String>naturalOrder());
  }

  /**
   * Returns why {@code value} would come back in another order, or null.
   *
   * @param order what it will be read with; null for natural order
   * @param remedy what to do about it, if it has a comparator and {@code order} is null
   */
  public static @Nullable String whyLost(
      Object value, @Nullable Comparator<Object> order, String remedy) {
    if (!(value instanceof SortedSet || value instanceof SortedMap)) {
      return null;
    }
    if (order == null) {
      return isNatural(of(value))
          ? null
          : "This sorted collection has its own comparator, but would be read back in natural order: "
              + remedy;
    }
    Iterator<?> keys = (value instanceof Map<?, ?> map ? map.keySet() : (Set<?>) value).iterator();
    for (Object last = keys.hasNext() ? keys.next() : null; keys.hasNext(); ) {
      Object key = keys.next();
      if (order.compare(last, key) >= 0) {
        return "The comparator that is named for reading does not put "
            + last
            + " before "
            + key
            + ", as this collection does";
      }
      last = key;
    }
    return null;
  }
}
