package dev.firn.contract;

import static dev.firn.testing.Allocation.assertCheap;
import static dev.firn.testing.Reach.reaches;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.Freeze;
import dev.firn.ImmutableList;
import dev.firn.testing.Family;
import dev.firn.testing.Key;
import dev.firn.testing.Liars;
import dev.firn.testing.Numbers;
import dev.firn.testing.Reach;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** The parts of the maps' contract that apply to every multimap. */
class MultimapContractTest {
  private static Stream<DynamicTest> each(ThrowingConsumer<Family> check) {
    return Family.each(Family.Shape.MULTIMAP, check);
  }

  private static String text(Object value) {
    return value.toString();
  }

  @TestFactory
  Stream<DynamicTest> valuesThatTheCallerKeepsAreNeverShared() {
    return each(
        family -> {
          List<Integer> kept = Numbers.upTo(2);
          Object builder = family.call(family.make("builder"), "appendAll", "a", kept);
          Object copied = family.make("copyOf", Map.of("a", kept));
          Object put = family.call(family.make("of"), "puttingAll", "a", kept);
          kept.clear();
          Object built = family.call(builder, "build");
          family.call(builder, "append", "a", 2);
          assertEquals("[{a=[0, 1]}, {a=[0, 1]}, {a=[0, 1]}]", text(List.of(copied, put, built)));
          assertEquals("{a=[0, 1, 2]}", text(family.call(builder, "build")));
        });
  }

  @TestFactory
  @SuppressWarnings("IdentityHashMapUsage")
  Stream<DynamicTest> inputThatLiesGivesAConsistentValue() {
    return each(
        family -> {
          for (int claimed : List.of(0, 1, 50)) {
            var values = Liars.collection(List.of(1, 2), claimed);
            var groups = Liars.map(new TreeMap<>(Map.of("a", values, "b", values)), claimed);
            Object copy = family.make("copyOf", groups);
            assertEquals("{a=[1, 2], b=[1, 2]} 4", copy + " " + family.call(copy, "size"));
            Object more = family.call(copy, "puttingAll", "c", values);
            assertEquals(6, family.<Integer>call(more, "size"));
            var pairs = Liars.map(new TreeMap<>(Map.of("a", 1, "b", 2)), claimed).entrySet();
            assertEquals("{a=[1], b=[2]}", text(family.make("copyOf", pairs)));
          }
          Map<Key, List<Integer>> twins = new IdentityHashMap<>();
          twins.put(new Key(1, 1), List.of(1));
          twins.put(new Key(1, 1), List.of(2));
          Object merged = family.make("copyOf", twins);
          assertEquals(1, family.<Map<?, ?>>call(merged, "asMap").size());
          assertEquals(2, family.<Integer>call(merged, "size"));
        });
  }

  @TestFactory
  Stream<DynamicTest> aFailedBulkEditChangesNothing() {
    return each(
        family -> {
          Object start = family.make("of", "a", 1);
          Object builder = family.call(start, "toBuilder");
          Iterable<Integer> failing = () -> Stream.of(1, 0).map(i -> 2 / i).iterator();
          for (String key : List.of("a", "b")) {
            assertThrows(
                ArithmeticException.class, () -> family.call(builder, "appendAll", key, failing));
          }
          assertSame(start, family.call(builder, "build"));
        });
  }

  @TestFactory
  Stream<DynamicTest> noUpdatePaysForTheWholeMultimap() {
    return each(
        family -> {
          Object whole =
              family.make(
                  "copyOf", ImmutableList.fill(40_000, i -> Map.entry(Math.max(i, 20_000), i)));
          Object same = family.call(whole, "putting", 30_000, -1);
          assertCheap(
              () -> whole,
              map -> family.call(map, "putting", 20_000, -1),
              map -> family.call(map, "puttingAll", 20_000, List.of(-1, -2)),
              map -> family.call(map, "removing", 20_000, 7),
              map -> family.call(map, "removingKey", 30_000),
              map -> family.call(family.call(map, "toBuilder"), "remove", 20_000, 7),
              map -> family.call(family.call(map, "toBuilder"), "removeKey", 30_000),
              map -> family.call(family.call(map, "toBuilder"), "build"),
              map ->
                  family.call(
                      family.call(family.call(map, "toBuilder"), "append", 20_000, -1), "build"),
              map -> same.equals(family.call(map, "putting", 30_000, -1)) ? map : null);
        });
  }

  @TestFactory
  Stream<DynamicTest> whatIsRemovedIsLetGo() {
    return each(
        family -> {
          Key key = new Key(1, 1);
          Key value = new Key(2, 2);
          Object map = family.make("of", key, value, "b", "c");
          assertTrue(reaches(map, key) && reaches(map, value));
          for (Object next :
              List.<Object>of(
                  family.call(map, "removing", key, value), family.call(map, "removingKey", key))) {
            assertFalse(reaches(next, key) || reaches(next, value));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> freezingKeepsItAsItIs() {
    return each(
        family -> {
          Object map = family.make("of", "a", new ArrayList<>());
          assertSame(map, Freeze.deep(map));
        });
  }

  @TestFactory
  Stream<DynamicTest> removingAFewKeysSharesTheRest() {
    return each(
        family -> {
          Object map =
              family.call(
                  family.make("copyOf", Numbers.toSelf(Numbers.upTo(5000)).entrySet()),
                  "putting",
                  -1,
                  -1);
          Set<Object> old = Reach.from(map);
          for (Object rest :
              List.<Object>of(
                  family.call(
                      map,
                      "removingIf",
                      (BiPredicate<Object, Object>) (key, value) -> value.equals(7)),
                  family.call(map, "filterKeys", (Predicate<Object>) key -> !key.equals(7)))) {
            assertEquals(family.<Object>call(map, "removingKey", 7), rest);
            assertTrue(Reach.from(rest).stream().filter(each -> !old.contains(each)).count() < 100);
          }
        });
  }
}
