package dev.firn.contract;

import static dev.firn.contract.MapWay.each;
import static dev.firn.contract.MapWay.value;
import static dev.firn.testing.Allocation.assertCheap;
import static dev.firn.testing.Reach.reaches;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.testing.Allocation;
import dev.firn.testing.Calls;
import dev.firn.testing.Key;
import dev.firn.testing.Reach;
import dev.firn.testing.Steps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A call costs on every map what it does on {@code ImmutableMap}, by counts of bytes and calls. */
class MapCostTest {
  private static final int SIZE = 20_000;

  private static Object on(Object set, String verb, Object... arguments) {
    Class<?> type = set instanceof ImmutableSet ? ImmutableSet.class : ImmutableSortedSet.class;
    return Calls.call(type, set, verb, arguments);
  }

  private static void ofASet(Supplier<Object> part, Object present, Object absent) {
    assertCheap(
        part,
        set -> on(on(set, "adding", absent), "removing", present),
        set -> on(on(set, "removing", present), "adding", present),
        set -> on(set, "addingAll", List.of(present, absent)),
        set -> on(set, "removingAll", List.of(present, absent)),
        set -> on(set, "removingAll", Set.of(present, absent)),
        set -> Calls.<Boolean>call(Set.class, on(set, "toBuilder"), "add", absent));
  }

  @TestFactory
  Stream<DynamicTest> noUpdateOrPartPaysForTheWholeMap() {
    return each(
        way -> {
          Map<Object, Object> whole = way.make(way.upTo(SIZE));
          Object key = way.key(7);
          Object absent = way.key(-1);
          assertCheap(
              () -> whole,
              map -> way.putting(map, key, "new"),
              map -> way.putting(map, absent, "new"),
              map -> way.removing(map, key),
              map -> way.update(map, "updating", key, (UnaryOperator<Object>) old -> "new"),
              map -> way.update(map, "removingAll", List.of(key, absent)),
              map -> way.update(map, "removingAll", Set.of(key, absent)),
              map -> way.update(map, "retainingAll", List.of(key, absent)),
              map -> way.update(map, "retainingAll", Set.of(key, absent)),
              map ->
                  way.build(
                      way.update(way.toBuilder(map), "appendAllUnique", Map.of(absent, "new"))),
              map ->
                  way.hasUniqueValues()
                      ? map
                      : way.update(
                          map,
                          "merging",
                          Map.of(key, 1, absent, 2),
                          (BinaryOperator<Object>) (mine, theirs) -> theirs),
              map -> way.update(map, "puttingAll", Map.of(key, "new", absent, "newer")),
              map -> way.build(way.update(way.toBuilder(map), "append", absent, "new")),
              map -> way.toBuilder(map).keySet().iterator().next(),
              map -> Calls.call(ReadOnlyCollection.class, map.values(), "take", 3),
              map -> Calls.call(ReadOnlyCollection.class, map.keySet(), "first"));
          ofASet(whole::keySet, key, absent);
          ofASet(whole::entrySet, Map.entry(key, value(7)), Map.entry(key, "other"));
          ofASet(
              () -> way.putting(whole, absent, "new").entrySet(),
              Map.entry(key, value(7)),
              Map.entry(way.key(-2), "other"));
        });
  }

  @TestFactory
  Stream<DynamicTest> twoVersionsAreComparedAndJoinedByWhatDiffers() {
    return each(
        way -> {
          Map<Object, Object> base = way.make(way.upTo(SIZE));
          Map<Object, Object> one = way.putting(base, way.key(5000), "new");
          Map<Object, Object> empty = way.make(Map.of());
          Map<Object, Object> same = way.putting(base, way.key(5000), "new");
          Map<Object, Object> other = way.putting(way.removing(base, way.key(9)), way.key(-1), "x");
          assertCheap(
              () -> one,
              map -> map.equals(same) ? map : null,
              map -> map.keySet().equals(same.keySet()) ? map : null,
              map -> map.entrySet().equals(same.entrySet()) ? map : null,
              map -> way.update(map, "puttingAll", other),
              map -> way.family().call(map, "diff", other),
              map -> way.update(map, "removingAll", other.keySet()),
              map -> way.update(map, "retainingAll", other.keySet()),
              map -> way.update(empty, "puttingAll", map));
          List<Function<Map<Object, Object>, Set<?>>> parts = List.of(Map::keySet, Map::entrySet);
          for (var part : parts) {
            Object first = part.apply(base).iterator().next();
            Set<?> moved = (Set<?>) on(on(part.apply(other), "removing", first), "adding", first);
            for (Set<?> theirs : List.of(part.apply(other), moved)) {
              assertCheap(
                  () -> part.apply(one),
                  set -> on(set, "diff", theirs),
                  set -> on(set, "addingAll", theirs),
                  set -> on(set, "removingAll", theirs),
                  set -> on(set, "retainingAll", theirs),
                  set -> on(theirs, "retainingAll", set),
                  set -> theirs.containsAll(set));
            }
          }
        });
  }

