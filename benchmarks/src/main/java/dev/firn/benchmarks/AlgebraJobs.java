package dev.firn.benchmarks;

import static dev.firn.benchmarks.Job.NONE;
import static dev.firn.benchmarks.Job.making;
import static dev.firn.benchmarks.Job.time;

import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.benchmarks.Job.Operation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import kotlin.collections.CollectionsKt;
import kotlin.collections.SetsKt;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentSet;

/** Unions, intersections and differences, of versions of one set and of unrelated sets. */
final class AlgebraJobs {
  private record Id(String tenant, int number) {}

  private record Library<S>(
      String name,
      S empty,
      BiFunction<S, Object, S> add,
      BinaryOperator<S> union,
      BinaryOperator<S> intersection,
      BinaryOperator<S> difference)
      implements Job.Named {
    S grown(S set, List<?> keys) {
      for (Object key : keys) {
        set = add.apply(set, key);
      }
      return set;
    }

    /** Each version has five URLs that the other lacks. */
    Operation onVersions(Data data, int operation) {
      ImmutableList<String> urls =
          ImmutableList.copyOf(data.keys).map(key -> "https://example.org/items/" + key);
      S base = grown(empty, urls.drop(10));
      S one = grown(base, urls.take(5));
      S other = grown(base, urls.subList(5, 10));
      BinaryOperator<S> chosen = List.of(union, intersection, difference).get(operation);
      return making(() -> chosen.apply(one, other));
    }

    Operation onStrangers(Data data) {
      ImmutableList<String> keys = ImmutableList.copyOf(data.keys);
      return uniting(keys.map(key -> new Id(key, 1)), keys.map(key -> new Id(key, 2)));
    }

    Operation onRanges(Data data) {
      int size = data.keys.size();
      return uniting(ImmutableList.fill(size, i -> i), ImmutableList.fill(size, i -> size + i));
    }

    private Operation uniting(List<?> these, List<?> those) {
      S one = grown(empty, these);
      S other = grown(empty, those);
      return making(() -> union.apply(one, other));
    }
  }

  private AlgebraJobs() {}

  private static Library<PersistentSet<Object>> kotlinx(String name, PersistentSet<Object> empty) {
    return new Library<>(
        name,
        empty,
        PersistentSet::adding,
        PersistentSet::addingAll,
        PersistentSet::retainingAll,
        PersistentSet::removingAll);
  }

  @SuppressWarnings("unchecked") // A hash set's operations give hash sets.
  private static Library<scala.collection.immutable.HashSet<Object>> scala() {
    return new Library<>(
        "Scala",
        scala.collection.immutable.HashSet$.MODULE$.empty(),
        (set, key) -> set.incl(key),
        (one, other) -> one.concat(other),
        (one, other) -> one.intersect(other),
        (one, other) -> one.diff(other));
  }

  static List<Job> all() {
    Library<ImmutableSet<Object>> firn =
        new Library<>(
            "Firn",
            ImmutableSet.of(),
            ImmutableSet::adding,
            ImmutableSet::addingAll,
            ImmutableSet::retainingAll,
            ImmutableSet::removingAll);
    Library<Set<Object>> stdlib =
        new Library<>(
            "stdlib",
            Set.of(),
            (set, key) -> {
              Set<Object> filled = set.isEmpty() ? new LinkedHashSet<>() : set;
              filled.add(key);
              return filled;
            },
            (one, other) -> SetsKt.<Object>plus(one, (Iterable<Object>) other),
            CollectionsKt::intersect,
            CollectionsKt::subtract);
    Library<?> unordered = kotlinx("kotlinx", ExtensionsKt.persistentHashSetOf());
    List<Library<?>> sharing = List.of(firn, scala(), unordered);
    return List.of(
        time("Two versions of a set: union", 1.0, sharing, (lib, data) -> lib.onVersions(data, 0))
            .at(100_000),
        time(
                "Two versions of a set: intersection",
                0.2,
                sharing,
                (lib, data) -> lib.onVersions(data, 1))
            .at(100_000),
        time(
                "Two versions of a set: difference",
                0.2,
                sharing,
                (lib, data) -> lib.onVersions(data, 2))
            .at(100_000),
        time(
                "Unrelated sets: union",
                1.1,
                List.<Library<?>>of(
                    firn, kotlinx("kotlinx", ExtensionsKt.persistentSetOf()), stdlib),
                Library::onStrangers)
            .at(10_000),
        time(
                "Unrelated sets, against unordered: union",
                NONE,
                List.<Library<?>>of(firn, unordered),
                Library::onStrangers)
            .at(10_000),
        time(
                "Two ranges of integers, against unordered: union",
                NONE,
                List.<Library<?>>of(firn, unordered),
                Library::onRanges)
            .at(10_000));
  }
}
