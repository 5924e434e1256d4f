package dev.firn.internal.structure.trie;

import org.jspecify.annotations.Nullable;

/**
 * Finds entries by position: a trie on five bits at a time, highest first, whose leaves hold the
 * entries. It is sparse, so a removal leaves no tombstone and no empty node.
 */
final class OrderTrie {
  private OrderTrie() {}

  /**
   * Puts {@code value} (or nothing, given null) in the slot of {@code position} at the level {@code
   * level}.
   */
  static Node set(
      Node node,
      int shift,
      int position,
      int level,
      @Nullable Object value,
      @Nullable EditToken token) {
    int bit = Node.bit(position, shift);
    if (shift == level) {
      return node.with(bit, value, token);
    }
    if (!node.hasChild(bit)) {
      return node.with(
          bit, set(Node.EMPTY, shift - Node.BITS, position, level, value, token), token);
    }
    Node edited = set(node.child(bit), shift - Node.BITS, position, level, value, token);
    return edited.bitmap == 0 ? node.with(bit, null, token) : node.withChild(bit, edited, token);
  }

  /** Returns the node at the level {@code level} that covers {@code position}, or an empty one. */
  static Node nodeAt(Node node, int shift, int position, int level) {
    for (; shift > level; shift -= Node.BITS) {
      int bit = Node.bit(position, shift);
      node = node.hasChild(bit) ? node.child(bit) : Node.EMPTY;
    }
    return node;
  }

  /** Returns the first leaf with an entry at or after {@code position}, or null. */
  static @Nullable Node leafFrom(Node node, int shift, int position) {
    int bit = Node.bit(position, shift);
    int index = node.indexOf(bit);
    if (shift == 0) {
      return index < node.slots.length ? node : null;
    }
    if ((node.bitmap & bit) != 0) {
      Node leaf = leafFrom((Node) node.slots[index++], shift - Node.BITS, position);
      if (leaf != null) {
        return leaf;
      }
    }
    return index < node.slots.length
        ? leafFrom((Node) node.slots[index], shift - Node.BITS, 0)
        : null;
  }
}
