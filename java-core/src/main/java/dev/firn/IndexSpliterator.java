package dev.firn;

import static dev.firn.internal.Checks.named;

import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Splits a range of an immutable list in halves. */
final class IndexSpliterator<E extends @Nullable Object> implements Spliterator<E> {
  private final ImmutableList<E> list;
  private final int end;
  private int index;

  IndexSpliterator(ImmutableList<E> list, int index, int end) {
    this.list = list;
    this.index = index;
    this.end = end;
  }

  @Override
  public boolean tryAdvance(Consumer<? super E> action) {
    named(action, "action");
    if (index == end) {
      return false;
    }
    action.accept(list.get(index++));
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super E> action) {
    ImmutableList<E> rest = list.subList(index, end);
    index = end;
    rest.forEach(action);
  }

  @Override
  public @Nullable Spliterator<E> trySplit() {
    int from = index;
    index = (index + end) >>> 1;
    return from == index ? null : new IndexSpliterator<>(list, from, index);
  }

  @Override
  public long estimateSize() {
    return end - index;
  }

  @Override
  public int characteristics() {
    return ORDERED | IMMUTABLE | SIZED | SUBSIZED;
  }
}
