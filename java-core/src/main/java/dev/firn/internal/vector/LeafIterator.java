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
  private int remaining;

  LeafIterator(Vector<E> vector) {
    this.vector = vector;
    leaf = vector.leafAt(0);
    remaining = vector.size();
  }

  @Override
  public boolean hasNext() {
    return remaining > 0;
  }

  @Override
  public E next() {
    if (slot >= leaf.length) {
      if (remaining == 0) {
        throw new NoSuchElementException();
      }
      leaf = vector.leafAt(vector.size() - remaining);
      slot = 0;
    }
    remaining--;
    return cast(leaf[slot++]);
  }
}
