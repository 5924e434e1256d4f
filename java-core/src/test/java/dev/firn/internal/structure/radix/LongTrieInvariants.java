package dev.firn.internal.structure.radix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;

/** Checks what the class comment of {@link LongTrie} lists. */
public final class LongTrieInvariants {
  private LongTrieInvariants() {}

  /** Returns the keys under {@code root}, in their order. */
  public static List<Long> check(LongTrie root) {
    assertTrue(root.slots.length > 1 || (root.shift == 0 && root.branches == 0));
    assertEquals(Integer.bitCount(root.bitmap), root.slots.length);
    assertEquals(0, root.branches & ~root.bitmap);
    assertTrue(
        root.shift == 0 || Integer.bitCount(root.bitmap & ~root.branches) == root.keys.length);
    List<Long> all = new ArrayList<>();

    int slot = 0;
    for (int rest = root.bitmap; rest != 0; rest &= rest - 1, slot++) {
      int bit = Integer.lowestOneBit(rest);
      List<Long> under;
      if ((root.branches & bit) == 0) {
        under = List.of(root.keyAt(bit));
      } else {
        LongTrie child = (LongTrie) root.slots[slot];
        assertTrue(child.shift < root.shift && child.slots.length > 1);
        under = check(child);
      }
      under.forEach(each -> assertEquals(bit, LongTrie.bit(each, root.shift)));
      all.addAll(under);
    }
    all.forEach(each -> assertEquals(0, (each ^ all.get(0)) >>> root.shift >>> LongTrie.BITS));
    return all;
  }
}
