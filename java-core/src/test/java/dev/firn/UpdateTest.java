package dev.firn;

import static dev.firn.testing.Ways.each;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.internal.list.Vectors;
import dev.firn.internal.structure.vector.VectorInvariants;
import dev.firn.testing.Key;
import dev.firn.testing.Numbers;
import dev.firn.testing.Ways;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Updates at the edges: node boundaries, colliding keys, and updates that change nothing. */
class UpdateTest {
  @TestFactory
  Stream<DynamicTest> listsMatchTheirModelAroundEveryNodeBoundary() {
    return each(
        Ways.<Integer>lists(),
        way -> {
          for (int size :
              List.of(
                  1, 31, 32, 33, 64, 65, 1023, 1024, 1025, 1056, 1057, 1885, 32767, 32768, 32769,
                  32800, 32801)) {
            List<Integer> model = Numbers.upTo(size);
            ImmutableList<Integer> list = way.make(model);
            assertContents(model, list);
            assertContents(model.subList(0, size - 1), list.removingAt(size - 1));
            assertContents(model.subList(1, size), list.removingAt(0));
            assertContents(Numbers.upTo(size + 1), list.adding(size));
            assertContents(model.subList(size / 2, size), list.subList(size / 2, size));
          }
          ImmutableList<Integer> list = way.make(Numbers.upTo(1885));
          ImmutableList.Builder<Integer> builder = list.toBuilder();
          builder.removeAll(Numbers.upTo(1837));
          assertContents(Numbers.upTo(1885).subList(1837, 1885), builder.build());
          for (int i = 0; i < 1837; i++) {
            list = list.removingAt(0);
          }
          assertContents(builder, list);
        });
  }

  private static void assertContents(List<Integer> model, ImmutableList<Integer> list) {
    assertEquals(model, Numbers.drain(list.iterator()));
    assertEquals(model, IntStream.range(0, list.size()).mapToObj(list::get).toList());
    assertEquals(model, list.parallelStream().toList());
    VectorInvariants.check(Vectors.of(list));
  }

