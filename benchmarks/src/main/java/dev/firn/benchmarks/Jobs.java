package dev.firn.benchmarks;

import static dev.firn.benchmarks.Job.NONE;
import static dev.firn.benchmarks.Job.bytes;
import static dev.firn.benchmarks.Job.making;
import static dev.firn.benchmarks.Job.time;

import dev.firn.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The jobs that each library does with its own lists, sets and maps, and their targets. */
final class Jobs {
  private Jobs() {}

  static List<Job> all() {
    List<Job> jobs = new ArrayList<>();
    Stream.of(
            lists(),
            maps(),
            sortedMaps(),
            sets(),
            MixedJobs.all(),
            KryoJobs.all(),
            EverydayJobs.all(),
            AlgebraJobs.all(),
            MultimapJobs.all(),
            UnboxedJobs.all())
        .forEach(jobs::addAll);
    for (Job job : List.copyOf(jobs)) {
      if (job.name().matches("Copied (list|set|map): bytes")) {
        jobs.add(job.reportedAt(0, 1, 5, 20));
      }
      if (job.name().matches("Copied (list|map): get")) {
        jobs.add(job.reportedAt(20));
      }
      if (job.name().equals("Copied map: get")) {
        jobs.add(job.reportedAt(1_000_000));
      }
    }
    return jobs;
  }

  private static List<Job> lists() {
    List<ListLibrary<?>> fixed =
        List.of(
            new ListLibrary.Firn(),
            new ListLibrary.Fixed("JDK", List::copyOf),
            new ListLibrary.Fixed("Guava", com.google.common.collect.ImmutableList::copyOf));
    List<ListLibrary<?>> persistent =
        List.of(
            new ListLibrary.Firn(),
            new ListLibrary.Kotlinx(),
            new ListLibrary.Scala(),
            new ListLibrary.Bifurcan());
    List<ListLibrary<?>> inserting =
        List.of(
            new ListLibrary.Firn(),
            new ListLibrary.Kotlinx(),
            new ListLibrary.Bifurcan(),
            new ListLibrary.PCollections());
    List<ListLibrary<?>> relaxed =
        List.of(new ListLibrary.Firn(), new ListLibrary.Bifurcan(), new ListLibrary.PCollections());
    return List.of(
        bytes("Copied list", 1.1, fixed, (lib, data) -> lib.make(data, false)),
        time("Copied list: copyOf", 1.1, fixed, (lib, data) -> making(() -> lib.make(data, false))),
        time("Copied list: get", 1.2, fixed, (lib, data) -> lib.getting(data, false)),
        time("Copied list: iterate", 1.2, fixed, (lib, data) -> lib.iterating(data, false)),
        bytes("Grown list", 1.1, persistent, (lib, data) -> lib.make(data, true)),
        time(
            "Grown list: growing it",
            1.1,
            persistent,
            (lib, data) -> making(() -> lib.make(data, true))),
        time("Grown list: get", 1.2, persistent, (lib, data) -> lib.getting(data, true)),
        time("Grown list: iterate", 1.0, persistent, (lib, data) -> lib.iterating(data, true)),
        time("List: replace", 1.2, persistent, ListLibrary::replacing),
        time("List: concatenate", 1.5, persistent, ListLibrary::concatenating),
        time("List: insert in the middle", 1.0, inserting, ListLibrary::inserting),
        time("Churned list: get", NONE, relaxed, ListLibrary::readingChurned).at(100_000));
  }

  private static List<Job> maps() {
    List<MapLibrary<?>> fixed = List.of(MapLibrary.FIRN, MapLibrary.JDK, MapLibrary.GUAVA);
    List<MapLibrary<?>> ordered = List.of(MapLibrary.FIRN, MapLibrary.KOTLINX, MapLibrary.SCALA);
    List<MapLibrary<?>> unordered =
        List.of(MapLibrary.FIRN, MapLibrary.KOTLINX_HASH, MapLibrary.SCALA_HASH);
    return List.of(
        bytes("Copied map", 1.2, fixed, (lib, data) -> lib.make(data, false)),
        time("Copied map: copyOf", 1.0, fixed, (lib, data) -> making(() -> lib.make(data, false))),
        time("Copied map: get", 1.2, fixed, (lib, data) -> lib.getting(data, false)),
        time("Copied map: iterate", 1.2, fixed, (lib, data) -> lib.iterating(data, false)),
        bytes("Grown map", 1.0, ordered, (lib, data) -> lib.make(data, true)),
        time("Grown map: get", 1.0, ordered, (lib, data) -> lib.getting(data, true)),
        time("Grown map: remove", 1.0, ordered, (lib, data) -> lib.updating(data, true)),
        time("Grown map: iterate", 0.33, ordered, (lib, data) -> lib.iterating(data, true)),
        time(
            "Grown map: growing it",
            0.8,
            ordered,
            (lib, data) -> making(() -> lib.make(data, true))),
        time("Grown map: replace a value", 1.5, ordered, (lib, data) -> lib.updating(data, false)),
        time(
            "Grown map, against unordered: get",
            1.3,
            unordered,
            (lib, data) -> lib.getting(data, true)),
        time(
            "Grown map, against unordered: growing it",
            1.5,
            unordered,
            (lib, data) -> making(() -> lib.make(data, true))));
  }

  private static List<Job> sortedMaps() {
    List<MapLibrary<?>> trees =
        List.of(MapLibrary.FIRN_SORTED, MapLibrary.SCALA_SORTED, MapLibrary.PCOLLECTIONS_SORTED);
    List<MapLibrary<?>> all = ImmutableList.copyOf(trees).adding(MapLibrary.GUAVA_SORTED);
    List<MapLibrary<?>> compared = MapLibrary.sortedBy(String::compareTo);
    return List.of(
        time(
            "Sorted map: get",
            1.1,
            all,
            (lib, data) -> lib.getting(data, !lib.equals(MapLibrary.GUAVA_SORTED))),
        time(
            "Sorted map: growing it",
            1.1,
            trees,
            (lib, data) -> making(() -> lib.make(data, true))),
        time(
                "Sorted map with a comparator: growing it",
                NONE,
                compared,
                (lib, data) -> making(() -> lib.make(data, true)))
            .at(1000),
        bytes("Grown sorted map", 0.6, trees, (lib, data) -> lib.make(data, true)),
        time("Grown sorted map: iterate", 0.5, trees, (lib, data) -> lib.iterating(data, true)));
  }

  private static List<Job> sets() {
    return List.of(
        bytes("Copied set", NONE, SetLibrary.COPIED, (lib, data) -> lib.make().apply(data.keys)),
        time("Copied set: contains", NONE, SetLibrary.COPIED, SetLibrary::asking),
        bytes("Grown set", NONE, SetLibrary.GROWN, (lib, data) -> lib.make().apply(data.keys)));
  }
}
