package dev.firn.internal.sorted;

import dev.firn.internal.Ends;
import dev.firn.internal.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The B-tree's edits, for leaves of keys alone or of keys and values in turn. They go by rank and
 * never compare, so no user code runs once an edit has begun. A node is a leaf array or a {@link
 * Branch}.
 */
enum Layout {
  KEYS(0),
  PAIRS(1);

  static final int WIDTH = 32;
  static final int MIN_WIDTH = WIDTH / 2;

  /**
   * Entry {@code i} of a leaf has its key at {@code i << wide}, and its value {@code wide} later.
   */
  final int wide;

  Layout(int wide) {
    this.wide = wide;
  }

  static @Nullable Object[] leaf(Object node) {
    return (Object[]) node;
  }

  static @Nullable Object first(Object node) {
    return node instanceof Branch branch ? branch.firsts[0] : leaf(node)[0];
  }

  int width(Object node) {
    return node instanceof Branch branch ? branch.children.length : leaf(node).length >> wide;
  }

  int size(Object node) {
    return node instanceof Branch branch ? branch.size() : leaf(node).length >> wide;
  }

  /** Packs sorted slots into full nodes. O(n). */
  Object pack(@Nullable Object[] slots, int entries) {
    if (entries == 0) {
      return Slots.NONE;
    }
    Object[] level = Slots.chunked(slots, entries << wide, WIDTH << wide);
    while (level.length > 1) {
      level = Slots.chunked(level, level.length, WIDTH);
      for (int i = 0; i < level.length; i++) {
        level[i] = branchOf((Object[]) level[i]);
      }
    }
    return level[0];
  }

  private Branch branchOf(Object[] children) {
    @Nullable Object[] firsts = new Object[children.length];
    int[] ends = new int[children.length];
    for (int i = 0; i < children.length; i++) {
      firsts[i] = first(children[i]);
      ends[i] = Ends.start(ends, i) + size(children[i]);
    }
    return new Branch(children, firsts, ends);
  }

  /** Returns a root with the entry at {@code rank}. */
  Object insert(Object root, int rank, @Nullable Object key, @Nullable Object value) {
    boolean atEnd = rank == size(root);
    Object edited = insert(root, rank, key, value, atEnd);
    return width(edited) > WIDTH
        ? splice(branchOf(new Object[] {edited}), 0, 1, edited, atEnd)
        : edited;
  }

  private Object insert(
      Object node, int rank, @Nullable Object key, @Nullable Object value, boolean atEnd) {
    if (node instanceof Branch branch) {
      int slot = branch.slotOf(rank - 1);
      Object child = insert(branch.children[slot], rank - branch.start(slot), key, value, atEnd);
      if (rank == 0 || width(child) > WIDTH) {
        return splice(branch, slot, slot + 1, child, atEnd);
      }
      int[] ends = branch.ends.clone();
      Ends.addOne(ends, slot);
      return new Branch(Slots.replaced(branch.children, slot, child), branch.firsts, ends);
    }
    int at = rank << wide;
    @Nullable Object[] longer = Slots.<@Nullable Object>resized(leaf(node), at, at, 1 << wide);
    longer[at + wide] = value;
    longer[at] = key; // Last, because without values the two slots are one.
    return longer;
  }

  /** Returns {@code node} with the key, or else the value, at {@code rank} replaced. */
  Object replace(Object node, int rank, boolean key, @Nullable Object replacement) {
    if (node instanceof Branch branch) {
      int slot = branch.slotOf(rank);
      return splice(
          branch,
          slot,
          slot + 1,
          replace(branch.children[slot], rank - branch.start(slot), key, replacement),
          false);
    }
    return Slots.<@Nullable Object>replaced(
        leaf(node), (rank << wide) + (key ? 0 : wide), replacement);
  }

