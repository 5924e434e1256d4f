package dev.firn.internal.structure.btree;

import dev.firn.internal.Slots;
import dev.firn.internal.structure.RunningTotals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The B-tree's edits, for leaves of keys alone or of keys and values in turn. They go by path or
 * rank and never compare, so no user code runs once an edit has begun. A node is a leaf array or a
 * {@link Branch}.
 */
enum LeafLayout {
  KEYS(0),
  PAIRS(1);

  /** The most entries in a leaf. */
  static final int LEAF_WIDTH = 32;

  /** Twice a leaf's, for as many bytes: a branch has one slot to copy for each child. */
  static final int BRANCH_WIDTH = 64;

  /**
   * Entry {@code i} of a leaf has its key at {@code i << wide}, and its value {@code wide} later.
   */
  final int wide;

  LeafLayout(int wide) {
    this.wide = wide;
  }

  static @Nullable Object[] leaf(Object node) {
    return (Object[]) node;
  }

  static @Nullable Object first(Object node) {
    return node instanceof Branch branch ? branch.firsts[0] : leaf(node)[0];
  }

  static int maxWidth(Object node) {
    return node instanceof Branch ? BRANCH_WIDTH : LEAF_WIDTH;
  }

  int width(Object node) {
    return node instanceof Branch branch ? branch.children.length : leaf(node).length >> wide;
  }

  private boolean isTooWide(Object node) {
    return width(node) > maxWidth(node);
  }

  int size(Object node) {
    return node instanceof Branch branch ? branch.size : leaf(node).length >> wide;
  }

  /** Packs sorted slots into full nodes. O(n). */
  Object pack(@Nullable Object[] slots, int entries) {
    if (entries == 0) {
      return Slots.NONE;
    }
    Object[] level = Slots.chunked(slots, entries << wide, LEAF_WIDTH << wide);
    while (level.length > 1) {
      level = Slots.chunked(level, level.length, BRANCH_WIDTH);
      for (int i = 0; i < level.length; i++) {
        level[i] = branchOf((Object[]) level[i]);
      }
    }
    return level[0];
  }

  private Branch branchOf(Object[] children) {
    @Nullable Object[] firsts = new Object[children.length];
    int size = 0;
    for (int i = 0; i < children.length; i++) {
      firsts[i] = first(children[i]);
      size += size(children[i]);
    }
    return new Branch(children, firsts, size);
  }

  /** Returns a root with the entry at {@code path}. */
  Object insert(Object root, long path, @Nullable Object key, @Nullable Object value) {
    Object edited = inserted(root, path, key, value);
    return isTooWide(edited) ? branchOf(halves(edited)) : edited;
  }

  private Object inserted(Object node, long path, @Nullable Object key, @Nullable Object value) {
    int slot = Paths.slot(path);
    if (node instanceof Branch branch) {
      Object child = inserted(branch.children[slot], Paths.below(path), key, value);
      return isTooWide(child)
          ? branch.spliced(slot, slot + 1, halves(child), branch.size + 1)
          : branch.with(slot, child, branch.size + 1);
    }
    int at = slot << wide;
    @Nullable Object[] longer = Slots.<@Nullable Object>resized(leaf(node), at, at, 1 << wide);
    longer[at + wide] = value;
    longer[at] = key; // Last, because without values the two slots are one.
    return longer;
  }

  /** Returns {@code node} with the key, or else the value, at {@code path} replaced. */
  Object replace(Object node, long path, boolean key, @Nullable Object replacement) {
    int slot = Paths.slot(path);
    if (node instanceof Branch branch) {
      Object child = replace(branch.children[slot], Paths.below(path), key, replacement);
      return branch.with(slot, child, branch.size);
    }
    return Slots.<@Nullable Object>replaced(
        leaf(node), (slot << wide) + (key ? 0 : wide), replacement);
  }

  /** Returns {@code node} without the entry at {@code path}. It may be narrow, or empty. */
  Object remove(Object node, long path) {
    int slot = Paths.slot(path);
    if (!(node instanceof Branch branch)) {
      return Slots.<@Nullable Object>resized(leaf(node), slot << wide, (slot + 1) << wide, 0);
    }
    int size = branch.size - 1;
    if (size == 0) {
      return Slots.NONE;
    }
    Object child = remove(branch.children[slot], Paths.below(path));
    if (width(child) == 0) {
      return branch.spliced(slot, slot + 1, Slots.NONE, size);
    }
    if (width(child) >= maxWidth(child) / 2 || branch.children.length == 1) {
      return branch.with(slot, child, size);
    }
    int left = Math.max(slot - 1, 0);
    Object joined =
        slot == 0 ? join(child, branch.children[1]) : join(branch.children[left], child);
    Object[] pieces = isTooWide(joined) ? halves(joined) : new Object[] {joined};
    return branch.spliced(left, left + 2, pieces, size);
  }

  /** Returns the entries {@code [from, to)}, at least one, in a node of the same height. */
  Object slice(Object node, int from, int to) {
    if (to - from == size(node)) {
      return node;
    }
    if (!(node instanceof Branch branch)) {
      return part(node, from, to);
    }
    int[] ends = branch.ends(this);
    int first = RunningTotals.slotOf(ends, from);
    int last = RunningTotals.slotOf(ends, to - 1);
    Object[] children = Arrays.copyOfRange(branch.children, first, last + 1);
    for (int slot = first; slot <= last; slot += Math.max(1, last - first)) {
      int start = RunningTotals.start(ends, slot);
      children[slot - first] =
          slice(branch.children[slot], Math.max(from - start, 0), Math.min(to, ends[slot]) - start);
    }
    @Nullable Object[] firsts = Arrays.copyOfRange(branch.firsts, first, last + 1);
    firsts[0] = first(children[0]);
    return new Branch(children, firsts, to - from);
  }

  /** Takes away the levels that a removal or a slice left idle at the top. */
  Object lower(Object root) {
    while (root instanceof Branch branch && branch.children.length <= 2) {
      Object[] children = branch.children;
      if (children.length == 2 && width(children[0]) + width(children[1]) > maxWidth(children[0])) {
        break;
      }
      root = children.length == 1 ? children[0] : join(children[0], children[1]);
    }
    return root;
  }

  private Object join(Object left, Object right) {
    return left instanceof Branch branch
        ? branchOf(Slots.joined(branch.children, ((Branch) right).children))
        : Slots.<@Nullable Object>joined(leaf(left), leaf(right));
  }

  private Object part(Object node, int from, int to) {
    return node instanceof Branch branch
        ? branchOf(Arrays.copyOfRange(branch.children, from, to))
        : Arrays.copyOfRange(leaf(node), from << wide, to << wide);
  }

  /** Cuts a node that is too wide in two. */
  private Object[] halves(Object node) {
    int cut = width(node) / 2;
    return new Object[] {part(node, 0, cut), part(node, cut, width(node))};
  }
}
