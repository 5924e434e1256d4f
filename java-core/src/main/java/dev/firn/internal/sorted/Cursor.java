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
  private int remaining;

  Cursor(SortedTree<?, ?> tree) {
    this.tree = tree;
    this.step = (tree.descending ? -1 : 1) << tree.layout.wide;
    this.remaining = tree.size();
  }

  @Override
  public final boolean hasNext() {
    return remaining > 0;
  }

  /** Moves to the next entry, and returns where its key is in {@link #leaf}. */
  final int advance() {
    int at = slot + step;
    if (at < 0 || at >= leaf.length) {
      if (remaining == 0) {
        throw new NoSuchElementException();
      }
      leaf = tree.leafAt(tree.size() - remaining);
      at = step > 0 ? 0 : leaf.length + step;
    }
    remaining--;
    slot = at;
    return at;
  }
}
