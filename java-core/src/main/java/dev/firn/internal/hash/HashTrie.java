package dev.firn.internal.hash;

import dev.firn.internal.FixedEntry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds entries by key: a trie on five bits of the hash at a time. A slot holds an entry, a {@link
 * Collisions} or a further {@link Node}. Edits run user code on the way down, and write only on the
 * way back up.
 */
final class HashTrie {
  private HashTrie() {}

  static int hash(@Nullable Object key) {
    int hash = Objects.hashCode(key);
    return hash ^ (hash >>> 16);
  }

  static @Nullable FixedEntry<?, ?> find(Node root, int hash, @Nullable Object key) {
    Object slot = root.get(Node.bit(hash, 0));
    for (int shift = Node.BITS; slot instanceof Node node; shift += Node.BITS) {
      slot = node.get(Node.bit(hash, shift));
    }
    if (slot instanceof FixedEntry<?, ?> entry) {
      return Objects.equals(key, entry.getKey()) ? entry : null;
    }
    return slot instanceof Collisions collisions && collisions.hash == hash
        ? collisions.find(key)
        : null;
  }

  /** Adds an entry whose key is absent. */
  static Node insert(
      Node node, int shift, int hash, FixedEntry<?, ?> entry, @Nullable Owner owner) {
    int bit = Node.bit(hash, shift);
    Object slot = node.get(bit);
    Object filled;
    if (slot == null) {
      filled = entry;
    } else if (slot instanceof Node child) {
      filled = insert(child, shift + Node.BITS, hash, entry, owner);
    } else {
      int slotHash =
          slot instanceof Collisions collisions
              ? collisions.hash
              : hash(((FixedEntry<?, ?>) slot).getKey());
      filled =
          slotHash == hash
              ? Collisions.of(hash, slot).with(entry)
              : fork(slot, slotHash, entry, hash, shift + Node.BITS, owner);
    }
    return node.with(bit, filled, owner);
  }

  /** Returns the nodes that lead to where two different hashes part. */
  private static Node fork(
      Object one, int oneHash, Object other, int otherHash, int shift, @Nullable Owner owner) {
    int oneBit = Node.bit(oneHash, shift);
    int otherBit = Node.bit(otherHash, shift);
    Object[] slots;
    if (oneBit == otherBit) {
      slots = new Object[] {fork(one, oneHash, other, otherHash, shift + Node.BITS, owner)};
    } else {
      slots =
          Integer.compareUnsigned(oneBit, otherBit) < 0
              ? new Object[] {one, other}
              : new Object[] {other, one};
    }
    return new Node(oneBit | otherBit, slots, owner);
  }

  /** Replaces the present entry {@code old} with {@code fresh}, or removes it given null. */
  static Node replace(
      Node node,
      int shift,
      int hash,
      FixedEntry<?, ?> old,
      @Nullable FixedEntry<?, ?> fresh,
      @Nullable Owner owner) {
    int bit = Node.bit(hash, shift);
    Object slot = node.get(bit);
    Object replacement = fresh;
    if (slot instanceof Node child) {
      Node edited = replace(child, shift + Node.BITS, hash, old, fresh, owner);
      boolean idle = edited.slots.length == 1 && !(edited.slots[0] instanceof Node);
      replacement = idle ? edited.slots[0] : edited;
    } else if (slot instanceof Collisions collisions) {
      replacement = collisions.replace(old, fresh);
    }
    return node.with(bit, replacement, owner);
  }
}
