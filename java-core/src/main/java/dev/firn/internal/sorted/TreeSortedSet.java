package dev.firn.internal.sorted;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.internal.structure.btree.SortedTree;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The keys of a sorted tree: a set in its own right, or the key set of a map. */
final class TreeSortedSet<E extends @Nullable Object> extends BaseSortedSet<E>
    implements Serializable {
  private final transient SortedTree<E, @Nullable Object> tree;

  TreeSortedSet(SortedTree<E, @Nullable Object> tree) {
    this.tree = tree;
  }

  @Override
  SortedTree<E, @Nullable Object> tree() {
    return checkConstructed(tree);
  }
}
