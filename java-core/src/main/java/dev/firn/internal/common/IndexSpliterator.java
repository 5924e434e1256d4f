package dev.firn.internal.common;

import static dev.firn.internal.Checks.checkNotNull;

import java.util.Comparator;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Splits a range of an immutable collection that has access by index, in halves. */
public final class IndexSpliterator<E extends @Nullable Object> implements Spliterator<E> {
  /** What is being split. */
  public record Source<E extends @Nullable Object>(
      IntFunction<E> elementAt,
      BiFunction<Integer, Integer, Iterable<E>> range,
      int characteristics,
      @Nullable Comparator<? super E> comparator) {}

  private final Source<E> source;
  private final int end;
  private int index;

  public IndexSpliterator(Source<E> source, int index, int end) {
    this.source = source;
    this.index = index;
    this.end = end;
  }

  @Override
  public boolean tryAdvance(Consumer<? super E> action) {
    checkNotNull(action, "action");
    if (index == end) {
      return false;
    }
    action.accept(source.elementAt.apply(index++));
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super E> action) {
    checkNotNull(action, "action");
    Iterable<E> rest = source.range.apply(index, end);
    index = end;
    rest.forEach(action);
  }

  @Override
  public @Nullable Spliterator<E> trySplit() {
    int from = index;
    index = (index + end) >>> 1;
    return from == index ? null : new IndexSpliterator<>(source, from, index);
  }

  @Override
  public long estimateSize() {
    return (long) end - index;
  }

  @Override
  public int characteristics() {
    return ORDERED | IMMUTABLE | SIZED | SUBSIZED | source.characteristics;
  }

  @Override
  public @Nullable Comparator<? super E> getComparator() {
    if (!hasCharacteristics(SORTED)) {
      throw new IllegalStateException("These elements are not sorted");
    }
    return source.comparator;
  }
}
