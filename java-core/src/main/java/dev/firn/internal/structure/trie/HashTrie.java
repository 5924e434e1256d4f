package dev.firn.internal.structure.trie;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.structure.Keys;
import dev.firn.internal.structure.collision.SecretHash;
import org.jspecify.annotations.Nullable;

/**
 * Finds entries by key: a trie on five bits of the hash at a time. A slot holds an entry, a {@link
 * Collisions} or a further {@link Node}. Edits run user code on the way down, and write only on the
 * way back up.
 */
final class HashTrie {
  private HashTrie() {}

  static int hash(@Nullable Object key) {
    int hash = Keys.hashCodeOf(key);
    return hash ^ (hash >>> 16);
  }

  static @Nullable FixedEntry<?, ?> find(Node node, int hash, @Nullable Object key) {
    int bit = Node.bit(hash, 0);
    for (int shift = Node.BITS; node.hasChild(bit); shift += Node.BITS) {
      node = node.child(bit);
      bit = Node.bit(hash, shift);
    }
    Object slot = node.get(bit);
    if (slot instanceof FixedEntry<?, ?> entry) {
      return Keys.equal(key, entry.getKey()) ? entry : null;
    }
    return slot instanceof Collisions collisions && collisions.hash == hash
        ? collisions.find(key)
        : null;
  }

  /** Adds an entry whose key is absent. A {@code secret} trie holds keys by their second hash. */
  static Node insert(
      Node node,
      int shift,
      int hash,
      FixedEntry<?, ?> entry,
      boolean secret,
      @Nullable EditToken token) {
    int bit = Node.bit(hash, shift);
    if (node.hasChild(bit)) {
      return node.withChild(
          bit, insert(node.child(bit), shift + Node.BITS, hash, entry, secret, token), token);
    }
    Object slot = node.get(bit);
    Object filled;
    if (slot == null) {
      filled = entry;
    } else {
      int slotHash = hashOfSlot(slot, secret);
      filled =
          slotHash == hash
              ? Collisions.of(hash, slot, secret).with(entry, secret, token)
              : fork(slot, slotHash, entry, hash, shift + Node.BITS, token);
    }
    return node.with(bit, filled, token);
  }

  /** Returns the hash of what is in a slot, which is not a node. */
  static int hashOfSlot(Object slot, boolean secret) {
    if (slot instanceof Collisions collisions) {
      return collisions.hash;
    }
    Object key = ((FixedEntry<?, ?>) slot).getKey();
    return secret ? SecretHash.ofKey(key) : hash(key);
  }

  /** Returns the nodes that lead to where two different hashes part. */
  private static Node fork(
      Object one, int oneHash, Object other, int otherHash, int shift, @Nullable EditToken token) {
    int oneBit = Node.bit(oneHash, shift);
    int otherBit = Node.bit(otherHash, shift);
    Object[] slots;
    if (oneBit == otherBit) {
      slots = new Object[] {fork(one, oneHash, other, otherHash, shift + Node.BITS, token)};
    } else {
      slots =
          Integer.compareUnsigned(oneBit, otherBit) < 0
              ? new Object[] {one, other}
              : new Object[] {other, one};
    }
    return Node.of(oneBit | otherBit, slots, token);
  }

  /** Replaces the present entry {@code old} with {@code fresh}, or removes it given null. */
  static Node replace(
      Node node,
      int shift,
      int hash,
      FixedEntry<?, ?> old,
      @Nullable FixedEntry<?, ?> fresh,
      @Nullable EditToken token) {
    int bit = Node.bit(hash, shift);
    if (node.hasChild(bit)) {
      Node edited = replace(node.child(bit), shift + Node.BITS, hash, old, fresh, token);
      boolean idle = edited.branches == 0 && edited.slots.length == 1;
      return idle ? node.with(bit, edited.slots[0], token) : node.withChild(bit, edited, token);
    }
    return node.with(
        bit,
        node.get(bit) instanceof Collisions collisions
            ? collisions.replace(old, fresh, token)
            : fresh,
        token);
  }
}
