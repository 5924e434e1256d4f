package dev.firn.internal.sorted;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableSortedSet;
import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.structure.btree.Packing;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes sorted sets. No array that comes in is kept or changed. */
public final class SortedSetFactory {
  private SortedSetFactory() {}

  public static <E extends @Nullable Object> BaseSortedSet<E> empty(
      @Nullable Comparator<? super E> comparator) {
    return adopt(comparator, Slots.NONE);
  }

  public static <E extends @Nullable Object> BaseSortedSet<E> copyOf(
      @Nullable Comparator<? super E> comparator, Iterable<? extends E> elements) {
    if (elements instanceof TreeSortedSet<?> set
        && !set.tree().hasValues()
        && Objects.equals(comparator, set.comparator())) {
      return cast(set); // Widening is sound: the comparator takes any E.
    }
    return adopt(comparator, Inputs.toArray(elements));
  }

  public static <E extends @Nullable Object> BaseSortedSet<E> copyOf(
      @Nullable Comparator<? super E> comparator, @Nullable Object[] elements) {
    return adopt(comparator, Inputs.copyOf(elements));
  }

  public static <E extends @Nullable Object> ImmutableSortedSet.Builder<E> builder(
      @Nullable Comparator<? super E> comparator, int expectedSize) {
    return new SortedSetBuilder<>(
        SortedSetFactory.<E>empty(comparator), Checks.expectedSize(expectedSize));
  }

  /** Takes over {@code elements}, which may be in any order. */
  private static <E extends @Nullable Object> TreeSortedSet<E> adopt(
      @Nullable Comparator<? super E> comparator, @Nullable Object[] elements) {
    return new TreeSortedSet<>(Packing.<E>keys(comparator, elements));
  }
}
