package dev.firn.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import dev.firn.testing.Numbers;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

// The sources and the queries are odd on purpose.
@SuppressWarnings({
  "JdkObsolete",
  "UndefinedEquals",
  "EqualsIncompatibleType",
  "CollectionIncompatibleType"
})
class ViewTest {
  /** Records what it is compared with. */
  private static final class Spy extends AbstractMap.SimpleEntry<Object, Object> {
    final List<Object> seen = new ArrayList<>();

    Spy() {
      super("a", "b");
    }

    @Override
    public boolean equals(Object other) {
      seen.add(other);
      return false;
    }

    @Override
    public int hashCode() {
      return "a".hashCode();
    }
  }

  static List<Map<String, String>> sources() {
    Map<String, String> map = Map.of("a", "b");
    return List.of(
        new HashMap<>(map),
        new TreeMap<>(map),
        new ConcurrentHashMap<>(map),
        new ConcurrentSkipListMap<>(map),
        map,
        Collections.synchronizedMap(new HashMap<>(map)),
        ImmutableMap.copyOf(map).toBuilder());
  }

  @Test
  void aViewAndItsPartsAreLive() {
    Map<String, Integer> map = new LinkedHashMap<>();
    ReadOnlyMap<String, Integer> view = ReadOnlyMap.viewOf(map);
    List<Object> parts = List.of(view, view.keySet(), view.values(), view.entrySet());
    map.put("a", 1);
    assertEquals("[{a=1}, [a], [1], [a=1]]", parts.toString());

    List<Integer> list = Numbers.upTo(4);
    ReadOnlyList<Integer> reversed = ReadOnlyList.viewOf(list).reversed();
    list.add(4);
    ReadOnlyList<Integer> part = reversed.subList(1, 4).subList(1, 3);
    list.set(2, 9);
    assertEquals(List.of(4, 3, 9, 1, 0), reversed);
    assertEquals(List.of(9, 1), part);
    list.clear();
    assertThrows(ConcurrentModificationException.class, () -> assertNull(part.subList(0, 1)));
  }

  @Test
  void aFirnValueComesBackAsItIs() {
    for (ReadOnlyList<Integer> list :
        List.of(ImmutableList.of(1), ReadOnlyList.viewOf(List.of(1)))) {
      assertSame(list, ReadOnlyList.viewOf(list));
      assertSame(list, ReadOnlyCollection.viewOf(list));
    }
    for (ReadOnlyMap<Integer, Integer> map :
        List.of(ImmutableMap.of(1, 2), ReadOnlyMap.viewOf(Map.of(1, 2)))) {
      assertSame(map, ReadOnlyMap.viewOf(map));
      ReadOnlySet<Integer> keys = map.keySet();
      assertSame(keys, ReadOnlySet.viewOf(keys));
      assertTrue(map.values().equals(map.values()));
    }
  }

  @Test
  void aViewIsRandomAccessOnlyIfItsSourceIs() {
    for (List<Integer> source : List.of(Numbers.upTo(3), new LinkedList<>(Numbers.upTo(3)))) {
      ReadOnlyList<Integer> view = ReadOnlyList.viewOf(source);
      for (List<Integer> part :
          List.of(view, view.subList(0, 2), view.reversed(), view.reversed().subList(0, 2))) {
        assertEquals(source instanceof RandomAccess, part instanceof RandomAccess);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sources")
  void foreignCodeNeverReceivesTheSourceOrALiveEntry(Map<String, String> source) {
    ReadOnlyMap<String, String> view = ReadOnlyMap.viewOf(source);
    Spy spy = new Spy();
    for (Collection<?> part :
        List.of(
            view.keySet(),
            view.values(),
            view.entrySet(),
            ReadOnlyList.viewOf(new ArrayList<>(source.keySet())))) {
      assertFalse(part.equals(spy));
      assertEquals(part.contains(spy), part.containsAll(List.of(spy)));
    }
    assertFalse(view.equals(spy) || view.containsKey(spy) || view.containsValue(spy));
    assertFalse(view.entrySet().equals(new HashSet<>(List.of(new Object()))));
    assertFalse(spy.seen.isEmpty());
    assertEquals(List.of(), spy.seen.stream().filter(seen -> !(seen instanceof String)).toList());
  }

  @ParameterizedTest
  @MethodSource("sources")
  void nullAndForeignTypesAreAbsentEvenIfTheSourceRejectsThem(Map<String, String> source) {
    ReadOnlyMap<String, String> view = ReadOnlyMap.viewOf(source);
    ReadOnlyList<String> list = ReadOnlyList.viewOf(List.of("a"));
    for (Object query :
        Arrays.asList(null, 1, new AbstractMap.SimpleEntry<>(null, null), Map.entry(1, 1))) {
      assertNull(view.get(query));
      assertEquals("none", view.getOrDefault(query, "none"));
      assertFalse(view.containsKey(query) || view.containsValue(query) || list.contains(query));
      assertFalse(view.keySet().contains(query) || view.entrySet().contains(query));
      assertEquals(List.of(-1, -1), List.of(list.indexOf(query), list.lastIndexOf(query)));
      assertNotEquals(ImmutableMap.of(query, "b"), source);
    }
  }

  @Test
  void aFaultInTheArgumentsOwnCodeIsNotTakenForAbsence() {
    Object broken =
        new Object() {
          @Override
          public int hashCode() {
            throw new NullPointerException("mine");
          }
        };
    ReadOnlySet<Integer> view = ReadOnlySet.viewOf(new HashSet<>(Set.of(1)));
    assertEquals(
        "mine",
        assertThrows(NullPointerException.class, () -> assertFalse(view.contains(broken)))
            .getMessage());
  }

  @Test
  void aSourceThatHoldsItselfPrints() {
    List<Object> list = new ArrayList<>();
    list.add(list);
    list.add(ReadOnlyList.viewOf(new ArrayList<>()));
    assertEquals("[(this Collection), []]", ReadOnlyList.viewOf(list).toString());
    Map<String, Object> map = new HashMap<>();
    map.put("me", ReadOnlyMap.viewOf(map));
    assertEquals("{me=(this Map)}", map.get("me").toString());
  }
}