  @TestFactory
  Stream<DynamicTest> anUpdateOfAListThatChangesNothingReturnsIt() {
    return each(
        Ways.<Integer>lists(),
        way -> {
          ImmutableList<Integer> list = way.make(Numbers.upTo(300));
          for (ImmutableList<Integer> same :
              List.of(
                  list.addingAll(List.of()),
                  list.addingAllAt(1, List.of()),
                  list.replacingAt(200, 200),
                  list.removing(-1),
                  list.removing(null),
                  list.removingAll(List.of(-1)),
                  list.removingIf(e -> false),
                  list.retainingAll(list),
                  list.subList(0, 300),
                  list.toBuilder().build(),
                  ImmutableList.copyOf(list),
                  ImmutableList.<Integer>of().addingAll(list))) {
            assertSame(list, same);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> anUpdateOfASetThatChangesNothingReturnsIt() {
    return each(
        Ways.<Integer>sets(),
        way -> {
          ImmutableSet<Integer> set = way.make(Numbers.upTo(300));
          for (ImmutableSet<Integer> same :
              List.of(
                  set.adding(200),
                  set.addingAll(List.of(1, 2)),
                  set.addingAll(set),
                  set.removing(null),
                  set.removingAll(List.of(-1)),
                  set.removingAll(Set.of(-1)),
                  set.removingIf(e -> false),
                  set.retainingAll(Numbers.upTo(400)),
                  set.toBuilder().build())) {
            assertSame(set, same);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> anUpdateOfAMapThatChangesNothingReturnsIt() {
    return each(
        Ways.<Integer, Integer>maps(),
        way -> {
          ImmutableMap<Integer, Integer> map = way.make(Numbers.toSelf(Numbers.upTo(300)));
          for (ImmutableMap<Integer, Integer> same :
              List.of(
                  map.putting(200, 200),
                  map.puttingAll(map),
                  map.puttingAll(Map.of()),
                  map.updating(1, old -> old),
                  map.removing(-1),
                  map.removingAll(List.of(-1)),
                  map.toBuilder().build(),
                  ImmutableMap.copyOf(map))) {
            assertSame(map, same);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> mappingValuesKeepsTheKeysFindable() {
    return each(
        Ways.<Integer, Integer>maps(),
        way -> {
          for (int size : List.of(1, 8, 9, 40)) {
            ImmutableMap<Integer, Integer> map = way.make(Numbers.toSelf(Numbers.upTo(size)));
            ImmutableMap<Integer, Integer> mapped = map.mapValues((key, value) -> ~value);
            assertEquals(Numbers.upTo(size), new ArrayList<>(mapped.keySet()));
            map.forEach((key, value) -> assertEquals(~value, mapped.get(key)));
            assertSame(map, map.mapValues((key, value) -> value));
          }
        });
  }

  @Test
  void aCopyOfASetIsFreeUnlessItWouldKeepAMapsValuesAlive() {
    for (ImmutableSet<Integer> set :
        List.of(ImmutableSet.of(1), ImmutableSet.of(1, 2), ImmutableSet.of(1, 2).adding(3))) {
      assertSame(set, ImmutableSet.copyOf(set));
    }
    ImmutableSet<Integer> keys = ImmutableMap.of(1, 1, 2, 2).keySet();
    assertNotSame(keys, ImmutableSet.copyOf(keys));
  }

  @Test
  void onlyAnEqualBoxCountsAsTheSameValue() {
    List<Supplier<Object>> boxes =
        List.of(
            () -> 1000, () -> 1000L, () -> 1.5, () -> 1.5f, () -> (char) 1000, () -> (short) 1000);
    for (Supplier<Object> box : boxes) {
      ImmutableList<Object> list = ImmutableList.of(box.get());
      assertSame(list, list.replacingAt(0, box.get()));
    }
    Key twin = new Key(1, 1);
    assertSame(twin, ImmutableMap.of(0, new Key(1, 1)).putting(0, twin).get(0));
    assertNotSame(
        twin, ImmutableMap.of(new Key(1, 1), 0).putting(twin, 1).keySet().iterator().next());
  }

  @Test
  void updatingSeesNullForAnAbsentKeyAndStoresNull() {
    ImmutableMap<String, Integer> map = ImmutableMap.of("a", 1, "b", 2);
    assertEquals("{a=11, b=2}", map.updating("a", old -> old + 10).toString());
    assertEquals("{a=1, b=2, c=null}", map.updating("c", old -> old).toString());
  }

  @Test
  void anEntrySetUpdatesLikeAnySet() {
    ImmutableSet<Map.Entry<String, Integer>> entries = ImmutableMap.of("a", 1, "b", 2).entrySet();
    assertEquals(
        "[b=2, a=5]", entries.removing(Map.entry("a", 1)).adding(Map.entry("a", 5)).toString());
    assertSame(entries, entries.adding(Map.entry("b", 2)));
  }

  @TestFactory
  Stream<DynamicTest> bulkEditsKeepCollidingKeysApart() {
    Key p = new Key(1, 0);
    Key q = new Key(2, 0);
    Key r = new Key(3, 1 << 30);
    return each(
        Ways.<Key>sets(),
        way -> {
          for (var other : Ways.<Key>sets()) {
            ImmutableSet<Key> left = way.make(List.of(p, q));
            ImmutableSet<Key> right = other.make(List.of(p, r));
            assertEquals(List.of(p, q, r), List.copyOf(left.addingAll(right)));
            assertEquals(Set.of(p), left.retainingAll(right));
            assertEquals(Set.of(q), left.removingAll(right));
          }
          for (var maps : Ways.<Key, Integer>maps()) {
            assertEquals(
                Map.of(p, 1, q, 3, r, 4),
                maps.make(Map.of(p, 1, q, 2)).puttingAll(maps.make(Map.of(q, 3, r, 4))));
          }
        });
  }

  @Test
  void collidingKeysThatCannotAllBeComparedAreStillFound() {
    record Box<T extends Comparable<T>>(T value) implements Comparable<Box<T>> {
      @Override
      public int hashCode() {
        return 0;
      }

      @Override
      public int compareTo(Box<T> other) {
        return value.compareTo(other.value);
      }
    }
    List<Object> keys =
        Arrays.asList(
            0,
            0L,
            "",
            null,
            0.0,
            new Box<>(1),
            new Box<>("a"),
            BigDecimal.ZERO,
            Set.of(),
            "\0",
            new Key.Ordered(1, 0));
    for (var way : Ways.<Object>sets()) {
      ImmutableSet<Object> set = way.make(keys);
      assertEquals(keys, new ArrayList<>(set));
      assertTrue(
          set.containsAll(keys) && set.contains(new HashSet<>()) && set.contains(new Key(1, 0)));
      assertEquals(Set.of(), set.removingAll(keys));
    }
  }

  @Test
  void equalValuesAreEqualWhateverTheirHistory() {
    List<Integer> elements = Numbers.upTo(1100);
    List<Object> lists = new ArrayList<>(List.of(elements));
    Ways.<Integer>lists().forEach(way -> lists.add(way.make(elements)));
    List<Object> sets = new ArrayList<>(List.of(Set.of(1)));
    Ways.<Integer>sets()
        .forEach(way -> sets.add(way.make(List.of(1, 33)).retainingAll(way.make(List.of(1, 65)))));
    List<Object> maps = new ArrayList<>(List.of(Numbers.toSelf(elements)));
    Ways.<Integer, Integer>maps()
        .forEach(
            way -> maps.add(way.make(Numbers.toSelf(ImmutableList.copyOf(elements).reversed()))));
    for (List<Object> group : List.of(lists, sets, maps)) {
      for (Object one : group) {
        group.forEach(other -> assertEquals(one, other));
        assertEquals(group.get(0).hashCode(), one.hashCode());
      }
    }
  }
}
