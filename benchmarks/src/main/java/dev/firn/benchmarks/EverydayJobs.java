package dev.firn.benchmarks;

import static dev.firn.benchmarks.Job.making;
import static dev.firn.benchmarks.Job.time;

import clojure.lang.IPersistentMap;
import clojure.lang.PersistentArrayMap;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.benchmarks.Job.Operation;
import java.time.Month;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import kotlin.Pair;
import kotlin.collections.MapsKt;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentMap;

/** Both ends of a list, tiny maps, and keys that are not strings. Each job has one size. */
final class EverydayJobs {
  /** A library's map, for a few keys of any type. */
  private record Tiny<M>(String name, Function<Map<Object, Object>, M> copy, Put<M> put)
      implements Job.Named {
    Operation growing(List<?> keys) {
      M empty = copy.apply(Map.of());
      return making(
          () -> {
            M map = empty;
            for (Object key : keys) {
              map = put.put(map, key, key);
            }
            return map;
          });
    }

    Operation replacing(List<?> keys) {
      M grown = copy.apply(Map.of());
      for (Object key : keys) {
        grown = put.put(grown, key, key);
      }
      M map = grown;
      return sink -> {
        for (Object key : keys) {
          sink.consume(put.put(map, key, "new"));
        }
      };
    }

    Operation copyingAndPutting(List<?> keys) {
      Map<Object, Object> source = toSelf(keys.subList(1, keys.size()));
      return making(() -> put.put(copy.apply(source), keys.get(0), "new"));
    }
  }

  private interface Put<M> {
    M put(M map, Object key, Object value);
  }

  private record Copying(String name, UnaryOperator<Map<Object, Object>> copy)
      implements Job.Named {
    Operation getting(Map<Object, Object> source, Data data) {
      Map<Object, Object> map = copy.apply(source);
      List<Object> keys = List.copyOf(source.keySet());
      Object[] reads = Arrays.stream(data.reads).mapToObj(keys::get).toArray();
      return sink -> {
        for (Object key : reads) {
          sink.consume(map.get(key));
        }
      };
    }
  }

  private EverydayJobs() {}

  private static Map<Object, Object> toSelf(List<?> keys) {
    Map<Object, Object> map = new LinkedHashMap<>();
    keys.forEach(key -> map.put(key, key));
    return map;
  }

  static List<Job> all() {
    ImmutableList<ListLibrary<?>> deques =
        ImmutableList.of(
            new ListLibrary.Firn(), new ListLibrary.Scala(), new ListLibrary.Bifurcan());
    List<Tiny<?>> tiny =
        List.of(
            new Tiny<ImmutableMap<Object, Object>>(
                "Firn", ImmutableMap::copyOf, ImmutableMap::putting),
            new Tiny<IPersistentMap>("Clojure", PersistentArrayMap::create, IPersistentMap::assoc),
            new Tiny<PersistentMap<Object, Object>>(
                "kotlinx", ExtensionsKt::toPersistentMap, PersistentMap::putting),
            new Tiny<Map<Object, Object>>(
                "stdlib",
                MapsKt::toMap,
                (map, key, value) -> MapsKt.plus(map, new Pair<>(key, value))));
    List<Copying> copying =
        List.of(
            new Copying("Firn", ImmutableMap::copyOf),
            new Copying("Guava", com.google.common.collect.ImmutableMap::copyOf));
    return List.of(
        time("List: addingFirst", 1.2, deques, ListLibrary::prepending).at(10_000),
        time("List: a queue", 1.2, deques, ListLibrary::queueing).at(10_000),
        time(
                "List: remove the last",
                1.1,
                deques.adding(new ListLibrary.Kotlinx()),
                ListLibrary::popping)
            .at(10_000),
        time("Grown list: forEach", 1.1, deques.take(2), EverydayJobs::visiting).at(10_000),
        time("Tiny map: growing it", 1.2, tiny, (lib, data) -> lib.growing(data.keys)).at(6),
        time("Tiny map: replace a value", 1.2, tiny, (lib, data) -> lib.replacing(data.keys)).at(6),
        time(
                "Tiny map: copy five and put one",
                1.2,
                tiny,
                (lib, data) -> lib.copyingAndPutting(data.keys))
            .at(6),
        Job.bytes(
                "Grown tiny map",
                1.2,
                List.of(
                    new Copying("Firn", EverydayJobs::grown),
                    new Copying("copied", ImmutableMap::copyOf)),
                (lib, data) -> lib.copy.apply(toSelf(data.keys)))
            .at(8),
        time("Copied map of enums: get", 3, copying, (lib, data) -> lib.getting(months(), data))
            .at(12),
        time(
                "Copied map of consecutive integers: get",
                1.2,
                copying,
                (lib, data) ->
                    lib.getting(toSelf(ImmutableList.fill(data.keys.size(), i -> i)), data))
            .at(10_000));
  }

  private static <L> Operation visiting(ListLibrary<L> library, Data data) {
    return library.visiting(library.make(data, true));
  }

  private static Map<Object, Object> grown(Map<Object, Object> source) {
    ImmutableMap<Object, Object> map = ImmutableMap.of();
    for (Map.Entry<Object, Object> entry : source.entrySet()) {
      map = map.putting(entry.getKey(), entry.getValue());
    }
    return map;
  }

  /** Of an {@code EnumMap}, Guava makes a map that is an array by ordinal. */
  @SuppressWarnings("unchecked") // It is only read.
  private static Map<Object, Object> months() {
    Map<Month, Month> months = new EnumMap<>(Month.class);
    Arrays.stream(Month.values()).forEach(month -> months.put(month, month));
    return (Map<Object, Object>) (Map<?, ?>) months;
  }
}
