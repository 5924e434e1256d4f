package dev.firn.internal;

import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** The parent of every list iterator that cannot write. */
public interface ReadOnlyListIterator<E extends @Nullable Object>
    extends ReadOnlyIterator<E>, ListIterator<E> {
  @Override
  default int previousIndex() {
    return nextIndex() - 1;
  }

  @Override
  default void remove() {
    ReadOnlyIterator.super.remove();
  }

  @Override
  default void set(E element) {
    throw ReadOnlyIterator.refusal("replacingAt(index, element)");
  }

  @Override
  default void add(E element) {
    throw ReadOnlyIterator.refusal("addingAt(index, element)");
  }
}
