package dev.firn.internal.structure.btree;

import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.Slots;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree leaf by leaf, in the tree's direction. It goes back to the root only at the end of a
 * row: the leaves of one branch.
 *
 * <p>The JIT must inline all of it, or each entry is allocated; and a call left in the loop would
 * spill its registers. So it is kept small, with no recursion and no helper that is seldom called.
 */
abstract class TreeIterator<T extends @Nullable Object> implements ReadOnlyIterator<T> {
  private final SortedTree<?, ?> tree;

  /** How far apart two keys are in a leaf; negative to read downwards. */
  private final int step;

  /** The leaves of the current branch. */
  private Object[] row = Slots.NONE;

  /** How many leaves of {@link #row} have been entered. */
  private int leavesTaken;

  /** The leaf that is being read. */
  @Nullable Object[] leaf = Slots.NONE;

  /** Where the next key is in {@link #leaf}. */
  private int slot;

  /** How many entries are still to come. */
  private int remaining;

  /** What {@link #remaining} will be when this leaf is used up. */
  private int remainingAfterLeaf;

  TreeIterator(SortedTree<?, ?> tree) {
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
      int rank = tree.descending ? remaining - 1 : tree.size() - remaining;
      Object[] nodes = tree.root instanceof Branch root ? root.children : new Object[] {tree.root};
      int at = 0;
      while (nodes[at] instanceof Branch branch) {
        if (rank < branch.size) {
          nodes = branch.children;
          at = 0;
        } else {
          rank -= branch.size;
          at++;
        }
      }
      row = nodes;
      leavesTaken = 0;
    }
    leaf = LeafLayout.leaf(row[step > 0 ? leavesTaken : row.length - 1 - leavesTaken]);
    leavesTaken++;
    slot = step > 0 ? 0 : leaf.length + step;
    remainingAfterLeaf = remaining - (leaf.length >> tree.layout.wide);
  }
}
