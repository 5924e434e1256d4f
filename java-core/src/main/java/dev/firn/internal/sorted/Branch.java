package dev.firn.internal.sorted;

import dev.firn.internal.Ends;
import dev.firn.internal.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An inner node of the B-tree. It never changes, so its three arrays are shared freely. */
final class Branch {
  final Object[] children;

  /** The least key under each child. Always a present key, so a removed one is let go. */
  final @Nullable Object[] firsts;

  /** Running totals of the entries under the children. */
  final int[] ends;

  Branch(Object[] children, @Nullable Object[] firsts, int[] ends) {
    this.children = children;
    this.firsts = firsts;
    this.ends = ends;
  }

  int size() {
    return ends[ends.length - 1];
  }

  int start(int slot) {
    return Ends.start(ends, slot);
  }

  /** Returns the child that holds the entry at {@code rank}. */
  int slotOf(int rank) {
    int slot = 0;
    while (ends[slot] <= rank) {
      slot++;
    }
    return slot;
  }

  /** Returns the children {@code [from, to)}. */
  Branch part(int from, int to) {
    return new Branch(
        Arrays.copyOfRange(children, from, to),
        Arrays.copyOfRange(firsts, from, to),
        Ends.sliced(ends, from, to - 1, start(from), ends[to - 1]));
  }

  Branch followedBy(Branch right) {
    return new Branch(
        Slots.joined(children, right.children),
        Slots.<@Nullable Object>joined(firsts, right.firsts),
        Ends.joined(ends, right.ends));
  }
}
