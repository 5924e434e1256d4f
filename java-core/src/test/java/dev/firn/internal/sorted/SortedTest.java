package dev.firn.internal.sorted;

import static dev.firn.testing.Failures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlySet;
import dev.firn.internal.structure.btree.TreeInvariants;
import dev.firn.testing.Key;
import dev.firn.testing.Numbers;
import dev.firn.testing.Ways;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

@SuppressWarnings({"CheckReturnValue", "ReturnValueIgnored"}) // Many calls are expected to throw.
class SortedTest {
  private static final Comparator<String> BLIND = String.CASE_INSENSITIVE_ORDER;

  @Test
  void nullIsAnOrdinaryKeyIfTheComparatorTakesIt() {
    ImmutableSortedMap.Builder<String, Integer> builder =
        ImmutableSortedMap.builder(Comparator.nullsLast(Comparator.<String>naturalOrder()));
    for (int i = 0; i < 100; i++) {
      builder.put("key " + i, i);
    }
    ImmutableSortedMap<String, Integer> without = builder.build();
    ImmutableSortedMap<String, Integer> with = without.putting(null, -1);
    assertEquals(-1, with.get(null));
    assertEquals("key 99", with.lowerKey(null));
    assertEquals(without, with.removing(null));
  }

  @TestFactory
  Stream<DynamicTest> theComparatorSurvivesEveryWayOfEmptyingASet() {
    return Ways.each(
        Ways.<String>sortedSets(Comparator.<String>reverseOrder()),
        way -> {
          ImmutableSortedSet<String> set = way.make(List.of("x"));
          ImmutableSortedSet.Builder<String> builder = set.toBuilder();
          builder.clear();
          for (ImmutableSortedSet<String> empty :
              List.of(
                  set.removing("x"),
                  set.removingAll(set),
                  set.retainingAll(List.of()),
                  set.removingIf(e -> true),
                  set.headSet("z"),
                  set.subSet("c", "c"),
                  builder.build(),
                  set.diff(set).added(),
                  set.descendingSet().removing("x").descendingSet(),
                  ImmutableSortedSet.copyOf((Iterable<String>) set.removing("x")))) {
            assertEquals("[b, a]", empty.adding("a").adding("b").toString());
            assertEquals("[b, a]", empty.addingAll(ImmutableSortedSet.of("a", "b")).toString());
          }
        });
  }

  @Test
  void theComparatorDecidesWhichKeysAreTheSameAndTheFirstIsKept() {
    ImmutableSortedSet<String> set = ImmutableSortedSet.of(BLIND, "b", "a", "A");
    assertEquals(
        "[a, b, C]", set.addingAll(ImmutableSortedSet.of(BLIND, "A", "B", "C")).toString());
    for (Collection<String> other :
        List.of(
            List.of("A"),
            Set.of("A", "x", "y", "z"),
            ImmutableSortedSet.of(BLIND, "A", "x", "y"),
            ImmutableSortedSet.of("A", "x", "y"))) {
      assertEquals("[b] [a]", set.removingAll(other) + " " + set.retainingAll(other));
    }
    ImmutableSortedMap<String, Integer> map = ImmutableSortedMap.of(BLIND, "a", 1);
    assertEquals(
        "{a=2, b=3} {a=2} {a=2}",
        map.puttingAll(Map.of("A", 2, "b", 3))
            + " "
            + map.putting("A", 2)
            + " "
            + map.updating("A", old -> old + 1));
    assertEquals(
        "{A=2}", ImmutableSortedMap.copyOf(BLIND, ImmutableMap.of("A", 1, "a", 2)).toString());
    assertFails(
        IllegalArgumentException.class,
        () -> ImmutableSortedMap.of(BLIND, "a", 1, "A", 2),
        "Duplicate key A");
    assertFails(
        IllegalStateException.class,
        () -> Stream.of("a", "A").collect(ImmutableSortedMap.collector(BLIND, e -> e, e -> 1)),
        "Duplicate key A");
    assertEquals(
        "{a=2}",
        Stream.of("a", "A")
            .collect(ImmutableSortedMap.collector(BLIND, e -> e, e -> 1, Integer::sum))
            .toString());
  }

