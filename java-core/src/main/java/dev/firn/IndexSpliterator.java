package dev.firn;

import static dev.firn.internal.Checks.named;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Splits a range of an immutable collection that has access by index, in halves. */
abstract class IndexSpliterator<E extends @Nullable Object> implements Spliterator<E> {
  private final int end;
  private int index;

  private IndexSpliterator(int index, int end) {
    this.index = index;
    this.end = end;
  }

  abstract E get(int at);

  abstract Iterator<E> iterator(int from, int to);

  abstract Spliterator<E> part(int from, int to);

  @Override
  public final boolean tryAdvance(Consumer<? super E> action) {
    named(action, "action");
    if (index == end) {
      return false;
    }
    action.accept(get(index++));
    return true;
  }

  @Override
  public final void forEachRemaining(Consumer<? super E> action) {
    named(action, "action");
    Iterator<E> rest = iterator(index, end);
    index = end;
    rest.forEachRemaining(action);
  }

  @Override
  public final @Nullable Spliterator<E> trySplit() {
    int from = index;
    index = (index + end) >>> 1;
    return from == index ? null : part(from, index);
  }

  @Override
  public final long estimateSize() {
    return (long) end - index;
  }

  @Override
  public int characteristics() {
    return ORDERED | IMMUTABLE | SIZED | SUBSIZED;
  }

  static final class OfList<E extends @Nullable Object> extends IndexSpliterator<E> {
    private final ImmutableList<E> list;

    OfList(ImmutableList<E> list, int from, int to) {
      super(from, to);
      this.list = list;
    }

    @Override
    E get(int at) {
      return list.get(at);
    }

    @Override
    Iterator<E> iterator(int from, int to) {
      return list.subList(from, to).iterator();
    }

    @Override
    Spliterator<E> part(int from, int to) {
      return new OfList<>(list, from, to);
    }
  }

  static final class Sorted<E extends @Nullable Object> extends IndexSpliterator<E> {
    private final BaseSortedSet<E> set;

    Sorted(BaseSortedSet<E> set, int from, int to) {
      super(from, to);
      this.set = set;
    }

    @Override
    E get(int at) {
      return set.elementAt(at);
    }

    @Override
    Iterator<E> iterator(int from, int to) {
      return set.tree().slice(from, to).keys();
    }

    @Override
    Spliterator<E> part(int from, int to) {
      return new Sorted<>(set, from, to);
    }

    @Override
    public int characteristics() {
      return super.characteristics() | DISTINCT | SORTED;
    }

    @Override
    public @Nullable Comparator<? super E> getComparator() {
      return set.comparator();
    }
  }
}
