package dev.firn.internal.hash;

import dev.firn.internal.Slots;
import org.jspecify.annotations.Nullable;

/**
 * A sparse array of 32 slots, of which only the occupied ones are stored. Both tries are made of
 * it.
 */
final class Node {
  static final int BITS = 5;
  static final int MASK = (1 << BITS) - 1;
  static final Node EMPTY = new Node(0, Slots.NONE, null);

  // Only the owner writes these two. Other threads reach a node through the final fields of a table
  // that was made after the last write.
  int bitmap;
  Object[] slots;
  final @Nullable Owner owner;

  Node(int bitmap, Object[] slots, @Nullable Owner owner) {
    this.bitmap = bitmap;
    this.slots = slots;
    this.owner = owner;
  }

  /** Returns the bit of the slot that {@code path} takes at the level {@code shift}. */
  static int bit(int path, int shift) {
    return 1 << ((path >>> shift) & MASK);
  }

  int indexOf(int bit) {
    return Integer.bitCount(bitmap & (bit - 1));
  }

  @Nullable Object get(int bit) {
    return (bitmap & bit) == 0 ? null : slots[indexOf(bit)];
  }

  /** Fills, replaces or (given null) empties a slot: in place if {@code editor} owns this node. */
  Node with(int bit, @Nullable Object value, @Nullable Owner editor) {
    int index = indexOf(bit);
    boolean inPlace = editor != null && editor.owns(this);
    int newBitmap = value == null ? bitmap & ~bit : bitmap | bit;
    Object[] newSlots;
    if (value == null) {
      newSlots = Slots.removed(slots, index);
    } else if (newBitmap != bitmap) {
      newSlots =
          index == slots.length
              ? Slots.appended(slots, value)
              : Slots.inserted(slots, index, value);
    } else if (inPlace) {
      slots[index] = value;
      return this;
    } else {
      newSlots = Slots.replaced(slots, index, value);
    }
    if (!inPlace) {
      return new Node(newBitmap, newSlots, editor);
    }
    bitmap = newBitmap;
    slots = newSlots;
    return this;
  }
}
