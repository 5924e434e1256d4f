package dev.firn.internal.structure.btree;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.structure.RunningTotals;
import org.jspecify.annotations.Nullable;

/**
 * Names a place in a tree by the slots that lead to it: seven bits each, the root's lowest. A tree
 * has at most seven levels, so a path is never negative. Everything here is in the stored order.
 */
final class Paths {
  /** The bits that a slot takes in a path. */
  static final int BITS = 7;

  /** Stands for no place. */
  static final long NONE = -1;

  private Paths() {}

  /** Returns the slot that {@code path} takes in its first node. */
  static int slot(long path) {
    return (int) path & ((1 << BITS) - 1);
  }

  /** Returns the rest of {@code path}, from its second node on. */
  static long below(long path) {
    return path >>> BITS;
  }

  /** Returns the path to the entry at {@code rank}. */
  static long toRank(LeafLayout layout, Object node, int rank) {
    long path = 0;
    int shift = 0;
    for (; node instanceof Branch branch; shift += BITS) {
      int[] ends = branch.ends(layout);
      int slot = RunningTotals.slotOf(ends, rank);
      path |= (long) slot << shift;
      rank -= RunningTotals.start(ends, slot);
      node = branch.children[slot];
    }
    return path | (long) rank << shift;
  }

  /** Returns how many entries come before {@code path}. */
  static int rank(LeafLayout layout, Object node, long path) {
    int rank = 0;
    for (; node instanceof Branch branch; path = below(path)) {
      rank += RunningTotals.start(branch.ends(layout), slot(path));
      node = branch.children[slot(path)];
    }
    return rank + slot(path);
  }

  static <K extends @Nullable Object, V extends @Nullable Object> FixedEntry<K, V> entry(
      LeafLayout layout, Object node, long path, int position) {
    for (; node instanceof Branch branch; path = below(path)) {
      node = branch.children[slot(path)];
    }
    @Nullable Object[] leaf = LeafLayout.leaf(node);
    int at = slot(path) << layout.wide;
    return new FixedEntry<K, V>(cast(leaf[at]), cast(leaf[at + layout.wide]), position);
  }

  /**
   * Returns the path to the entry that is {@code step} away, from -1 to 1, or {@link #NONE}. The
   * start may be just past the end of its leaf, and then a step of zero reaches the next entry.
   */
  static long moved(LeafLayout layout, Object node, long path, int step) {
    int slot = slot(path);
    if (!(node instanceof Branch branch)) {
      return (slot + step < 0 || slot + step >= layout.width(node)) ? NONE : slot + step;
    }
    long rest = moved(layout, branch.children[slot], below(path), step);
    if (rest == NONE) {
      slot += step < 0 ? -1 : 1;
      if (slot < 0 || slot == branch.children.length) {
        return NONE;
      }
      rest = step < 0 ? last(layout, branch.children[slot]) : 0;
    }
    return rest << BITS | slot;
  }

  /** Returns the path to the last entry of a node that is not empty. */
  static long last(LeafLayout layout, Object node) {
    int slot = layout.width(node) - 1;
    return node instanceof Branch branch
        ? last(layout, branch.children[slot]) << BITS | slot
        : slot;
  }
}
