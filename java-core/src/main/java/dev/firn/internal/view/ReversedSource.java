package dev.firn.internal.view;

import java.util.AbstractSequentialList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** The source of a reversed view: a live list, read from its end. It is never handed out. */
final class ReversedSource<E extends @Nullable Object> extends AbstractSequentialList<E> {
  private final List<E> forward;

  ReversedSource(List<E> forward) {
    this.forward = forward;
  }

  @Override
  public int size() {
    return forward.size();
  }

  @Override
  public E get(int index) {
    return forward.get(size() - 1 - index);
  }

  @Override
  public ListIterator<E> listIterator(int index) {
    int size = size();
    return new ReversedListIterator<>(forward.listIterator(size - index), size);
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return forward.contains(element);
  }

  @Override
  public boolean containsAll(Collection<?> elements) {
    return forward.containsAll(elements);
  }

  @Override
  @SuppressWarnings("NullAway") // The JDK does not say that this array may hold null.
  public @Nullable Object[] toArray() {
    @Nullable Object[] elements = forward.toArray();
    Collections.reverse(Arrays.asList(elements));
    return elements;
  }
}
