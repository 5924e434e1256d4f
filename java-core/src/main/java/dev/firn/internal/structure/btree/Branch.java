package dev.firn.internal.structure.btree;

import dev.firn.internal.Slots;
import dev.firn.internal.structure.RunningTotals;
import org.jspecify.annotations.Nullable;

/**
 * An inner node of the B-tree. Its contents never change, so its arrays are shared freely. Two
 * tables are derived from them at first use, so that an edit need not keep them up; threads that
 * race make equal ones.
 */
final class Branch {
  /** All branches or all leaves, in rising order. */
  final Object[] children;

  /** The least key under each child. Always a present key, so a removed one is let go. */
  final @Nullable Object[] firsts;

  /** How many entries lie under the children. */
  final int size;

  /** Safe to read through a race, because its fields are final. */
  private @Nullable Abbreviations abbreviations;

  /** How many entries lie under each child and those before it, for access by rank. */
  private volatile int @Nullable [] ends;

  Branch(Object[] children, @Nullable Object[] firsts, int size) {
    this.children = children;
    this.firsts = firsts;
    this.size = size;
  }

  /** Returns a copy with {@code child} at {@code slot}. */
  Branch with(int slot, Object child, int newSize) {
    Object first = LeafLayout.first(child);
    boolean sameFirst = first == firsts[slot];
    Branch copy =
        new Branch(
            Slots.replaced(children, slot, child),
            sameFirst ? firsts : Slots.<@Nullable Object>replaced(firsts, slot, first),
            newSize);
    if (sameFirst || slot == 0) {
      copy.abbreviations = abbreviations;
    }
    return copy;
  }

  /** Returns a copy with {@code pieces} in place of the children {@code [from, to)}. */
  Branch spliced(int from, int to, Object[] pieces, int newSize) {
    Object[] newChildren = Slots.resized(children, from, to, pieces.length);
    @Nullable Object[] newFirsts = Slots.<@Nullable Object>resized(firsts, from, to, pieces.length);
    for (int i = 0; i < pieces.length; i++) {
      newChildren[from + i] = pieces[i];
      newFirsts[from + i] = LeafLayout.first(pieces[i]);
    }
    return new Branch(newChildren, newFirsts, newSize);
  }

  Abbreviations abbreviations() {
    Abbreviations known = abbreviations;
    if (known == null) {
      known = Abbreviations.of(firsts);
      abbreviations = known;
    }
    return known;
  }

  /** Returns the running totals of the entries under the children. */
  int[] ends(LeafLayout layout) {
    int[] known = ends;
    if (known == null) {
      known = new int[children.length];
      for (int slot = 0; slot < known.length; slot++) {
        known[slot] = RunningTotals.start(known, slot) + layout.size(children[slot]);
      }
      ends = known;
    }
    return known;
  }
}
