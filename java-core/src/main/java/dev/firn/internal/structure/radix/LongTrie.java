package dev.firn.internal.structure.radix;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A node of a persistent map from {@code long} keys, which are never boxed: a trie on five bits at
 * a time, highest first, so that it iterates in ascending order. A level at which all keys agree is
 * left out. Look-up, put and remove visit at most 13 nodes.
 *
 * <p>Invariants: the keys under a node agree above its digit; a child has a lower digit than its
 * parent; only a root has fewer than two slots, and then it has the lowest digit.
 */
public final class LongTrie {
  static final int BITS = 5;

  public static final LongTrie EMPTY = new LongTrie(0, 0, 0, new long[0], Slots.NONE);

  /** Where this node's digit lies in a key. */
  final int shift;

  /** The digits that have a slot, and those of them whose slot holds a node rather than a value. */
  final int bitmap;

  final int branches;

  /** The whole key of each value. */
  final long[] keys;

  final @Nullable Object[] slots;

  private LongTrie(int shift, int bitmap, int branches, long[] keys, @Nullable Object[] slots) {
    this.shift = shift;
    this.bitmap = bitmap;
    this.branches = branches;
    this.keys = keys;
    this.slots = slots;
  }

  /** The sign is turned over, so that negative keys come first. */
  static int bit(long key, int shift) {
    return 1 << (int) ((key ^ Long.MIN_VALUE) >>> shift);
  }

  private int slotOf(int bit) {
    return Integer.bitCount(bitmap & (bit - 1));
  }

  private int keyOf(int bit) {
    return Integer.bitCount(bitmap & ~branches & (bit - 1));
  }

  private LongTrie child(int bit) {
    return cast(slots[slotOf(bit)]);
  }

  /** Returns the value of {@code key}, or {@code absent}. */
  public @Nullable Object find(long key, @Nullable Object absent) {
    LongTrie node = this;
    int bit = bit(key, shift);
    while ((node.branches & bit) != 0) {
      node = node.child(bit);
      bit = bit(key, node.shift);
    }
    return (node.bitmap & bit) != 0 && node.keys[node.keyOf(bit)] == key
        ? node.slots[node.slotOf(bit)]
        : absent;
  }

  /**
   * Returns {@code key} if it is present, and otherwise a key that has most of its high digits.
   * There must be one.
   */
  public long nearest(long key) {
    LongTrie node = this;
    int bit = bit(key, shift);
    while ((node.branches & bit) != 0) {
      node = node.child(bit);
      bit = bit(key, node.shift);
    }
    if ((node.bitmap & bit) != 0) {
      return node.keys[node.keyOf(bit)];
    }
    while (node.keys.length == 0) {
      node = cast(node.slots[0]);
    }
    return node.keys[0];
  }

  public static LongTrie of(long key, @Nullable Object value) {
    return new LongTrie(0, bit(key, 0), 0, new long[] {key}, new @Nullable Object[] {value});
  }

  /**
   * Adds or replaces, given what {@link #nearest} returned. Returns this node if nothing changes.
   */
  public LongTrie put(long key, @Nullable Object value, long nearest) {
    if ((key ^ nearest) >>> shift >>> BITS != 0) {
      return fork(key, value, nearest, slots.length == 1 ? slots[0] : this, slots.length > 1);
    }
    int bit = bit(key, shift);
    int slot = slotOf(bit);
    if ((branches & bit) != 0) {
      return withChild(slot, child(bit).put(key, value, nearest));
    }
    int at = keyOf(bit);
    if ((bitmap & bit) == 0) {
      return new LongTrie(
          shift,
          bitmap | bit,
          branches,
          inserted(keys, at, key),
          Slots.<@Nullable Object>inserted(slots, slot, value));
    }
    if (key == nearest) {
      return Slots.same(value, slots[slot])
          ? this
          : new LongTrie(
              shift, bitmap, branches, keys, Slots.<@Nullable Object>replaced(slots, slot, value));
    }
    LongTrie pair = fork(key, value, nearest, slots[slot], false);
    return new LongTrie(
        shift,
        bitmap,
        branches | bit,
        removed(keys, at),
        Slots.<@Nullable Object>replaced(slots, slot, pair));
  }

  private LongTrie withChild(int slot, LongTrie child) {
    return child == slots[slot]
        ? this
        : new LongTrie(
            shift, bitmap, branches, keys, Slots.<@Nullable Object>replaced(slots, slot, child));
  }

  /**
   * Returns a node at the digit where two keys part. With the other goes its value, or a node that
   * holds it.
   */
  private static LongTrie fork(
      long key, @Nullable Object value, long other, @Nullable Object content, boolean isNode) {
    int shift = (Long.SIZE - 1 - Long.numberOfLeadingZeros(key ^ other)) / BITS * BITS;
    int otherBit = bit(other, shift);
    long[] keys =
        isNode ? new long[] {key} : new long[] {Math.min(key, other), Math.max(key, other)};
    @Nullable Object[] slots = {key < other ? value : content, key < other ? content : value};
    return new LongTrie(shift, bit(key, shift) | otherBit, isNode ? otherBit : 0, keys, slots);
  }

  /** Removes a key that is present. */
  public LongTrie remove(long key) {
    int bit = bit(key, shift);
    int slot = slotOf(bit);
    if ((branches & bit) != 0) {
      LongTrie child = child(bit).remove(key);
      return child.slots.length > 1
          ? withChild(slot, child)
          : new LongTrie(
              shift,
              bitmap,
              branches & ~bit,
              inserted(keys, keyOf(bit), child.keys[0]),
              Slots.<@Nullable Object>replaced(slots, slot, child.slots[0]));
    }
    long[] rest = removed(keys, keyOf(bit));
    return switch (slots.length) {
      case 1 -> EMPTY;
      case 2 -> branches != 0 ? child(branches) : of(rest[0], slots[1 - slot]);
      default ->
          new LongTrie(
              shift, bitmap & ~bit, branches, rest, Slots.<@Nullable Object>removed(slots, slot));
    };
  }

  private static long[] inserted(long[] keys, int at, long key) {
    long[] longer = Arrays.copyOf(keys, keys.length + 1);
    System.arraycopy(keys, at, longer, at + 1, keys.length - at);
    longer[at] = key;
    return longer;
  }

  private static long[] removed(long[] keys, int at) {
    if (keys.length == 1) {
      return EMPTY.keys;
    }
    long[] shorter = Arrays.copyOf(keys, keys.length - 1);
    System.arraycopy(keys, at + 1, shorter, at, shorter.length - at);
    return shorter;
  }
}
