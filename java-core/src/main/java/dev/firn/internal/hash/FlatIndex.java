package dev.firn.internal.hash;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The look-up table of a flat set or map: open addressing, with linear probing.
 *
 * <p>A cell is zero, or holds an entry's position plus one in its low bits and part of the key's
 * hash in the rest, so a probe seldom calls {@code equals} on the wrong key. Probes are bounded:
 * keys that would pass a bound are stored in a trie instead.
 */
final class FlatIndex {
  /** The result of a probe that met too many other keys. No entry lies beyond that point. */
  static final int CROWDED = Integer.MIN_VALUE;

  /** The most entries that a flat table holds; its arrays are up to twice as long. */
  static final int MAX_SIZE = 1 << 29;

  /** Far above the longest run that well-spread hashes give. */
  private static final int MAX_PROBES = 1024;

  /**
   * What a fruitless call of {@code equals} counts for, in probes: a look-up makes at most eight.
   */
  private static final int EQUALS_COST = MAX_PROBES / 8;

  private static final int[] EMPTY = new int[1];

  private FlatIndex() {}

  static int hash(@Nullable Object key) {
    int hash = Objects.hashCode(key) * 0x9E3779B9;
    return hash ^ (hash >>> 16);
  }

  /** Maps fill half of their cells and sets 70%, which is about the memory of the JDK's. */
  static int[] allocate(int capacity, int wide) {
    return capacity == 0 ? EMPTY : new int[wide == 1 ? 2 * capacity : (int) (capacity * 1.4) + 1];
  }

  private static int positionMask(int[] cells) {
    return -1 >>> Integer.numberOfLeadingZeros(cells.length);
  }

  private static int home(int[] cells, int hash) {
    return (int) (((hash & 0xFFFFFFFFL) * cells.length) >>> 32);
  }

  /**
   * Returns the position of {@code key}; or the complement of the free cell for it; or {@link
   * #CROWDED}.
   */
  static int probe(
      int[] cells, @Nullable Object[] slots, int wide, int hash, @Nullable Object key) {
    int mask = positionMask(cells);
    int tag = hash * (mask + 1);
    int at = home(cells, hash);
    for (int budget = MAX_PROBES; budget > 0; budget--) {
      int cell = cells[at];
      if (cell == 0) {
        return ~at;
      }
      if ((cell & ~mask) == tag) {
        int position = (cell & mask) - 1;
        if (Objects.equals(key, slots[position << wide])) {
          return position;
        }
        budget -= EQUALS_COST;
      }
      at = at + 1 == cells.length ? 0 : at + 1;
    }
    return CROWDED;
  }

  static void fill(int[] cells, int at, int hash, int position) {
    cells[at] = hash * (positionMask(cells) + 1) + position + 1;
  }

  /** Indexes distinct keys by their hashes alone, or returns null if they are too crowded. */
  static int @Nullable [] of(int[] hashes, int size, int capacity, int wide) {
    int[] cells = allocate(capacity, wide);
    int mask = positionMask(cells);
    for (int position = 0; position < size; position++) {
      int hash = hashes[position];
      int at = home(cells, hash);
      int budget = MAX_PROBES;
      for (; cells[at] != 0; at = at + 1 == cells.length ? 0 : at + 1) {
        budget -= (cells[at] & ~mask) == hash * (mask + 1) ? EQUALS_COST + 1 : 1;
        if (budget <= 0) {
          return null;
        }
      }
      fill(cells, at, hash, position);
    }
    return cells;
  }
}
