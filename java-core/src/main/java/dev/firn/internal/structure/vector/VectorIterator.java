package dev.firn.internal.structure.vector;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.ReadOnlyIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a vector leaf by leaf. */
final class VectorIterator<E extends @Nullable Object> implements ReadOnlyIterator<E> {
  private final Vector<E> vector;
  private final int size;

  /** The leaf that is being read. */
  private @Nullable Object[] leaf;

  /** Found one leaf early, so that it comes from memory while {@link #leaf} is being read. */
  private @Nullable Object[] ahead;

  /** The index of the first element in {@link #leaf}. */
  private int leafStart;

  /** The index just after its last. */
  private int leafEnd;

  /** The index of the next element. */
  private int index;

  VectorIterator(Vector<E> vector) {
    this.vector = vector;
    size = vector.size();
    leaf = vector.leafAt(0);
    leafEnd = leaf.length;
    ahead = vector.leafAt(leafEnd);
  }

  @Override
  public boolean hasNext() {
    return index < size;
  }

  @Override
  public E next() {
    if (index == leafEnd) {
      if (index == size) {
        throw new NoSuchElementException();
      }
      leaf = ahead;
      leafStart = index;
      leafEnd = index + leaf.length;
      ahead = vector.leafAt(leafEnd);
    }
    return cast(leaf[index++ - leafStart]);
  }
}
