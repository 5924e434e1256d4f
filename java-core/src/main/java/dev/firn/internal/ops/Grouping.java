package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.Partition;
import dev.firn.ReadOnlyCollection;
import dev.firn.internal.Checks;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sorts elements into groups, by key or by a test. */
public final class Grouping {
  private Grouping() {}

  public static <E extends @Nullable Object> Partition<E> partition(
      ReadOnlyCollection<E> source, Predicate<? super E> predicate) {
    checkNotNull(predicate, "predicate");
    ImmutableList.Builder<E> matching = ImmutableList.builder();
    ImmutableList.Builder<E> rest = ImmutableList.builder();
    source.forEach(element -> (predicate.test(element) ? matching : rest).add(element));
    return new Partition<>(matching.build(), rest.build());
  }

  public static <E extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      ImmutableMap<K, ImmutableList<V>> groupBy(
          ReadOnlyCollection<E> source,
          Function<? super E, ? extends K> keyOf,
          Function<? super E, ? extends V> valueOf) {
    checkNotNull(keyOf, "keyOf");
    checkNotNull(valueOf, "valueOf");
    ImmutableMap.Builder<K, ImmutableList.Builder<V>> groups = ImmutableMap.builder();
    for (E element : source) {
      groups
          .computeIfAbsent(keyOf.apply(element), key -> ImmutableList.builder())
          .add(valueOf.apply(element));
    }
    return groups.build().mapValues((key, group) -> group.build());
  }

  public static <E extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      ImmutableMap<K, V> associate(
          ReadOnlyCollection<E> source,
          Function<? super E, ? extends K> keyOf,
          Function<? super E, ? extends V> valueOf) {
    checkNotNull(keyOf, "keyOf");
    checkNotNull(valueOf, "valueOf");
    ImmutableMap.Builder<K, V> result = ImmutableMap.builder(Checks.capacityFor(source.size()));
    source.forEach(element -> result.put(keyOf.apply(element), valueOf.apply(element)));
    return result.build();
  }
}
