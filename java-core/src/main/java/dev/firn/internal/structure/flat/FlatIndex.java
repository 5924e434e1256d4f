package dev.firn.internal.structure.flat;

import dev.firn.internal.structure.Keys;
import dev.firn.internal.structure.collision.SecretHash;
import org.jspecify.annotations.Nullable;

/**
 * The look-up table of a flat set or map: open addressing, with linear probing.
 *
 * <p>A hash, read as a fraction of the table, gives a key's home cell. A cell is zero, or holds the
 * key's slot plus one in its low bits, and in the rest a tag: what was left of that fraction. So a
 * probe seldom calls {@code equals} on the wrong key. Probes are bounded. When keys would pass a
 * bound, strings are indexed again by their {@link SecretHash}; if that does not help, the keys are
 * stored in a trie instead.
 */
final class FlatIndex {
  /** The result of a probe that met too many other keys. No entry lies beyond that point. */
  static final int CROWDED = Integer.MIN_VALUE;

  /** The most entries that a flat table holds; its arrays are up to three times as long. */
  static final int MAX_SIZE = 1 << 28;

  /** Far above the longest run that well-spread hashes give. */
  private static final int MAX_PROBES = 1024;

  /**
   * What a fruitless call of {@code equals} counts for, in probes: a look-up makes at most eight.
   */
  private static final int EQUALS_COST = MAX_PROBES / 8;

  private FlatIndex() {}

  /**
   * The high bits depend on the whole hash code. A {@code secret} table ignores a string's own. An
   * enum goes by its ordinal, which unlike its identity hash spreads evenly.
   */
  @SuppressWarnings("EnumOrdinal")
  static int hash(@Nullable Object key, boolean secret) {
    if (secret && key instanceof String text) {
      return SecretHash.of(text);
    }
    return (key instanceof Enum<?> constant ? constant.ordinal() : Keys.hashCodeOf(key))
        * 0x9E3779B9;
  }

  /** Spare cells shorten probes. These many keep a map near the JDK's memory, and a set Guava's. */
  static int[] allocate(int capacity, int wide) {
    return new int[2 * capacity + wide * (capacity * 5 / 8)];
  }

  /**
   * Whether an index of {@code size} keys has room for one whose {@link #probe} gave {@code found}.
   * At most half full, it has a free cell left, and bits enough for the new slot.
   */
  static boolean canTakeOneMore(int[] cells, int size, int found) {
    return found != CROWDED && 2 * size <= cells.length;
  }

  private static int slotMask(int[] cells) {
    return -1 >>> Integer.numberOfLeadingZeros(cells.length);
  }

  /** Returns the home cell in the high half, and the tag at the top of the low half. */
  private static long place(int[] cells, int hash) {
    return Integer.toUnsignedLong(hash) * cells.length;
  }

  /**
   * Returns the slot of {@code key}; or the complement of the free cell for it; or {@link
   * #CROWDED}.
   */
  static int probe(int[] cells, @Nullable Object[] slots, int hash, @Nullable Object key) {
    // Nearly every search ends at the first cell with the key's tag. So this part calls equals
    // once, outside its loop, which keeps it small enough for the JIT to inline.
    long place = place(cells, hash);
    int mask = slotMask(cells);
    int at = (int) (place >>> 32);
    int budget = MAX_PROBES;
    int cell = cells[at];
    // The budget is not the loop's condition, or the JIT would prepare for a long run.
    for (; cell != 0 && ((cell ^ (int) place) & ~mask) != 0; cell = cells[at]) {
      if (--budget <= 0) {
        return CROWDED;
      }
      at = next(cells, at);
    }
    if (cell == 0) {
      return ~at;
    }
    int slot = (cell & mask) - 1;
    return Keys.equal(key, slots[slot])
        ? slot
        : probeAfter(cells, slots, (int) place, key, at, budget - EQUALS_COST);
  }

  /** Goes on with a probe whose tag matched another key, in the cell {@code at}. */
  private static int probeAfter(
      int[] cells, @Nullable Object[] slots, int tag, @Nullable Object key, int at, int budget) {
    int mask = slotMask(cells);
    while (--budget > 0) {
      at = next(cells, at);
      int cell = cells[at];
      if (cell == 0) {
        return ~at;
      }
      if (((cell ^ tag) & ~mask) == 0) {
        if (Keys.equal(key, slots[(cell & mask) - 1])) {
          return (cell & mask) - 1;
        }
        budget -= EQUALS_COST;
      }
    }
    return CROWDED;
  }

  private static int next(int[] cells, int at) {
    return at + 1 == cells.length ? 0 : at + 1;
  }

  static void fill(int[] cells, int at, int hash, int slot) {
    cells[at] = ((int) place(cells, hash) & ~slotMask(cells)) + slot + 1;
  }

  /**
   * Indexes the keys in {@code slots}, or returns null if they are not distinct or are too crowded.
   */
  static int @Nullable [] ofDistinct(@Nullable Object[] slots, int wide) {
    int[] cells = allocate(slots.length >> wide, wide);
    for (int at = 0; at < slots.length; at += 1 << wide) {
      int hash = hash(slots[at], false);
      int found = probe(cells, slots, hash, slots[at]);
      if (found >= 0 || found == CROWDED) {
        return null;
      }
      fill(cells, ~found, hash, at);
    }
    return cells;
  }

  /** Indexes distinct keys by their hashes alone, or returns null if they are too crowded. */
  static int @Nullable [] of(int[] hashes, int size, int capacity, int wide) {
    int[] cells = allocate(capacity, wide);
    int mask = slotMask(cells);
    for (int position = 0; position < size; position++) {
      long place = place(cells, hashes[position]);
      int at = (int) (place >>> 32);
      int budget = MAX_PROBES;
      for (; cells[at] != 0; at = next(cells, at)) {
        budget -= ((cells[at] ^ (int) place) & ~mask) == 0 ? EQUALS_COST + 1 : 1;
        if (budget <= 0) {
          return null;
        }
      }
      fill(cells, at, hashes[position], position << wide);
    }
    return cells;
  }
}
