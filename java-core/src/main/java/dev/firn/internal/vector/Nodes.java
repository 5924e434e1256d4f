package dev.firn.internal.vector;

import org.jspecify.annotations.Nullable;

/**
 * Reads a tree. A node is a leaf (an array of elements), a dense branch (an array of dense nodes,
 * all full but the last) or a {@link Relaxed} branch. Its {@code shift} is five times its height.
 */
final class Nodes {
  static final int BITS = 5;
  static final int WIDTH = 1 << BITS;
  static final int MASK = WIDTH - 1;

  /** The fewest slots that a node off the tree's two edges may have. */
  static final int MIN_WIDTH = WIDTH / 2;

  /** Above this, an {@code int} index has no digit left to pick a child with. */
  static final int MAX_DENSE_SHIFT = 30;

  private Nodes() {}

  static Object[] slots(Object node) {
    return node instanceof Relaxed relaxed ? relaxed.children : (Object[]) node;
  }

  static int width(Object node) {
    return slots(node).length;
  }

  static int size(Object node, int shift) {
    if (node instanceof Relaxed relaxed) {
      return relaxed.size();
    }
    Object[] slots = (Object[]) node;
    int size = 0;
    for (; shift > 0; shift -= BITS) {
      size += (slots.length - 1) << shift;
      slots = (Object[]) slots[slots.length - 1];
    }
    return size + slots.length;
  }

  static @Nullable Object get(Object node, int shift, int index) {
    for (; node instanceof Relaxed relaxed; shift -= BITS) {
      int slot = relaxed.slotOf(index);
      index -= relaxed.start(slot);
      node = relaxed.children[slot];
    }
    return denseLeaf((Object[]) node, shift, index)[index & MASK];
  }

  /** Returns the leaf that holds {@code index}. */
  static @Nullable Object[] leaf(Object node, int shift, int index) {
    if (node instanceof Relaxed relaxed) {
      int slot = relaxed.slotOf(index);
      return leaf(relaxed.children[slot], shift - BITS, index - relaxed.start(slot));
    }
    return denseLeaf((Object[]) node, shift, index);
  }

  private static @Nullable Object[] denseLeaf(Object[] node, int shift, int index) {
    for (; shift > 0; shift -= BITS) {
      node = (Object[]) node[(index >>> shift) & MASK];
    }
    return node;
  }
}
