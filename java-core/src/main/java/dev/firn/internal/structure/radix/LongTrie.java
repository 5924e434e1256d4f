package dev.firn.internal.structure.radix;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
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
  /** The bits of a key that make one digit. */
  static final int BITS = 5;

  private static final long[] NO_KEYS = {};
  public static final LongTrie EMPTY =
      new LongTrie(0, 0, 0, new long[] {Long.MIN_VALUE}, Slots.NONE);

  /** Where this node's digit lies in a key. */
  final int shift;

  /** The digits that have a slot. */
  final int bitmap;

  /** The digits whose slot holds a node rather than a value. */
  final int branches;

  /**
   * The whole key of each value. At the lowest digit, where a slot tells the rest, the first is any
   * that belongs here.
   */
  final long[] keys;

  /** A value or a child for each digit in {@link #bitmap}, in rising order. */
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

  /** Returns the key of the value in a slot. */
  long keyAt(int bit) {
    return shift == 0
        ? keys[0] >>> BITS << BITS | Integer.numberOfTrailingZeros(bit)
        : keys[keyOf(bit)];
  }

  private long firstKey() {
    return keyAt(Integer.lowestOneBit(bitmap & ~branches));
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
    return (node.bitmap & bit) != 0 && node.keyAt(bit) == key
        ? node.slots[node.slotOf(bit)]
        : absent;
  }

  /**
   * Returns {@code key} if it is present, and otherwise a key that has most of its high digits; or,
   * if there is none, any other number.
   */
  public long nearest(long key) {
    if (bitmap == 0) {
      return ~key;
    }
    LongTrie node = this;
    int bit = bit(key, shift);
    while ((node.branches & bit) != 0) {
      node = node.child(bit);
      bit = bit(key, node.shift);
    }
    if ((node.bitmap & bit) != 0) {
      return node.keyAt(bit);
    }
    return node.anyKey();
  }

  /** Returns one of the keys under this node, which is not empty. */
  private long anyKey() {
    LongTrie node = this;
    while (node.keys.length == 0) {
      node = cast(node.slots[0]);
    }
    return node.firstKey();
  }

  /** Tests the entries in order until one fails, skipping the nodes that {@code other} has too. */
  public <V extends @Nullable Object> boolean allUnshared(
      LongTrie other, Predicate<Map.Entry<Long, V>> test) {
    if (bitmap == 0) {
      return true;
    }
    long key = anyKey();
    LongTrie twin = other;
    while (twin.shift > shift && (twin.branches & bit(key, twin.shift)) != 0) {
      twin = twin.child(bit(key, twin.shift));
    }
    for (int bits = twin == this ? 0 : bitmap; bits != 0; bits &= bits - 1) {
      int bit = Integer.lowestOneBit(bits);
      boolean passes =
          (branches & bit) != 0
              ? child(bit).<V>allUnshared(twin, test)
              : test.test(this.<V>entryAt(bit));
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  /** Returns the entry of {@code key}, or else the closest one above it or below it, or null. */
  public <V extends @Nullable Object> Map.@Nullable Entry<Long, V> closest(
      long key, boolean above) {
    if (bitmap == 0) {
      return null;
    }
    int side = Long.compare(prefixOf(key), prefixOf(anyKey()));
    int own = bit(key, shift);
    int digits =
        side == 0 ? bitmap & (above ? -own : own | (own - 1)) : (side < 0) == above ? bitmap : 0;
    while (digits != 0) {
      int bit = above ? Integer.lowestOneBit(digits) : Integer.highestOneBit(digits);
      Map.Entry<Long, V> entry =
          (branches & bit) != 0 ? child(bit).<V>closest(key, above) : this.<V>entryAt(bit);
      if (entry != null && (above ? entry.getKey() >= key : entry.getKey() <= key)) {
        return entry;
      }
      digits -= bit;
    }
    return null;
  }

  /** Returns the digits of {@code key} above this node's. */
  private long prefixOf(long key) {
    return (key ^ Long.MIN_VALUE) >>> shift >>> BITS;
  }

  private <V extends @Nullable Object> Map.Entry<Long, V> entryAt(int bit) {
    return new FixedEntry<Long, V>(keyAt(bit), cast(slots[slotOf(bit)]));
  }

  /**
   * For a node at the lowest digit: zero if {@code key} belongs in it, and otherwise on which side
   * it lies.
   */
  public int sideOf(long key) {
    return Long.compare(key >> BITS, keys[0] >> BITS);
  }

  public static LongTrie of(long key, @Nullable Object value) {
    return new LongTrie(0, bit(key, 0), 0, new long[] {key}, new @Nullable Object[] {value});
  }

  /**
   * Adds or replaces, given what {@link #nearest} returned. Returns this node if nothing changes.
   */
  public LongTrie put(long key, @Nullable Object value, long nearest) {
    return bitmap == 0 ? of(key, value) : put(key, value, false, nearest);
  }

  /** Adds a whole node at the lowest digit, in which no key of this trie belongs. */
  public LongTrie graft(LongTrie leaf) {
    if (bitmap == 0 || leaf.bitmap == 0) {
      return bitmap == 0 ? leaf : this;
    }
    long key = leaf.firstKey();
    return put(key, leaf.asContent(), leaf.slots.length > 1, nearest(key));
  }

  /** A node of one slot is not kept under another: its value is. */
  private @Nullable Object asContent() {
    return slots.length == 1 ? slots[0] : this;
  }

  private LongTrie put(long key, @Nullable Object content, boolean isNode, long nearest) {
    if ((key ^ nearest) >>> shift >>> BITS != 0) {
      return fork(key, content, isNode, nearest, asContent(), slots.length > 1);
    }
    int bit = bit(key, shift);
    int slot = slotOf(bit);
    if ((branches & bit) != 0) {
      return withChild(slot, child(bit).put(key, content, isNode, nearest));
    }
    if ((bitmap & bit) == 0) {
      return with(
          bitmap | bit,
          isNode ? branches | bit : branches,
          isNode || shift == 0 ? keys : inserted(keys, keyOf(bit), key),
          Slots.<@Nullable Object>inserted(slots, slot, content));
    }
    if (key == nearest) {
      return Slots.same(content, slots[slot])
          ? this
          : with(bitmap, branches, keys, Slots.<@Nullable Object>replaced(slots, slot, content));
    }
    LongTrie pair = fork(key, content, isNode, nearest, slots[slot], false);
    return with(
        bitmap,
        branches | bit,
        removed(keys, keyOf(bit)),
        Slots.<@Nullable Object>replaced(slots, slot, pair));
  }

  private LongTrie with(int bitmap, int branches, long[] keys, @Nullable Object[] slots) {
    return new LongTrie(shift, bitmap, branches, keys, slots);
  }

  private LongTrie withChild(int slot, LongTrie child) {
    return child == slots[slot]
        ? this
        : with(bitmap, branches, keys, Slots.<@Nullable Object>replaced(slots, slot, child));
  }

  /**
   * Returns a node at the digit where two keys part. With each goes its value, or a node that holds
   * it.
   */
  private static LongTrie fork(
      long low,
      @Nullable Object lowContent,
      boolean lowIsNode,
      long high,
      @Nullable Object highContent,
      boolean highIsNode) {
    if (low > high) {
      return fork(high, highContent, highIsNode, low, lowContent, lowIsNode);
    }
    int shift = (Long.SIZE - 1 - Long.numberOfLeadingZeros(low ^ high)) / BITS * BITS;
    int branches = (lowIsNode ? bit(low, shift) : 0) | (highIsNode ? bit(high, shift) : 0);
    long[] keys =
        lowIsNode && highIsNode
            ? NO_KEYS
            : lowIsNode || highIsNode
                ? new long[] {lowIsNode ? high : low}
                : new long[] {low, high};
    return new LongTrie(
        shift,
        bit(low, shift) | bit(high, shift),
        branches,
        keys,
        new @Nullable Object[] {lowContent, highContent});
  }

  /** Removes a key that is present. */
  public LongTrie remove(long key) {
    int bit = bit(key, shift);
    int slot = slotOf(bit);
    if ((branches & bit) != 0) {
      LongTrie child = child(bit).remove(key);
      return child.slots.length > 1
          ? withChild(slot, child)
          : with(
              bitmap,
              branches & ~bit,
              inserted(keys, keyOf(bit), child.firstKey()),
              Slots.<@Nullable Object>replaced(slots, slot, child.slots[0]));
    }

    return slots.length == 2
        ? (branches != 0 ? child(branches) : of(keyAt(bitmap - bit), slots[1 - slot]))
        : with(
            bitmap & ~bit,
            branches,
            shift == 0 ? keys : removed(keys, keyOf(bit)),
            Slots.<@Nullable Object>removed(slots, slot));
  }

  private static long[] inserted(long[] keys, int at, long key) {
    long[] longer = Arrays.copyOf(keys, keys.length + 1);
    System.arraycopy(keys, at, longer, at + 1, keys.length - at);
    longer[at] = key;
    return longer;
  }

  private static long[] removed(long[] keys, int at) {
    if (keys.length == 1) {
      return NO_KEYS;
    }
    long[] shorter = Arrays.copyOf(keys, keys.length - 1);
    System.arraycopy(keys, at + 1, shorter, at, shorter.length - at);
    return shorter;
  }
}
