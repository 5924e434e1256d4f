package dev.firn.internal.structure.vector;

import static dev.firn.internal.structure.vector.VectorNodes.BITS;
import static dev.firn.internal.structure.vector.VectorNodes.MAX_DENSE_SHIFT;
import static dev.firn.internal.structure.vector.VectorNodes.slots;
import static dev.firn.internal.structure.vector.VectorNodes.width;

import dev.firn.internal.Slots;
import dev.firn.internal.structure.RunningTotals;
import java.util.Arrays;

/**
 * A branch that finds its children by a table of sizes. While an edit is under way it may be up to
 * twice too wide; {@link #spliced} cuts it in two as it goes into its parent.
 */
final class RelaxedBranch {
  private static final int SCALE_BITS = 30;

  /** All branches or all leaves, in order. */
  final Object[] children;

  /** How many elements lie under each child and those before it. */
  final int[] ends;

  /** Children per element, in fixed point: it turns an index into a close guess at its slot. */
  private final int scale;

  RelaxedBranch(Object[] children, int[] ends) {
    this(children, ends, (int) (((long) ends.length << SCALE_BITS) / ends[ends.length - 1]));
  }

  private RelaxedBranch(Object[] children, int[] ends, int scale) {
    this.children = children;
    this.ends = ends;
    this.scale = scale;
  }

  /** Returns any branch in this form. */
  static RelaxedBranch open(Object branch, int shift) {
    if (branch instanceof RelaxedBranch relaxed) {
      return relaxed;
    }
    return new RelaxedBranch((Object[]) branch, denseEnds((Object[]) branch, shift));
  }

  private static int[] denseEnds(Object[] children, int shift) {
    int[] ends = new int[children.length];
    for (int i = 0, end = 0; i < ends.length; i++) {
      end += 1 << shift;
      ends[i] = end;
    }
    ends[ends.length - 1] = VectorNodes.size(children, shift);
    return ends;
  }

  /**
   * Returns any branch with {@code child}, which has one more element, in place of the one at
   * {@code slot}.
   */
  static RelaxedBranch withLongerChild(Object branch, int shift, int slot, Object child) {
    int[] ends =
        branch instanceof RelaxedBranch relaxed
            ? relaxed.ends.clone()
            : denseEnds((Object[]) branch, shift);
    RunningTotals.addOne(ends, slot);
    return new RelaxedBranch(
        Slots.replaced(
            slots(branch),
            slot,
            child instanceof RelaxedBranch relaxed ? relaxed.close(shift - BITS) : child),
        ends);
  }

  /** Returns this branch without its table if it is dense, and otherwise as it is. */
  Object close(int shift) {
    int last = children.length - 1;
    if (shift > MAX_DENSE_SHIFT || start(last) != (long) last << shift) {
      return this;
    }
    for (int i = 0; i <= last; i++) {
      if (!VectorNodes.isDense(children[i]) || (i < last && ends[i] != (i + 1) << shift)) {
        return this;
      }
    }
    return children;
  }

  int size() {
    return ends[ends.length - 1];
  }

  int start(int slot) {
    return RunningTotals.start(ends, slot);
  }

  int slotOf(int index) {
    int slot = (int) (((long) index * scale) >>> SCALE_BITS);
    while (ends[slot] <= index) {
      slot++;
    }
    while (start(slot) > index) {
      slot--;
    }
    return slot;
  }

  /** Returns this branch with other children of the same sizes. */
  RelaxedBranch withChildren(Object[] replacements) {
    return new RelaxedBranch(replacements, ends, scale);
  }

  RelaxedBranch followedBy(RelaxedBranch right) {
    return new RelaxedBranch(
        Slots.joined(children, right.children), RunningTotals.joined(ends, right.ends));
  }

  /**
   * Puts {@code child} in place of the children {@code [from, to)}: halved if too wide, dropped if
   * empty.
   */
  RelaxedBranch spliced(int from, int to, Object child, int childShift) {
    int width = width(child);
    int pieces = VectorNodes.isTooWide(child, childShift) ? 2 : Integer.signum(width);
    Object[] result = Slots.resized(children, from, to, pieces);
    int first = 0;
    int second = 0;
    if (pieces == 1) {
      result[from] = child instanceof RelaxedBranch relaxed ? relaxed.close(childShift) : child;
      first = VectorNodes.size(child, childShift);
    } else if (pieces == 2) {
      result[from] = part(child, childShift, 0, width / 2);
      result[from + 1] = part(child, childShift, width / 2, width);
      first = VectorNodes.size(result[from], childShift);
      second = VectorNodes.size(result[from + 1], childShift);
    }
    return new RelaxedBranch(result, RunningTotals.spliced(ends, from, to, first, second));
  }

  private static Object part(Object node, int shift, int from, int to) {
    Object[] slots = Arrays.copyOfRange(slots(node), from, to);
    if (node instanceof RelaxedBranch row) {
      return new RelaxedBranch(
              slots,
              RunningTotals.sliced(row.ends, from, to - 1, row.start(from), row.ends[to - 1]))
          .close(shift);
    }
    return slots;
  }
}
