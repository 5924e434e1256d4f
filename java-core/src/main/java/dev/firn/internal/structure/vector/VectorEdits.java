package dev.firn.internal.structure.vector;

import static dev.firn.internal.Slots.cast;
import static dev.firn.internal.structure.vector.VectorNodes.BITS;
import static dev.firn.internal.structure.vector.VectorNodes.MAX_DENSE_SHIFT;
import static dev.firn.internal.structure.vector.VectorNodes.MIN_WIDTH;
import static dev.firn.internal.structure.vector.VectorNodes.WIDTH;
import static dev.firn.internal.structure.vector.VectorNodes.size;
import static dev.firn.internal.structure.vector.VectorNodes.slots;
import static dev.firn.internal.structure.vector.VectorNodes.width;

import dev.firn.internal.Slots;
import dev.firn.internal.structure.RunningTotals;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Edits a tree by copying the path to the change. {@link #insert} and {@link #join} may return a
 * node that is too wide, which its new parent halves; {@link #remove} may return one that is too
 * narrow, which its parent joins to a neighbour.
 */
final class VectorEdits {
  private VectorEdits() {}

  static Object set(
      Object node, int shift, int index, @Nullable Object element, @Nullable CopiedNodes copied) {
    Object[] slots = slots(node);
    int slot = index;
    Object value = element;
    if (shift > 0) {
      int start;
      if (node instanceof RelaxedBranch relaxed) {
        slot = relaxed.slotOf(index);
        start = relaxed.start(slot);
      } else {
        slot = index >>> shift;
        start = slot << shift;
      }
      value =
          set(
              slots[slot],
              shift - BITS,
              index - start,
              element,
              copied == null ? null : copied.child(slot));
    }
    if (copied != null && copied.take()) {
      slots[slot] = cast(value);
      return node;
    }
    Object[] target = Slots.<Object>replaced(slots, slot, cast(value));
    return node instanceof RelaxedBranch relaxed ? relaxed.withChildren(target) : target;
  }

  static Object insert(Object node, int shift, int index, @Nullable Object element) {
    if (shift == 0) {
      return Slots.<@Nullable Object>inserted(slots(node), index, element);
    }
    int slot = node instanceof RelaxedBranch relaxed ? relaxed.slotOf(index) : index >>> shift;
    int start = node instanceof RelaxedBranch relaxed ? relaxed.start(slot) : slot << shift;
    Object child = insert(slots(node)[slot], shift - BITS, index - start, element);
    return VectorNodes.isTooWide(child, shift - BITS)
        ? RelaxedBranch.open(node, shift).spliced(slot, slot + 1, child, shift - BITS)
        : RelaxedBranch.withLongerChild(node, shift, slot, child);
  }

  static Object remove(Object node, int shift, int index) {
    if (shift == 0) {
      return Slots.removed(slots(node), index);
    }
    RelaxedBranch row = RelaxedBranch.open(node, shift);
    if (row.size() == 1) {
      return Slots.NONE;
    }
    int slot = row.slotOf(index);
    Object child = remove(row.children[slot], shift - BITS, index - row.start(slot));
    row = row.spliced(slot, slot + 1, child, shift - BITS);
    boolean narrow = width(child) > 0 && width(child) < MIN_WIDTH;
    return narrow && row.children.length > 1 ? mend(row, Math.max(slot - 1, 0), shift) : row;
  }

  /**
   * Concatenates two nodes of one height, leaving no two narrow siblings side by side along the
   * seam.
   */
  static Object join(Object left, Object right, int shift) {
    if (shift == 0) {
      return Slots.joined(slots(left), slots(right));
    }
    RelaxedBranch row =
        RelaxedBranch.open(left, shift).followedBy(RelaxedBranch.open(right, shift));
    int seam = width(left);
    boolean sound =
        isSound(left, shift, true)
            && isSound(right, shift, false)
            && !(VectorNodes.isNarrow(row.children[seam - 1])
                && VectorNodes.isNarrow(row.children[seam]));
    return sound ? row : mend(row, seam - 1, shift);
  }

  /** Whether no narrow node on one edge of {@code node} has a narrow sibling beside it. */
  private static boolean isSound(Object node, int shift, boolean rightEdge) {
    for (; shift > 0; shift -= BITS) {
      Object[] children = slots(node);
      int edge = rightEdge ? children.length - 1 : 0;
      node = children[edge];
      if (children.length > 1
          && VectorNodes.isNarrow(node)
          && VectorNodes.isNarrow(children[rightEdge ? edge - 1 : 1])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Joins the children at {@code slot} and after it, and takes in neighbours while the result is
   * narrow.
   */
  private static RelaxedBranch mend(RelaxedBranch row, int slot, int shift) {
    Object joined = join(row.children[slot], row.children[slot + 1], shift - BITS);
    RelaxedBranch mended = row.spliced(slot, slot + 2, joined, shift - BITS);
    boolean done = width(joined) >= MIN_WIDTH || mended.children.length == 1;
    return done ? mended : mend(mended, Math.max(slot - 1, 0), shift);
  }

  /** Returns the elements {@code [from, to)}, at least one, in a node of the same height. */
  static Object slice(Object node, int shift, int from, int to) {
    if (to - from == size(node, shift)) {
      return node;
    }
    if (shift == 0) {
      return Arrays.copyOfRange(slots(node), from, to);
    }
    RelaxedBranch row = RelaxedBranch.open(node, shift);
    int first = row.slotOf(from);
    int last = row.slotOf(to - 1);
    Object[] children = Arrays.copyOfRange(row.children, first, last + 1);
    int start = row.start(first);
    children[0] =
        slice(children[0], shift - BITS, from - start, Math.min(to, row.ends[first]) - start);
    if (last > first) {
      children[last - first] = slice(row.children[last], shift - BITS, 0, to - row.start(last));
    }
    return new RelaxedBranch(children, RunningTotals.sliced(row.ends, first, last, from, to))
        .close(shift);
  }

  /** Adds {@code leaf} at one edge, or returns null if no node there has room. */
  static @Nullable Object push(Object node, int shift, Object leaf, boolean atFront) {
    if (shift == 0) {
      return null;
    }
    Object[] children = slots(node);
    int edge = atFront ? 0 : children.length - 1;
    Object grown = push(children[edge], shift - BITS, leaf, atFront);
    if (grown == null && children.length == WIDTH) {
      return null;
    }
    Object child = grown != null ? grown : raise(leaf, 0, shift - BITS);
    int from = (grown != null || atFront) ? edge : edge + 1;
    int to = grown != null ? from + 1 : from;
    // In a dense branch, only the last child may be short of full.
    Object inner = atFront ? child : grown == null ? children[edge] : null;
    if (!(node instanceof RelaxedBranch)
        && VectorNodes.isDense(child)
        && (inner == null || size(inner, shift - BITS) == 1 << shift)) {
      return grown != null
          ? Slots.replaced(children, from, child)
          : Slots.inserted(children, from, child);
    }
    return RelaxedBranch.open(node, shift).spliced(from, to, child, shift - BITS).close(shift);
  }

  /** Puts {@code node} under a chain of only children, up to the height {@code targetShift}. */
  static Object raise(Object node, int shift, int targetShift) {
    for (; shift < targetShift; shift += BITS) {
      Object[] only = {node};
      boolean dense = VectorNodes.isDense(node) && shift < MAX_DENSE_SHIFT;
      node = dense ? only : new RelaxedBranch(only, new int[] {size(node, shift)});
    }
    return node;
  }
}
