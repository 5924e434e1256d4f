package dev.firn;

import dev.firn.internal.ReadOnlyIterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The list iterators that cannot write. */
final class ListIterators {
  private ListIterators() {}

  private abstract static class Base<E extends @Nullable Object> extends ReadOnlyIterator<E>
      implements ListIterator<E> {
    @Override
    public final int previousIndex() {
      return nextIndex() - 1;
    }

    @Override
    public final void set(E element) {
      throw refusal("replacingAt(index, element)");
    }

    @Override
    public final void add(E element) {
      throw refusal("addingAt(index, element)");
    }
  }

  /** Reads an immutable list by index. */
  static final class Indexed<E extends @Nullable Object> extends Base<E> {
    private final List<E> list;
    private int index;

    Indexed(List<E> list, int index) {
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

  /** Reads through the iterator of a view's source. */
  static final class Guarded<E extends @Nullable Object> extends Base<E> {
    private final ListIterator<? extends E> source;

    Guarded(ListIterator<? extends E> source) {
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

  /** Reads a list of {@code size} elements backwards, through an iterator of it. */
  static final class Reversed<E extends @Nullable Object> extends Base<E> {
    private final ListIterator<E> forward;
    private final int size;

    Reversed(ListIterator<E> forward, int size) {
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
}
