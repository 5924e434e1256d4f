package dev.firn.internal.structure.trie;

import dev.firn.internal.Slots;
import org.jspecify.annotations.Nullable;

/**
 * A sparse array of 32 slots, of which only the occupied ones are stored. Both tries are made of
 * it.
 */
sealed class Node {
  /** The bits of a hash or a position that one level uses. */
  static final int BITS = 5;

  static final int MASK = (1 << BITS) - 1;
  static final Node EMPTY = new Node(0, 0, Slots.NONE);

  // Only the builder that owns a node writes its fields. Other threads reach a node through the
  // final fields of a table that was made after the last write.

  /** A bit for each of the 32 slots that is occupied. */
  int bitmap;

  /** The slots that hold nodes, so that a search knows its way before a slot comes from memory. */
  int branches;

  /** What the occupied slots hold, in rising order, with no gaps. */
  Object[] slots;

  /** A node that a builder made. The others save the bytes. */
  static final class Owned extends Node {
    final EditToken token;

    private Owned(int bitmap, int branches, Object[] slots, EditToken token) {
      super(bitmap, branches, slots);
      this.token = token;
    }
  }

  private Node(int bitmap, int branches, Object[] slots) {
    this.bitmap = bitmap;
    this.branches = branches;
    this.slots = slots;
  }

  static Node of(int bitmap, Object[] slots, @Nullable EditToken token) {
    int branches = 0;
    int rest = bitmap;
    for (Object slot : slots) {
      branches |= slot instanceof Node ? Integer.lowestOneBit(rest) : 0;
      rest &= rest - 1;
    }
    return of(bitmap, branches, slots, token);
  }

  static Node of(int bitmap, int branches, Object[] slots, @Nullable EditToken token) {
    return token == null
        ? new Node(bitmap, branches, slots)
        : new Owned(bitmap, branches, slots, token);
  }

  /** Returns the bit of the slot that {@code path} takes at the level {@code shift}. */
  static int bit(int path, int shift) {
    return 1 << ((path >>> shift) & MASK);
  }

  static int indexOf(int bitmap, int bit) {
    return Integer.bitCount(bitmap & (bit - 1));
  }

  final int indexOf(int bit) {
    return indexOf(bitmap, bit);
  }

  final @Nullable Object get(int bit) {
    return (bitmap & bit) == 0 ? null : slots[indexOf(bit)];
  }

  final boolean hasChild(int bit) {
    return (branches & bit) != 0;
  }

  /** Returns the node in a slot that has one. */
  final Node child(int bit) {
    return (Node) slots[indexOf(bit)];
  }

  /** Fills, replaces or (given null) empties a slot: in place if {@code token} owns this node. */
  final Node with(int bit, @Nullable Object value, @Nullable EditToken token) {
    int index = indexOf(bit);
    if (value == null) {
      return edited(bitmap & ~bit, branches & ~bit, Slots.removed(slots, index), token);
    }
    int newBranches = value instanceof Node ? branches | bit : branches & ~bit;
    if ((bitmap & bit) != 0) {
      return replaced(index, value, newBranches, token);
    }
    Object[] longer =
        index == slots.length ? Slots.appended(slots, value) : Slots.inserted(slots, index, value);
    return edited(bitmap | bit, newBranches, longer, token);
  }

  /** Like {@link #with}, for a slot that holds a node before and after. */
  final Node withChild(int bit, Node child, @Nullable EditToken token) {
    return replaced(indexOf(bit), child, branches, token);
  }

  private boolean isOwnedBy(@Nullable EditToken token) {
    return token != null && token.owns(this);
  }

  private Node replaced(int index, Object value, int newBranches, @Nullable EditToken token) {
    if (!isOwnedBy(token)) {
      return of(bitmap, newBranches, Slots.replaced(slots, index, value), token);
    }
    if (slots[index] != value) { // A store would cost the garbage collector more than this test.
      slots[index] = value;
      branches = newBranches;
    }
    return this;
  }

  private Node edited(
      int newBitmap, int newBranches, Object[] newSlots, @Nullable EditToken token) {
    if (!isOwnedBy(token)) {
      return of(newBitmap, newBranches, newSlots, token);
    }
    bitmap = newBitmap;
    branches = newBranches;
    slots = newSlots;
    return this;
  }
}
