package dev.firn.internal.structure.trie;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.Arrays;

/**
 * Makes the tries that adding entries one by one would give, but each node once, at its full size.
 * O(n).
 */
final class BulkTries {
  private final Object[] entries;

  /** Lets strings that collide fill their own trie in place. */
  private final EditToken token = new EditToken();

  /** Takes entries with distinct keys, each at the index of its position. */
  BulkTries(Object[] entries) {
    this.entries = entries;
  }

  /** Returns the {@link OrderTrie} at the level {@code shift} of the entries before {@code end}. */
  Node byPosition(int end, int shift) {
    if (end == 0) {
      return Node.EMPTY;
    }
    Object[] nodes = entries;
    for (int level = 0, count = end; level <= shift; level += Node.BITS, count = nodes.length) {
      nodes = Slots.chunked(nodes, count, 1 << Node.BITS);
      for (int i = 0; i < nodes.length; i++) {
        nodes[i] = gapless((Object[]) nodes[i]);
      }
    }
    return (Node) nodes[0];
  }

  /** Returns the last leaf, which holds the entries from {@code start} on. */
  Node tail(int start) {
    return gapless(Arrays.copyOfRange(entries, start, entries.length));
  }

  private static Node gapless(Object[] slots) {
    return Node.of((int) ((1L << slots.length) - 1), slots, null);
  }

  /** Returns the {@link HashTrie}. */
  Node byKey() {
    long[] items = new long[entries.length];
    for (int position = 0; position < items.length; position++) {
      int hash = HashTrie.hashOfSlot(entries[position], false);
      items[position] = (long) position << Integer.SIZE | Integer.toUnsignedLong(hash);
    }
    return node(items, new long[items.length], 0, items.length, 0);
  }

  /**
   * Sorts a range of items into {@code sorted}, by the slot that each takes, and fills those slots.
   * An item is a position in its high half, and a hash in its low half.
   */
  private Node node(long[] items, long[] sorted, int from, int to, int shift) {
    int bitmap = 0;
    for (int i = from; i < to; i++) {
      bitmap |= Node.bit((int) items[i], shift);
    }
    Object[] slots = new Object[Integer.bitCount(bitmap)];
    int[] starts = new int[slots.length + 1];
    for (int i = from; i < to; i++) {
      starts[Node.indexOf(bitmap, Node.bit((int) items[i], shift))]++;
    }
    for (int slot = 0, end = from; slot < starts.length; slot++) {
      end += starts[slot];
      starts[slot] = end; // It counts down to the start as the items arrive.
    }
    for (int i = to - 1; i >= from; i--) {
      sorted[--starts[Node.indexOf(bitmap, Node.bit((int) items[i], shift))]] = items[i];
    }
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = slot(sorted, items, starts[slot], starts[slot + 1], shift + Node.BITS);
    }
    return Node.of(bitmap, slots, null);
  }

  private Object slot(long[] items, long[] spare, int from, int to, int shift) {
    int hash = (int) items[from];
    for (int i = from + 1; i < to; i++) {
      if ((int) items[i] != hash) {
        return node(items, spare, from, to, shift);
      }
    }
    Object slot = entryOf(items[from]);
    for (int i = from + 1; i < to; i++) {
      slot = Collisions.of(hash, slot, false).with(entryOf(items[i]), false, token);
    }
    return slot;
  }

  private FixedEntry<?, ?> entryOf(long item) {
    return (FixedEntry<?, ?>) entries[(int) (item >>> Integer.SIZE)];
  }
}
