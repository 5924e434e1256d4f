package dev.firn.benchmarks;

import static dev.firn.benchmarks.Job.time;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.benchmarks.Job.Operation;
import java.time.Month;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Both ends of a list, tiny maps, and keys that are not strings. Each job has one size. */
final class EverydayJobs {
  private record Copying(String name, UnaryOperator<Map<Object, Object>> copy)
      implements Job.Named {
    /**
     * Looks up the keys of a second map from {@code source}, which are equal to the stored ones.
     */
    Operation getting(Supplier<Map<Object, Object>> source, Data data) {
      Map<Object, Object> map = copy.apply(source.get());
      List<Object> keys = List.copyOf(source.get().keySet());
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
        Job.bytes(
                "Grown tiny map",
                1.2,
                List.of(
                    new Copying("Firn", EverydayJobs::grown),
                    new Copying("copied", ImmutableMap::copyOf)),
                (lib, data) -> lib.copy.apply(toSelf(data.keys)))
            .at(8),
        time(
                "Copied map of enums: get",
                3,
                copying,
                (lib, data) -> lib.getting(EverydayJobs::months, data))
            .at(12),
        time(
                "Copied map of consecutive integers: get",
                1.2,
                copying,
                (lib, data) ->
                    lib.getting(() -> toSelf(ImmutableList.fill(data.keys.size(), i -> i)), data))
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
