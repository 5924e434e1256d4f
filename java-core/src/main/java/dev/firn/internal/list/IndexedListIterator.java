package dev.firn.internal.list;

import dev.firn.internal.ReadOnlyListIterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Reads an immutable list by index. */
final class IndexedListIterator<E extends @Nullable Object> implements ReadOnlyListIterator<E> {
  private final List<E> list;
  private int index;

  IndexedListIterator(List<E> list, int index) {
    this.list = list;
    this.index = index;
  }

  @Override
  public boolean hasNext() {
    return index < list.size();
  }

  @Override
  public E next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return list.get(index++);
  }

  @Override
  public boolean hasPrevious() {
    return index > 0;
  }

  @Override
  public E previous() {
    if (!hasPrevious()) {
      throw new NoSuchElementException();
    }
    return list.get(--index);
  }

  @Override
  public int nextIndex() {
    return index;
  }
}
