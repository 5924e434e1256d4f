package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.ReadOnlyCollection;
import dev.firn.internal.list.ListFactory;
import java.util.Comparator;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts elements in order, and finds the ends of an order. */
public final class Ordering {
  private Ordering() {}

  /** Returns the natural order, as Kotlin's {@code compareValues} has it. */
  public static <T extends @Nullable Object> Comparator<T> nullsFirst() {
    return cast(
        Comparator.nullsFirst(Comparator.<String>naturalOrder())); // It takes any Comparable.
  }

  public static <E extends @Nullable Object> ImmutableList<E> sortedBy(
      ReadOnlyCollection<E> source, Function<? super E, ?> keyOf) {
    checkNotNull(keyOf, "keyOf");
    Comparator<@Nullable Object> keys = nullsFirst();
    return ListFactory.sort(
        source, (left, right) -> keys.compare(keyOf.apply(left), keyOf.apply(right)));
  }

  /**
   * Returns the first element with the least key if {@code sign} is -1, or the greatest if it is 1.
   */
  public static <E extends @Nullable Object, K extends Comparable<? super K>> @Nullable E extreme(
      ReadOnlyCollection<E> source, Function<? super E, ? extends K> keyOf, int sign) {
    checkNotNull(keyOf, "keyOf");
    Iterator<E> elements = source.iterator();
    if (!elements.hasNext()) {
      return null;
    }
    E best = elements.next();
    if (!elements.hasNext()) {
      return best;
    }
    K bestKey = keyOf.apply(best);
    while (elements.hasNext()) {
      E element = elements.next();
      K key = keyOf.apply(element);
      if (Integer.signum(bestKey.compareTo(key)) == -sign) {
        best = element;
        bestKey = key;
      }
    }
    return best;
  }
}
