package dev.firn.internal.structure.vector;

import org.jspecify.annotations.Nullable;

/**
 * Reads a tree. A node is a leaf (an array of elements), a dense branch (an array of dense nodes,
 * all full but the last) or a {@link RelaxedBranch} branch. Its {@code shift} is five times its
 * height.
 */
final class VectorNodes {
  /** The bits of an index that one level uses. */
  static final int BITS = 5;

  /** The most children in a branch, and the elements in a packed leaf. */
  static final int WIDTH = 1 << BITS;

  static final int MASK = WIDTH - 1;

  /**
   * A leaf may outgrow {@link #WIDTH}, so that an insert into a packed tree does not split every
   * level.
   */
  static final int MAX_LEAF = WIDTH + WIDTH / 2;

  /** A node with fewer slots than this is narrow. */
  static final int MIN_WIDTH = WIDTH / 2;

  /** Above this, an {@code int} index has no digit left to pick a child with. */
  static final int MAX_DENSE_SHIFT = 30;

  private VectorNodes() {}

  static Object[] slots(Object node) {
    return node instanceof RelaxedBranch relaxed ? relaxed.children : (Object[]) node;
  }

  static int width(Object node) {
    return slots(node).length;
  }

  static boolean isNarrow(Object node) {
    return width(node) < MIN_WIDTH;
  }

  static boolean isTooWide(Object node, int shift) {
    return width(node) > (shift == 0 ? MAX_LEAF : WIDTH);
  }

  /** Whether {@code node} can be the child of a dense branch, if it is full or the last. */
  static boolean isDense(Object node) {
    return node instanceof Object[] slots && slots.length <= WIDTH;
  }

  static int size(Object node, int shift) {
    if (node instanceof RelaxedBranch relaxed) {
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
    for (; node instanceof RelaxedBranch relaxed; shift -= BITS) {
      int slot = relaxed.slotOf(index);
      index -= relaxed.start(slot);
      node = relaxed.children[slot];
    }
    return shift == 0
        ? ((Object[]) node)[index]
        : denseLeaf((Object[]) node, shift, index)[index & MASK];
  }

  /** Returns the leaf that holds {@code index}. */
  static @Nullable Object[] leaf(Object node, int shift, int index) {
    for (; node instanceof RelaxedBranch relaxed; shift -= BITS) {
      int slot = relaxed.slotOf(index);
      index -= relaxed.start(slot);
      node = relaxed.children[slot];
    }
    return denseLeaf((Object[]) node, shift, index);
  }

  /** Returns how many elements come before {@code index} in its leaf. */
  static int offsetInLeaf(Object node, int shift, int index) {
    for (; node instanceof RelaxedBranch relaxed; shift -= BITS) {
      int slot = relaxed.slotOf(index);
      index -= relaxed.start(slot);
      node = relaxed.children[slot];
    }
    return shift == 0 ? index : index & MASK;
  }

  /**
   * The usual depths are spelled out, because setting up a loop costs the JIT more than they do.
   */
  private static @Nullable Object[] denseLeaf(Object[] node, int shift, int index) {
    for (; shift > 3 * BITS; shift -= BITS) {
      node = child(node, shift, index);
    }
    node = shift > 2 * BITS ? child(node, 3 * BITS, index) : node;
    node = shift > BITS ? child(node, 2 * BITS, index) : node;
    return shift > 0 ? child(node, BITS, index) : node;
  }

  private static Object[] child(Object[] node, int shift, int index) {
    return (Object[]) node[(index >>> shift) & MASK];
  }
}
