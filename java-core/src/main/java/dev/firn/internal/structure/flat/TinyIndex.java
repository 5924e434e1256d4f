package dev.firn.internal.structure.flat;

import dev.firn.internal.structure.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The look-up table of a flat set or map of up to eight entries, in one {@code int}: four bits of
 * each key's hash, which are all compared at once.
 */
final class TinyIndex {
  static final int MAX_SIZE = Integer.SIZE / 4;

  /** The lowest bit of each group of four. */
  private static final int EACH = 0x11111111;

  /** The lower three bits of each group of four. */
  private static final int LOW_BITS = 0x77777777;

  private TinyIndex() {}

  /** Takes a result of {@link FlatIndex#hash}. */
  static int with(int tags, int position, int hash) {
    return tags | (hash >>> 28) << (4 * position);
  }

  static int without(int tags, int position) {
    int below = (1 << (4 * position)) - 1;
    return (tags & below) | ((tags >>> 4) & ~below);
  }

  /** Returns the slot of {@code key} among the first {@code end}, or -1. */
  static int find(
      int tags, @Nullable Object[] slots, int end, int wide, int hash, @Nullable Object key) {
    int unlike = tags ^ (hash >>> 28) * EACH;
    // The top bit of each group of four is set if the group is zero.
    int matches = ~(((unlike & LOW_BITS) + LOW_BITS) | unlike | LOW_BITS);
    for (; matches != 0; matches &= matches - 1) {
      int slot = Integer.numberOfTrailingZeros(matches) >>> 2 << wide;
      if (slot < end && Keys.equal(key, slots[slot])) {
        return slot;
      }
    }
    return -1;
  }
}
