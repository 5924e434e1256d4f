package dev.firn.benchmarks;

import static dev.firn.benchmarks.Job.NONE;
import static dev.firn.benchmarks.Job.duel;
import static dev.firn.benchmarks.Job.making;
import static dev.firn.benchmarks.Job.time;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.benchmarks.Job.Operation;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentList;
import kotlinx.collections.immutable.PersistentMap;

/** Jobs that go beyond one collection's own API: views, builders and hard cases. */
final class MixedJobs {
  private MixedJobs() {}

  static List<Job> all() {
    List<ListLibrary<?>> listViews =
        List.of(
            new ListLibrary.Fixed("Firn", ReadOnlyList::viewOf),
            new ListLibrary.Fixed("JDK", Collections::unmodifiableList));
    List<MapLibrary<?>> mapViews =
        List.of(
            MapLibrary.fixed("Firn", ReadOnlyMap::viewOf),
            MapLibrary.fixed("JDK", Collections::unmodifiableMap));
    return List.of(
        time("List view: get", 1.1, listViews, (lib, data) -> lib.getting(data, false)).at(1000),
        time("List view: iterate", 1.1, listViews, (lib, data) -> lib.iterating(data, false))
            .at(1000),
        time("Map view: get", 1.1, mapViews, (lib, data) -> lib.getting(data, false)).at(1000),
        time("Map view: iterate", 1.1, mapViews, (lib, data) -> lib.iterating(data, false))
            .at(1000),
        duel(
            "List builder: a batch of edits",
            1.1,
            data -> {
              ImmutableList<String> list = ImmutableList.copyOf(data.keys);
              return making(() -> edit(list.toBuilder(), data).build());
            },
            "kotlinx",
            data -> {
              PersistentList<String> list = ExtensionsKt.toPersistentList(data.keys);
              return making(() -> edit(list.builder(), data).build());
            }),
        duel(
            "Map builder: a batch of edits",
            1.1,
            data -> {
              ImmutableMap<String, String> map = ImmutableMap.copyOf(data.pairs);
              return making(() -> edit(map.toBuilder(), data).build());
            },
            "kotlinx",
            data -> {
              PersistentMap<String, String> map = ExtensionsKt.toPersistentMap(data.pairs);
              return making(() -> edit(map.builder(), data).build());
            }),
        duel(
                "Copied, grown and sliced lists at one call site",
                NONE,
                data ->
                    readMixed(
                        data,
                        new ListLibrary.Firn().make(data, false),
                        new ListLibrary.Firn().make(data, true)),
                "kotlinx",
                data ->
                    readMixed(
                        data,
                        ExtensionsKt.toPersistentList(data.keys),
                        new ListLibrary.Kotlinx().make(data, true)))
            .at(1000),
        duel(
            "List: copyOf and its first update",
            NONE,
            data -> making(() -> ImmutableList.copyOf(data.keys).adding("new")),
            "copyOf alone",
            data -> making(() -> ImmutableList.copyOf(data.keys))),
        duel(
            "Map: copyOf and its first update",
            NONE,
            data -> making(() -> ImmutableMap.copyOf(data.pairs).putting("new", "new")),
            "copyOf alone",
            data -> making(() -> ImmutableMap.copyOf(data.pairs))),
        colliding("copyOf", data -> making(() -> MapLibrary.FIRN.make(data, false))),
        colliding("get", data -> MapLibrary.FIRN.getting(data, false)),
        colliding("growing it", data -> making(() -> MapLibrary.FIRN.make(data, true))));
  }

  private static Job colliding(String task, Function<Data, Operation> work) {
    return duel(
            "Map of colliding strings: " + task,
            20,
            data -> work.apply(data.colliding()),
            "ordinary keys",
            work)
        .at(100_000);
  }

  private static <B extends List<String>> B edit(B builder, Data data) {
    for (int index : data.writes) {
      builder.set(index, "new");
      builder.add("new");
    }
    return builder;
  }

  private static <B extends Map<String, String>> B edit(B builder, Data data) {
    for (int i = 0; i < data.writes.length; i += 2) {
      builder.put(data.readKeys[i], "new");
      builder.remove(data.readKeys[i + 1]);
    }
    return builder;
  }

  private static Operation readMixed(Data data, List<String> copied, List<String> grown) {
    List<List<String>> lists = List.of(copied, grown, grown.subList(3, grown.size()));
    return sink -> {
      for (List<String> list : lists) {
        for (int index : data.reads) {
          sink.consume(list.get(index >> 1));
        }
        for (String element : list) {
          sink.consume(element);
        }
      }
    };
  }
}
