package dev.firn.internal.sorted;

import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.Slots;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree leaf by leaf, in the tree's direction. It goes back to the root only at the end of a
 * row: the leaves of one branch.
 *
 * <p>The JIT must inline all of it, or each entry is allocated; and a call left in the loop would
 * spill its registers. So it is kept small, and without recursion.
 */
abstract class Cursor<T extends @Nullable Object> extends ReadOnlyIterator<T> {
  private final SortedTree<?, ?> tree;
  private final int step;
  private Object[] row = Slots.NONE;
  private int leavesTaken;
  @Nullable Object[] leaf = Slots.NONE;
  private int slot;
  private int remaining;
  private int remainingAfterLeaf;

  Cursor(SortedTree<?, ?> tree) {
    this.tree = tree;
    step = (tree.descending ? -1 : 1) << tree.layout.wide;
    remaining = tree.size();
    remainingAfterLeaf = remaining;
  }

  @Override
  public final boolean hasNext() {
    return remaining > 0;
  }

  /** Moves to the next entry, and returns where its key is in {@link #leaf}. */
  final int advance() {
    if (remaining == remainingAfterLeaf) {
      nextLeaf();
    }
    remaining--;
    int at = slot;
    slot = at + step;
    return at;
  }

  private void nextLeaf() {
    if (leavesTaken == row.length) {
      if (remaining == 0) {
        throw new NoSuchElementException();
      }
      row = rowAt(tree.root, tree.descending ? remaining - 1 : tree.size() - remaining);
      leavesTaken = 0;
    }
    leaf = Layout.leaf(row[step > 0 ? leavesTaken : row.length - 1 - leavesTaken]);
    leavesTaken++;
    slot = step > 0 ? 0 : leaf.length + step;
    remainingAfterLeaf = remaining - (leaf.length >> tree.layout.wide);
  }

  /** Returns the row that holds {@code rank}, counted in the stored order. */
  private static Object[] rowAt(Object root, int rank) {
    Object[] row = root instanceof Branch branch ? branch.children : new Object[] {root};
    int slot = 0;
    while (row[slot] instanceof Branch child) {
      if (rank < child.size) {
        row = child.children;
        slot = 0;
      } else {
        rank -= child.size;
        slot++;
      }
    }
    return row;
  }
}
