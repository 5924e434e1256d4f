package dev.firn.internal.structure.trie;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.Arrays;

/**
 * Makes the tries that adding entries one by one would give, but each node once, at its full size.
 * O(n).
 */
final class BulkTries {
  /** Ends a chain. An item of a chain is an entry's position plus one. */
  private static final int END = 0;

  /** The entries, each at the index of its position. */
  private final Object[] entries;

  /** For each entry, its hash in the low half, and the next item of its chain in the high half. */
  private final long[] links;

  /**
   * For each level, the first item of the chain of each slot of the node that is being made there.
   */
  private final int[] chains;

  /** Takes entries with distinct keys, each at the index of its position. */
  BulkTries(Object[] entries) {
    this.entries = entries;
    links = new long[entries.length];
    chains = new int[(Integer.SIZE / Node.BITS + 1) << Node.BITS];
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
        nodes[i] = gapless((Object[]) nodes[i], level > 0);
      }
    }
    return (Node) nodes[0];
  }

  /** Returns the last leaf, which holds the entries from {@code start} on. */
  Node tail(int start) {
    return gapless(Arrays.copyOfRange(entries, start, entries.length), false);
  }

  private static Node gapless(Object[] slots, boolean ofNodes) {
    int bitmap = (int) ((1L << slots.length) - 1);
    return Node.of(bitmap, ofNodes ? bitmap : 0, slots, null);
  }

  /** Returns the {@link HashTrie}. */
  Node byKey() {
    for (int position = 0; position < entries.length; position++) {
      links[position] =
          link(
              HashTrie.hashOfSlot(entries[position], false),
              position + 1 < entries.length ? position + 2 : END);
    }
    return entries.length == 0 ? Node.EMPTY : node(1, 0);
  }

  private static long link(int hash, int next) {
    return (long) next << Integer.SIZE | Integer.toUnsignedLong(hash);
  }

  /** Deals a chain of entries into a chain for each slot, and fills those slots. */
  private Node node(int first, int shift) {
    int row = (shift / Node.BITS) << Node.BITS;
    int bitmap = 0;
    int contested = 0;
    for (int item = first; item != END; ) {
      long link = links[item - 1];
      int digit = ((int) link >>> shift) & Node.MASK;
      contested |= bitmap & (1 << digit);
      bitmap |= 1 << digit;
      links[item - 1] = link((int) link, chains[row + digit]);
      chains[row + digit] = item;
      item = (int) (link >>> Integer.SIZE);
    }
    Object[] slots = new Object[Integer.bitCount(bitmap)];
    int branches = 0;
    for (int rest = bitmap, slot = 0; rest != 0; rest &= rest - 1, slot++) {
      int digit = Integer.numberOfTrailingZeros(rest);
      int chain = chains[row + digit];
      chains[row + digit] = END;
      if ((contested & (1 << digit)) == 0) {
        slots[slot] = entries[chain - 1];
      } else if (hasOneHash(chain)) {
        slots[slot] = collisions(chain);
      } else {
        slots[slot] = node(chain, shift + Node.BITS);
        branches |= 1 << digit;
      }
    }
    return Node.of(bitmap, branches, slots, null);
  }

  private int next(int item) {
    return (int) (links[item - 1] >>> Integer.SIZE);
  }

  private boolean hasOneHash(int first) {
    for (int item = next(first); item != END; item = next(item)) {
      if ((int) links[item - 1] != (int) links[first - 1]) {
        return false;
      }
    }
    return true;
  }

  private Object collisions(int first) {
    EditToken token = new EditToken(); // It lets strings that collide fill their own trie in place.
    Object slot = entries[first - 1];
    for (int item = next(first); item != END; item = next(item)) {
      slot =
          Collisions.of((int) links[first - 1], slot, false)
              .with((FixedEntry<?, ?>) entries[item - 1], false, token);
    }
    return slot;
  }
}
