package dev.firn.internal.sorted;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.internal.structure.btree.SortedTree;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A sorted tree, as a map. */
final class TreeSortedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends BaseSortedMap<K, V> implements Serializable {
  private final transient SortedTree<K, V> tree;

  TreeSortedMap(SortedTree<K, V> tree) {
    this.tree = tree;
  }

  @Override
  SortedTree<K, V> tree() {
    return checkConstructed(tree);
  }
}
