package dev.firn.internal.view;

import dev.firn.internal.ReadOnlyListIterator;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** Reads a list of {@code size} elements backwards, through an iterator of it. */
final class ReversedListIterator<E extends @Nullable Object> implements ReadOnlyListIterator<E> {
  private final ListIterator<E> forward;
  private final int size;

  ReversedListIterator(ListIterator<E> forward, int size) {
    this.forward = forward;
    this.size = size;
  }

  @Override
  public boolean hasNext() {
    return forward.hasPrevious();
  }

  @Override
  public E next() {
    return forward.previous();
  }

  @Override
  public boolean hasPrevious() {
    return forward.hasNext();
  }

  @Override
  public E previous() {
    return forward.next();
  }

  @Override
  public int nextIndex() {
    return size - forward.nextIndex();
  }
}
