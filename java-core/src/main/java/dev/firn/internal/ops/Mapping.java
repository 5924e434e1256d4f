package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.CheckedFunction;
import dev.firn.ImmutableList;
import dev.firn.ReadOnlyCollection;
import dev.firn.internal.Checks;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a list from what a function gives for each element. */
public final class Mapping {
  private Mapping() {}

  public static <E extends @Nullable Object, R extends @Nullable Object>
      ImmutableList<R> mapIndexed(
          ReadOnlyCollection<E> source, BiFunction<Integer, ? super E, ? extends R> transform) {
    checkNotNull(transform, "transform");
    int[] index = {0};
    return source.<R>map(element -> transform.apply(index[0]++, element));
  }

  public static <E extends @Nullable Object, R> ImmutableList<R> mapNotNull(
      ReadOnlyCollection<E> source, Function<? super E, ? extends @Nullable R> transform) {
    checkNotNull(transform, "transform");
    return source.<R>mapMulti(
        (element, sink) -> {
          R result = transform.apply(element);
          if (result != null) {
            sink.accept(result);
          }
        });
  }

  public static <E extends @Nullable Object, R extends @Nullable Object, X extends Throwable>
      ImmutableList<R> flatMap(
          ReadOnlyCollection<E> source,
          CheckedFunction<? super E, ? extends Iterable<? extends R>, X> transform)
          throws X {
    checkNotNull(transform, "transform");
    ImmutableList.Builder<R> result = ImmutableList.builder();
    for (E element : source) {
      checkNotNull(transform.apply(element), "The result of transform").forEach(result::add);
    }
    return result.build();
  }

  public static <E extends @Nullable Object, R extends @Nullable Object> ImmutableList<R> mapMulti(
      ReadOnlyCollection<E> source, BiConsumer<? super E, ? super Consumer<R>> transform) {
    checkNotNull(transform, "transform");
    ImmutableList.Builder<R> result = ImmutableList.builder();
    Consumer<R> sink = result::add;
    source.forEach(element -> transform.accept(element, sink));
    return result.build();
  }

  public static <E extends @Nullable Object, T extends @Nullable Object, R extends @Nullable Object>
      ImmutableList<R> zip(
          ReadOnlyCollection<E> source,
          Iterable<? extends T> other,
          BiFunction<? super E, ? super T, ? extends R> transform) {
    checkNotNull(transform, "transform");
    Iterator<? extends T> theirs = checkNotNull(other, "other").iterator();
    ImmutableList.Builder<R> result =
        ImmutableList.builder(
            other instanceof Collection<?> sized
                ? Checks.capacityFor(Math.min(source.size(), sized.size()))
                : 0);
    for (Iterator<E> mine = source.iterator(); mine.hasNext() && theirs.hasNext(); ) {
      result.add(transform.apply(mine.next(), theirs.next()));
    }
    return result.build();
  }

  public static <
          E extends @Nullable Object, R extends @Nullable Object, C extends Collection<? super R>>
      C mapTo(
          ReadOnlyCollection<E> source, C destination, Function<? super E, ? extends R> transform) {
    checkNotNull(destination, "destination");
    checkNotNull(transform, "transform");
    source.forEach(element -> destination.add(transform.apply(element)));
    return destination;
  }
}