  /** Returns {@code node} without the entry at {@code rank}. It may be narrow, or empty. */
  Object remove(Object node, int rank) {
    if (!(node instanceof Branch branch)) {
      return Slots.<@Nullable Object>resized(leaf(node), rank << wide, (rank + 1) << wide, 0);
    }
    if (branch.size() == 1) {
      return Slots.NONE;
    }
    int slot = branch.slotOf(rank);
    Object child = remove(branch.children[slot], rank - branch.start(slot));
    if (width(child) == 0 || width(child) >= MIN_WIDTH || branch.children.length == 1) {
      return splice(branch, slot, slot + 1, child, false);
    }
    return slot == 0
        ? splice(branch, 0, 2, join(child, branch.children[1]), false)
        : splice(branch, slot - 1, slot + 1, join(branch.children[slot - 1], child), false);
  }

  /** Returns the entries {@code [from, to)}, at least one, in a node of the same height. */
  Object slice(Object node, int from, int to) {
    if (to - from == size(node)) {
      return node;
    }
    if (!(node instanceof Branch branch)) {
      return part(node, from, to);
    }
    int first = branch.slotOf(from);
    int last = branch.slotOf(to - 1);
    Object[] children = Arrays.copyOfRange(branch.children, first, last + 1);
    for (int slot = first; slot <= last; slot += Math.max(1, last - first)) {
      int start = branch.start(slot);
      children[slot - first] =
          slice(
              branch.children[slot],
              Math.max(from - start, 0),
              Math.min(to, branch.ends[slot]) - start);
    }
    @Nullable Object[] firsts = Arrays.copyOfRange(branch.firsts, first, last + 1);
    firsts[0] = first(children[0]);
    return new Branch(children, firsts, Ends.sliced(branch.ends, first, last, from, to));
  }

  /** Takes away the levels that a removal or a slice left idle at the top. */
  Object lower(Object root) {
    while (root instanceof Branch branch && branch.children.length <= 2) {
      Object[] children = branch.children;
      if (children.length == 2 && width(children[0]) + width(children[1]) > WIDTH) {
        break;
      }
      root = children.length == 1 ? children[0] : join(children[0], children[1]);
    }
    return root;
  }

  private static Object join(Object left, Object right) {
    return left instanceof Branch branch
        ? branch.followedBy((Branch) right)
        : Slots.<@Nullable Object>joined(leaf(left), leaf(right));
  }

  private Object part(Object node, int from, int to) {
    return node instanceof Branch branch
        ? branch.part(from, to)
        : Arrays.copyOfRange(leaf(node), from << wide, to << wide);
  }

  /**
   * Puts {@code child} in place of the children {@code [from, to)}: dropped if empty, cut in two if
   * too wide. At the tree's end the cut leaves a full node behind, so rising keys pack tightly.
   */
  private Branch splice(Branch parent, int from, int to, Object child, boolean atEnd) {
    int width = width(child);
    if (to - from == 1 && width > 0 && width <= WIDTH) {
      Object first = first(child);
      return new Branch(
          Slots.replaced(parent.children, from, child),
          first == parent.firsts[from]
              ? parent.firsts
              : Slots.<@Nullable Object>replaced(parent.firsts, from, first),
          Ends.spliced(parent.ends, from, to, size(child), 0));
    }
    int cut = atEnd ? WIDTH : width / 2;
    Object[] pieces =
        width == 0
            ? Slots.NONE
            : width <= WIDTH
                ? new Object[] {child}
                : new Object[] {part(child, 0, cut), part(child, cut, width)};
    Object[] children = Slots.resized(parent.children, from, to, pieces.length);
    @Nullable Object[] firsts =
        Slots.<@Nullable Object>resized(parent.firsts, from, to, pieces.length);
    for (int i = 0; i < pieces.length; i++) {
      children[from + i] = pieces[i];
      firsts[from + i] = first(pieces[i]);
    }
    int second = pieces.length == 2 ? size(pieces[1]) : 0;
    return new Branch(
        children, firsts, Ends.spliced(parent.ends, from, to, size(child) - second, second));
  }
}
