package dev.firn.internal.view;

import dev.firn.internal.ReadOnlyListIterator;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** Reads through the iterator of a view's source. */
final class GuardedListIterator<E extends @Nullable Object> implements ReadOnlyListIterator<E> {
  private final ListIterator<? extends E> source;

  GuardedListIterator(ListIterator<? extends E> source) {
    this.source = source;
  }

  @Override
  public boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public E next() {
    return source.next();
  }

  @Override
  public boolean hasPrevious() {
    return source.hasPrevious();
  }

  @Override
  public E previous() {
    return source.previous();
  }

  @Override
  public int nextIndex() {
    return source.nextIndex();
  }
}
