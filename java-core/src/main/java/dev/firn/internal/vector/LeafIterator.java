package dev.firn.internal.vector;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.ReadOnlyIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a vector leaf by leaf. */
final class LeafIterator<E extends @Nullable Object> extends ReadOnlyIterator<E> {
  private final Vector<E> vector;
  private @Nullable Object[] leaf;
  private int slot;
  private int leafEnd;

  LeafIterator(Vector<E> vector) {
    this.vector = vector;
    leaf = vector.leafAt(0);
    leafEnd = leaf.length;
  }

  @Override
  public boolean hasNext() {
    return slot < leaf.length || nextLeaf();
  }

  @Override
  public E next() {
    if (slot >= leaf.length && !nextLeaf()) {
      throw new NoSuchElementException();
    }
    return cast(leaf[slot++]);
  }

  private boolean nextLeaf() {
    if (leafEnd == vector.size()) {
      return false;
    }
    leaf = vector.leafAt(leafEnd);
    leafEnd += leaf.length;
    slot = 0;
    return true;
  }
}