  @Test
  void whatTheComparatorRejectsFailsAtOnceButIsAbsentToAQuery() {
    Comparator<Object> natural = null;
    for (ImmutableSortedSet<Object> set :
        List.of(ImmutableSortedSet.of(natural), ImmutableSortedSet.<Object>of(natural, "a"))) {
      for (Object bad : Arrays.asList(null, new Object())) {
        Class<? extends Throwable> type =
            bad == null ? NullPointerException.class : ClassCastException.class;
        List<Object> one = Arrays.asList(bad);
        for (Executable call :
            List.<Executable>of(
                () -> set.adding(bad),
                () -> set.addingAll(one),
                () -> set.toBuilder().add(bad),
                () -> set.headSet(bad),
                () -> ImmutableSortedSet.copyOf(natural, one),
                () -> ImmutableSortedMap.of(natural).putting(bad, 1),
                () -> ImmutableSortedMap.of(natural, bad, 1))) {
          assertThrows(type, call);
        }
        assertEquals(
            Arrays.asList(false, -1, null, null, false),
            Arrays.asList(
                set.contains(bad),
                set.indexOf(bad),
                set.floor(bad),
                set.higher(bad),
                ImmutableSortedSet.builder(natural).append("a").contains(bad)));
        assertSame(
            set, set.removing(bad).removingAll(one).removingAll(ImmutableSortedSet.of(1, 2, 3)));
        assertNotEquals(set, ImmutableSortedSet.of(1));
      }
    }
    assertEquals(
        "[null, a]", ImmutableSortedSet.of(Comparator.nullsFirst(BLIND), "a", null).toString());
  }

  @Test
  void anyOtherFailureOfTheComparatorIsNotTakenForAbsence() {
    Comparator<Integer> order = Comparator.comparing(number -> -100 / number);
    ImmutableSortedSet<Integer> set = ImmutableSortedSet.copyOf(order, List.of(1, 2));
    ImmutableSortedSet.Builder<Integer> gathering = ImmutableSortedSet.builder(order).append(1);
    assertThrows(ArithmeticException.class, () -> assertTrue(set.contains(0)));
    assertThrows(ArithmeticException.class, () -> assertEquals(0, set.indexOf(0)));
    assertThrows(ArithmeticException.class, () -> assertSame(set, set.removing(0)));
    assertThrows(ArithmeticException.class, () -> assertEquals(0, set.floor(0)));
    assertThrows(ArithmeticException.class, () -> assertTrue(gathering.contains(0)));
  }

  @Test
  void aBadRankOrRangeIsReported() {
    ImmutableSortedMap<Integer, Integer> map = ImmutableSortedMap.of(1, 1, 2, 2);
    assertFails(IndexOutOfBoundsException.class, () -> map.entryAt(-1), "-1", "2");
    assertFails(IndexOutOfBoundsException.class, () -> map.keySet().elementAt(7), "7", "2");
    assertFails(IllegalArgumentException.class, () -> map.subMap(9, 8), "9 comes after 8");
    assertFails(
        IllegalArgumentException.class,
        () -> map.descendingKeySet().subSet(8, 9),
        "8 comes after 9");
  }

  @Test
  void sortedInputCostsLinearTimeAndEverythingElseLogarithmic() {
    int size = 50_000;
    ImmutableList<Key.Ordered> keys = ImmutableList.fill(size, i -> new Key.Ordered(i, i));
    Map<Key.Ordered, Key.Ordered> pairs = Numbers.toSelf(keys);
    for (Runnable make :
        List.<Runnable>of(
            () -> ImmutableSortedSet.copyOf(keys),
            () -> ImmutableSortedMap.copyOf(pairs),
            () -> ImmutableSortedSet.<Key.Ordered>builder().appendAll(keys).build(),
            () -> keys.collect(ImmutableSortedMap.collector((Key.Ordered key) -> key, key -> 1)))) {
      assertTrue(Key.callsIn(make) <= size);
    }
    BaseSortedSet<Key.Ordered> set = (BaseSortedSet<Key.Ordered>) ImmutableSortedSet.copyOf(keys);
    assertTrue(
        Key.callsIn(
                () -> assertEquals(39_223, set.subSet(keys.get(777), set.elementAt(40_000)).size()))
            <= 40);
    for (ImmutableSortedSet<Key.Ordered> next :
        List.of(
            set.subSet(keys.get(777), keys.get(40_000)),
            set.removing(keys.get(9)),
            set.adding(new Key.Ordered(-1, 0)),
            set.removingIf(key -> key.id == 9),
            set.descendingSet())) {
      assertTrue(TreeInvariants.newNodes(set.tree(), ((BaseSortedSet<?>) next).tree()) <= 8);
    }
  }

