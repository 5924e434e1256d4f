package dev.firn;

import static dev.firn.internal.Checks.constructed;
import static dev.firn.internal.Checks.named;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.sorted.Packing;
import dev.firn.internal.sorted.SortedTree;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sorted tree, as a map. */
final class TreeSortedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends BaseSortedMap<K, V> {
  private final transient SortedTree<K, V> tree;

  TreeSortedMap(SortedTree<K, V> tree) {
    this.tree = tree;
  }

  static <K extends @Nullable Object, V extends @Nullable Object> TreeSortedMap<K, V> empty(
      @Nullable Comparator<? super K> comparator) {
    return new TreeSortedMap<>(SortedTree.<K, V>empty(comparator, true));
  }

  /** Returns a map of keys and values given in turn, refusing a repeated key. */
  static <K extends @Nullable Object, V extends @Nullable Object> TreeSortedMap<K, V> ofPairs(
      @Nullable Comparator<? super K> comparator, @Nullable Object... pairs) {
    return new TreeSortedMap<>(Packing.<K, V>pairs(comparator, pairs, true));
  }

  static <K extends @Nullable Object, V extends @Nullable Object> TreeSortedMap<K, V> copyOf(
      @Nullable Comparator<? super K> comparator, Map<? extends K, ? extends V> map) {
    if (named(map, "map") instanceof TreeSortedMap<?, ?> ranked
        && Objects.equals(comparator, ranked.comparator())) {
      return cast(map); // Widening is sound: the comparator takes any K.
    }
    return new TreeSortedMap<>(Packing.<K, V>pairs(comparator, Inputs.pairs(map), false));
  }

  @Override
  SortedTree<K, V> tree() {
    return constructed(tree);
  }
}