  /** Returns what it costs to empty a builder of {@code size}, in calls on keys, and in bytes. */
  private static long[] ofEmptying(
      MapWay way, int size, Function<Map<Object, Object>, Runnable> emptying) {
    Map<Object, Object> builder = way.builder(way.upTo(size));
    Runnable action = emptying.apply(builder);
    long[] cost = new long[2];
    cost[0] = Key.callsIn(() -> cost[1] = Allocation.of(action));
    assertEquals(0, builder.size());
    return cost;
  }

  /**
   * A sorted builder asks a list about each key, as a {@code TreeMap} does, so it is given a set.
   */
  private static Function<Map<Object, Object>, Runnable> byKeys(
      Function<Collection<Object>, Collection<Object>> copy) {
    return map -> {
      Collection<Object> keys = copy.apply(map.keySet());
      return () -> {
        map.keySet().retainAll(keys);
        map.keySet().removeAll(keys);
      };
    };
  }

  private static Function<Map<Object, Object>, Runnable> stepwise(
      Consumer<Map<Object, Object>> step) {
    return map ->
        () -> {
          while (!map.isEmpty()) {
            step.accept(map);
          }
        };
  }

  @TestFactory
  Stream<DynamicTest> emptyingABuilderIsNotQuadratic() {
    return each(
        way -> {
          var ways =
              List.of(
                  byKeys(way.isSorted() ? TreeSet::new : ArrayList::new),
                  stepwise(map -> map.remove(map.keySet().iterator().next())),
                  stepwise(
                      map -> {
                        Object first = map.keySet().iterator().next();
                        map.put(first, "replaced");
                        map.remove(map.keySet().iterator().next());
                        map.remove(first);
                      }));
          for (var emptying : ways) {
            long[] cost = ofEmptying(way, 4000, emptying);
            assertTrue(
                cost[0] < 4000 * 150 && cost[1] < 4000 * 6000,
                "way " + ways.indexOf(emptying) + ": " + cost[0] + " calls, " + cost[1] + " bytes");
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> churnLeavesNothingBehind() {
    return each(
        way -> {
          Map<Object, Object> map = way.make(way.upTo(100));
          Map<Object, Object> builder = way.toBuilder(map);
          Random random = Steps.random(1);
          for (int step = 0; step < 20_000; step++) {
            int id = random.nextInt(100);
            map = way.putting(way.removing(map, way.key(id)), way.key(id), value(id));
            builder.put(way.key(id), builder.remove(way.key(id)));
          }
          for (Map<Object, Object> churned : List.of(map, builder)) {
            assertEquals(way.upTo(100), churned);
            assertTrue(Reach.from(churned).size() < 1000);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> whatIsRemovedIsLetGo() {
    return each(
        way -> {
          Map<Object, Object> contents = way.upTo(300);
          Map<Object, Object> map = way.make(contents);
          for (int index : List.of(0, 150, 299)) {
            Object key = new ArrayList<>(contents.keySet()).get(index);
            Object value = contents.get(key);
            assertTrue(reaches(map, value));
            Map<Object, Object> builder = way.toBuilder(map);
            builder.keySet().removeIf(key::equals);
            for (Object next :
                List.of(
                    way.removing(map, key),
                    on(map.keySet(), "removing", key),
                    way.build(builder),
                    builder)) {
              assertFalse(reaches(next, key) || reaches(next, value));
            }
            assertFalse(reaches(way.putting(map, key, null), value));
            assertFalse(reaches(ImmutableSet.copyOf(map.keySet()), value));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> removingAFewKeysByAnyVerbSharesTheRest() {
    return each(
        way -> {
          Map<Object, Object> contents = way.upTo(SIZE);
          Map<Object, Object> map = way.putting(way.make(contents), way.key(-1), "new");
          Set<Object> doomed = Set.of(way.key(7), way.key(9000));
          Set<Object> kept = new HashSet<>(map.keySet());
          kept.removeAll(doomed);
          Set<Object> old = Reach.from(map);
          for (Map<Object, Object> rest :
              List.of(
                  way.update(
                      map,
                      "removingIf",
                      (BiPredicate<Object, Object>) (key, value) -> doomed.contains(key)),
                  way.update(map, "removingAll", doomed),
                  way.update(map, "retainingAll", kept),
                  way.update(map, "retainingAll", new ArrayList<>(kept)))) {
            assertEquals(kept, rest.keySet());
            assertTrue(Reach.from(rest).stream().filter(each -> !old.contains(each)).count() < 100);
          }
        });
  }
}