  @Test
  void aSpliteratorSplitsInOrderAndReportsTheComparator() {
    ImmutableSortedSet<Integer> set = ImmutableSortedSet.copyOf(Numbers.upTo(3000)).descendingSet();
    assertEquals(Numbers.upTo(3000), set.parallelStream().sorted().toList());
    assertEquals(List.copyOf(set), set.parallelStream().toList());
    assertEquals(Comparator.reverseOrder(), set.spliterator().trySplit().getComparator());
  }

  @Test
  void aComparatorThatThrowsOrCallsBackLeavesTheBuilderAndItsValuesWhole() {
    for (int size : List.of(1, 2, 40)) {
      List<Runnable> hooks = new ArrayList<>();
      Comparator<Integer> order =
          (a, b) -> {
            if (!hooks.isEmpty()) {
              hooks.remove(0).run();
            }
            return a.compareTo(b);
          };
      ImmutableSortedSet.Builder<Integer> builder =
          ImmutableSortedSet.builder(order).appendAll(Numbers.upTo(size));
      hooks.add(() -> builder.add(-1));
      assertThrows(ConcurrentModificationException.class, () -> builder.add(size));
      List<Set<Integer>> built = new ArrayList<>();
      hooks.add(() -> built.add(builder.build()));
      builder.add(size);
      assertEquals(Numbers.upTo(size), List.copyOf(built.get(0)));
      assertEquals(Numbers.upTo(size + 1), List.copyOf(builder.build()));
    }
  }

  @Test
  void aBuildersEntryReachesNoBuiltValueAndRevivesNoKey() {
    ImmutableSortedMap.Builder<Integer, Integer> builder =
        ImmutableSortedMap.<Integer, Integer>builder().append(1, 1).append(2, 2);
    Map.Entry<Integer, Integer> entry = builder.entrySet().iterator().next();
    Map<Integer, Integer> first = builder.build();
    entry.setValue(9);
    Map<Integer, Integer> second = builder.build();
    builder.remove(1);
    entry.setValue(8);
    assertEquals("{1=1, 2=2} {1=9, 2=2} {2=2}", first + " " + second + " " + builder.build());
  }

  @Test
  void inputIsCopiedAndWidened() {
    String[] array = {"b", "a"};
    ImmutableSortedSet<Object> set =
        ImmutableSortedSet.<Object>copyOf(Comparator.comparing(Object::toString), array);
    assertEquals(List.of("b", "a"), List.of(array));
    array[0] = "z";
    assertEquals("[1, a, b]", set.adding(1).toString());
    assertEquals(Object[].class, set.toArray().getClass());
    assertSame(set, ImmutableSortedSet.copyOf(set));
    assertSame(set, ReadOnlySet.viewOf(set));
  }

  @Test
  void everyFactoryHasANaturalForm() {
    List<Map.Entry<Integer, Integer>> entries = List.of(Map.entry(2, 0), Map.entry(1, 0));
    for (Map<Integer, Integer> map :
        List.<Map<Integer, Integer>>of(
            ImmutableSortedMap.of(2, 0, 1, 0),
            ImmutableSortedMap.ofEntries(entries.get(0), entries.get(1)),
            ImmutableSortedMap.copyOf(entries),
            ImmutableSortedMap.copyOf(entries.iterator()),
            ImmutableSortedMap.copyOf(entries.stream()),
            ImmutableSortedMap.of(2, 0, 3, 1, 1, 0).headMap(3),
            ImmutableSortedMap.of(4, 1, 2, 0, 3, 1, 1, 0).headMap(3),
            ImmutableSortedMap.of(5, 1, 4, 1, 3, 1, 2, 0, 1, 0).headMap(3))) {
      assertEquals("{1=0, 2=0}", map.toString());
    }
    assertEquals(
        "[1, 2] [1, 2]",
        ImmutableSortedSet.copyOf(Stream.of(2, 1))
            + " "
            + ImmutableSortedSet.copyOf(List.of(2, 1).iterator()));
  }

  @Test
  void theEntriesOfDescendingVersionsDifferInTheirOwnOrder() {
    var older = ImmutableSortedMap.copyOf(Numbers.toSelf(Numbers.upTo(500))).descendingMap();
    var newer = older.removingAll(List.of(3, 400));
    assertEquals("[400=400, 3=3]", older.entrySet().diff(newer.entrySet()).removed().toString());
    assertEquals("[400=400, 3=3]", older.entrySet().removingAll(newer.entrySet()).toString());
  }
}
