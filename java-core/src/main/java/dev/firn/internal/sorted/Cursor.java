package dev.firn.internal.sorted;

import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.Slots;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a tree leaf by leaf, in the tree's direction. */
abstract class Cursor<T extends @Nullable Object> extends ReadOnlyIterator<T> {
  private final SortedTree<?, ?> tree;
  private final int step;
  @Nullable Object[] leaf = Slots.NONE;
  private int slot;
  private int rank;
  private int leafEnd;

  Cursor(SortedTree<?, ?> tree) {
    this.tree = tree;
    this.step = (tree.descending ? -1 : 1) << tree.layout.wide;
  }

  @Override
  public final boolean hasNext() {
    return rank < tree.size();
  }

  /** Moves to the next entry, and returns where its key is in {@link #leaf}. */
  final int advance() {
    if (rank == leafEnd) {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      leaf = tree.leafAt(rank);
      leafEnd += leaf.length >> tree.layout.wide;
      slot = tree.descending ? leaf.length : -step;
    }
    rank++;
    slot += step;
    return slot;
  }
}
