package dev.firn.testing;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Every way of making each type with given contents. The suites run on all of them. */
public final class Ways {
  public record Way<S, T>(String name, Function<S, T> maker) {
    public T make(S contents) {
      return maker.apply(contents);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private Ways() {}

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // A filler is removed before anyone reads it.
  private static <E> E filler(int i) {
    return (E) new Key(i, i);
  }

  public static <E> List<Way<List<E>, ImmutableList<E>>> lists() {
    return List.of(
        new Way<>("copied list", ImmutableList::copyOf),
        new Way<>(
            "collected list", from -> from.parallelStream().collect(ImmutableList.collector())),
        new Way<>(
            "grown list",
            from -> {
              ImmutableList<E> list = ImmutableList.of();
              for (E element : from) {
                list = list.adding(element);
              }
              return list;
            }),
        new Way<>(
            "prepended list",
            from -> {
              ImmutableList<E> list = ImmutableList.of();
              for (int i = from.size() - 1; i >= 0; i--) {
                list = list.addingFirst(from.get(i));
              }
              return list;
            }),
        new Way<>(
            "queue",
            from -> {
              ImmutableList<E> list = ImmutableList.fill(100, Ways::filler);
              for (E element : from) {
                list = list.adding(element);
              }
              for (int i = 0; i < 100; i++) {
                list = list.removingAt(0);
              }
              return list;
            }),
        new Way<>(
            "sliced list",
            from ->
                ImmutableList.<E>fill(1023, Ways::filler)
                    .addingAll(from)
                    .addingAll(ImmutableList.<E>fill(200, Ways::filler))
                    .subList(1023, 1023 + from.size())),
        new Way<>(
            "reversed list",
            from ->
                ImmutableList.<E>fill(from.size(), i -> from.get(from.size() - 1 - i)).reversed()));
  }

  public static <E> List<Way<List<E>, ImmutableSet<E>>> sets() {
    return List.of(
        new Way<>("copied set", ImmutableSet::copyOf),
        new Way<>("collected set", from -> from.parallelStream().collect(ImmutableSet.collector())),
        new Way<>(
            "grown set",
            from -> {
              ImmutableSet<E> set = ImmutableSet.of();
              for (E element : from) {
                set = set.adding(element);
              }
              return set;
            }),
        new Way<>(
            "shrunk set",
            from -> {
              List<E> extra = ImmutableList.fill(63, i -> filler(~i));
              return ImmutableSet.copyOf(extra).addingAll(from).removingAll(extra);
            }),
        new Way<>("key set", from -> ImmutableMap.copyOf(Numbers.toSelf(from)).keySet()),
        new Way<>(
            "updated entry set",
            from -> Ways.<E>entries().addingAll(from).removing(Map.entry(0, 0))));
  }

  @SuppressWarnings("unchecked") // As Kotlin's covariance allows.
  private static <E> ImmutableSet<E> entries() {
    return (ImmutableSet<E>) ImmutableMap.of(0, 0).entrySet();
  }

  public static <K, V> List<Way<Map<K, V>, ImmutableMap<K, V>>> maps() {
    return List.of(
        new Way<>("copied map", ImmutableMap::copyOf),
        new Way<>(
            "grown map",
            from -> {
              ImmutableMap<K, V> map = ImmutableMap.of();
              for (Map.Entry<K, V> entry : from.entrySet()) {
                map = map.putting(entry.getKey(), entry.getValue());
              }
              return map;
            }),
        new Way<>(
            "shrunk map",
            from -> {
              List<K> extra = ImmutableList.fill(63, i -> filler(~i));
              ImmutableMap.Builder<K, V> builder = ImmutableMap.builder();
              extra.forEach(key -> builder.put(key, null));
              return builder.build().puttingAll(from).removingAll(extra);
            }));
  }

  public static <E> List<Way<List<E>, ImmutableList.Builder<E>>> listBuilders() {
    return List.of(
        new Way<>("new list builder", from -> ImmutableList.<E>builder().appendAll(from)),
        new Way<>("continued list builder", from -> ImmutableList.copyOf(from).toBuilder()),
        new Way<>(
            "reversed list builder",
            from ->
                ImmutableList.<E>fill(from.size(), i -> from.get(from.size() - 1 - i))
                    .reversed()
                    .toBuilder()),
        new Way<>(
            "half-built list builder",
            from ->
                ImmutableList.copyOf(from.subList(0, from.size() / 2)).toBuilder()
                    .appendAll(from.subList(from.size() / 2, from.size()))));
  }

  public static <E> List<Way<List<E>, ImmutableSet.Builder<E>>> setBuilders() {
    return List.of(
        new Way<>("new set builder", from -> ImmutableSet.<E>builder(from.size()).appendAll(from)),
        new Way<>("continued set builder", from -> ImmutableSet.copyOf(from).toBuilder()),
        new Way<>(
            "entry set builder",
            from -> Ways.<E>entries().removing(Map.entry(0, 0)).toBuilder().appendAll(from)),
        new Way<>(
            "owning set builder",
            from -> {
              ImmutableSet.Builder<E> builder =
                  ImmutableSet.<E>of().adding(filler(-1)).toBuilder().appendAll(from);
              builder.remove(filler(-1));
              return builder;
            }));
  }

  public static <K, V> List<Way<Map<K, V>, ImmutableMap.Builder<K, V>>> mapBuilders() {
    return List.of(
        new Way<>(
            "new map builder", from -> ImmutableMap.<K, V>builder(from.size()).appendAll(from)),
        new Way<>("continued map builder", from -> ImmutableMap.copyOf(from).toBuilder()),
        new Way<>(
            "owning map builder",
            from -> {
              ImmutableMap.Builder<K, V> builder =
                  ImmutableMap.<K, V>of(filler(-1), null).toBuilder().appendAll(from);
              builder.remove(filler(-1));
              return builder;
            }));
  }

  public static <E> List<Way<List<E>, ImmutableSortedSet<E>>> sortedSets(
      Comparator<? super E> order) {
    return List.of(
        new Way<>("copied sorted set", from -> ImmutableSortedSet.copyOf(order, from)),
        new Way<>(
            "grown sorted set",
            from ->
                ImmutableList.copyOf(from)
                    .fold(ImmutableSortedSet.<E>of(order), ImmutableSortedSet::adding)),
        new Way<>(
            "descending sorted set",
            from ->
                from.parallelStream()
                    .collect(ImmutableSortedSet.<E>collector(Collections.reverseOrder(order)))
                    .descendingSet()));
  }

  public static <K, V> List<Way<Map<K, V>, ImmutableSortedMap<K, V>>> sortedMaps(
      Comparator<? super K> order) {
    return List.of(
        new Way<>("copied sorted map", from -> ImmutableSortedMap.copyOf(order, from)),
        new Way<>(
            "grown, descending sorted map",
            from ->
                ReadOnlyMap.viewOf(from)
                    .entrySet()
                    .fold(
                        ImmutableSortedMap.<K, V>of(Collections.reverseOrder(order))
                            .descendingMap(),
                        (map, entry) -> map.putting(entry.getKey(), entry.getValue()))));
  }

  public static <E> List<Way<List<E>, ImmutableSortedSet.Builder<E>>> sortedSetBuilders(
      Comparator<? super E> order) {
    return List.of(
        new Way<>(
            "new sorted set builder",
            from -> ImmutableSortedSet.<E>builder(order, from.size()).appendAll(from)),
        new Way<>(
            "sorted key set builder",
            from ->
                ImmutableSortedMap.<E, E>copyOf(order, Numbers.toSelf(from)).keySet().toBuilder()));
  }

  public static <K, V> List<Way<Map<K, V>, ImmutableSortedMap.Builder<K, V>>> sortedMapBuilders(
      Comparator<? super K> order) {
    return List.of(
        new Way<>(
            "new sorted map builder",
            from -> ImmutableSortedMap.<K, V>builder(order).appendAll(from)),
        new Way<>(
            "continued sorted map builder",
            from -> ImmutableSortedMap.<K, V>copyOf(order, from).toBuilder()));
  }

  /** Runs {@code check} once for each way, as a test of its own. */
  public static <S, T> Stream<DynamicTest> each(
      List<Way<S, T>> ways, org.junit.jupiter.api.function.ThrowingConsumer<Way<S, T>> check) {
    return DynamicTest.stream(ways.stream(), Way::name, check);
  }
}
