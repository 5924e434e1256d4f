package dev.firn.internal.structure;

import java.util.Arrays;

/**
 * Tables of running totals: {@code ends[i]} counts the elements under a branch's children 0 to i.
 */
public final class RunningTotals {
  private RunningTotals() {}

  /** Returns how many elements come before the child at {@code slot}. */
  public static int start(int[] ends, int slot) {
    return slot == 0 ? 0 : ends[slot - 1];
  }

  /** Returns the child that holds the element at {@code index}. */
  public static int slotOf(int[] ends, int index) {
    int slot = 0;
    while (ends[slot] <= index) {
      slot++;
    }
    return slot;
  }

  /** Counts one more element under the child at {@code slot}, in a table that is not yet shared. */
  public static void addOne(int[] ends, int slot) {
    for (int i = slot; i < ends.length; i++) {
      ends[i]++;
    }
  }

  /**
   * Returns the table after the children {@code [from, to)} give way to children of the sizes
   * {@code first} and {@code second}, where a size of zero means no such child.
   */
  public static int[] spliced(int[] ends, int from, int to, int first, int second) {
    int pieces = Integer.signum(first) + Integer.signum(second);
    int[] result = Arrays.copyOf(ends, ends.length - (to - from) + pieces);
    int start = start(ends, from);
    int end = start + first + second;
    if (pieces > 0) {
      result[from] = start + first;
      result[from + pieces - 1] = end;
    }
    int growth = end - start(ends, to);
    int moved = from + pieces - to;
    for (int i = to; i < ends.length; i++) {
      result[i + moved] = ends[i] + growth;
    }
    return result;
  }

  /**
   * Returns the table of the children {@code [first, last]}, cut down to the elements {@code [from,
   * to)}.
   */
  public static int[] sliced(int[] ends, int first, int last, int from, int to) {
    int[] result = new int[last - first + 1];
    for (int i = first; i < last; i++) {
      result[i - first] = ends[i] - from;
    }
    result[last - first] = to - from;
    return result;
  }

  public static int[] joined(int[] left, int[] right) {
    int[] result = Arrays.copyOf(left, left.length + right.length);
    int offset = left[left.length - 1];
    for (int i = 0; i < right.length; i++) {
      result[left.length + i] = offset + right[i];
    }
    return result;
  }
}
