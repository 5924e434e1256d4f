package dev.firn.internal.sorted;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableSortedMap;
import dev.firn.internal.Checks;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.structure.btree.Packing;
import dev.firn.internal.structure.btree.SortedTree;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes sorted maps. No array that comes in is kept or changed. */
public final class SortedMapFactory {
  private SortedMapFactory() {}

  public static <K extends @Nullable Object, V extends @Nullable Object> BaseSortedMap<K, V> empty(
      @Nullable Comparator<? super K> comparator) {
    return new TreeSortedMap<>(SortedTree.<K, V>empty(comparator, true));
  }

  /** Returns a map of keys and values given in turn, refusing a repeated key. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      BaseSortedMap<K, V> ofPairs(
          @Nullable Comparator<? super K> comparator, @Nullable Object... pairs) {
    return new TreeSortedMap<>(Packing.<K, V>pairs(comparator, Inputs.copyOf(pairs), true));
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> BaseSortedMap<K, V> copyOf(
      @Nullable Comparator<? super K> comparator, Map<? extends K, ? extends V> map) {
    if (checkNotNull(map, "map") instanceof TreeSortedMap<?, ?> sorted
        && Objects.equals(comparator, sorted.comparator())) {
      return cast(map); // Widening is sound: the comparator takes any K.
    }
    return new TreeSortedMap<>(Packing.<K, V>pairs(comparator, Inputs.pairs(map), false));
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      BaseSortedMap<K, V> ofPairsLastWins(
          @Nullable Comparator<? super K> comparator, @Nullable Object[] pairs) {
    return new TreeSortedMap<>(Packing.<K, V>pairs(comparator, Inputs.copyOf(pairs), false));
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableSortedMap.Builder<K, V> builder(
          @Nullable Comparator<? super K> comparator, int expectedSize) {
    return new SortedMapBuilder<>(
        SortedMapFactory.<K, V>empty(comparator), Checks.expectedSize(expectedSize));
  }
}
