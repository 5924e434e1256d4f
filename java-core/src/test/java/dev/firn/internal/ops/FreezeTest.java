package dev.firn.internal.ops;

import static dev.firn.testing.Failures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.Freeze;
import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

// The inputs are odd on purpose, and many calls are expected to throw.
@SuppressWarnings({
  "CheckReturnValue",
  "UnnecessaryStringBuilder",
  "IdentityHashMapUsage",
  "DistinctVarargsChecker"
})
class FreezeTest {
  private static List<Object> nested(int depth, Object core) {
    List<Object> list = new ArrayList<>(Arrays.asList(core));
    for (int i = 1; i < depth; i++) {
      list = new ArrayList<>(List.of(list));
    }
    return list;
  }

  @Test
  void everyLevelIsCopiedInOrderIntoItsOwnKind() {
    List<Object> inner = new ArrayList<>(Arrays.asList(1, null));
    StringBuilder other = new StringBuilder("kept");
    Map<Object, Object> tree = new LinkedHashMap<>();
    tree.put("view", ReadOnlyList.viewOf(inner));
    tree.put(new ArrayList<>(inner), new LinkedHashSet<>(List.of(2, 1)));
    tree.put("sorted", new TreeMap<>(Map.of(1, inner, 2, inner)).descendingMap());
    tree.put("keys", new TreeSet<>(List.of(1, 2)).descendingSet());
    tree.put("array", new Object[] {new int[] {7}, new ArrayDeque<>(List.of(8)), other});
    tree.put("shallow", ImmutableList.of(inner));
    ReadOnlyMap<Object, Object> frozen = Freeze.deep(tree);
    inner.clear();
    assertEquals(
        "{view=[1, null], [1, null]=[2, 1], sorted={2=[1, null], 1=[1, null]}, keys=[2, 1], array=[[7], [8], kept], shallow=[[1, null]]}",
        frozen.toString());
    assertInstanceOf(ImmutableList.class, frozen.get("view"));
    assertInstanceOf(ImmutableSet.class, frozen.get(Arrays.asList(1, null)));
    assertEquals(
        Comparator.reverseOrder(),
        assertInstanceOf(ImmutableSortedMap.class, frozen.get("sorted")).comparator());
    assertEquals(
        Comparator.reverseOrder(),
        assertInstanceOf(ImmutableSortedSet.class, frozen.get("keys")).comparator());
    assertSame(other, ((List<?>) frozen.get("array")).get(2));
    assertSame(frozen, Freeze.deep(frozen));
    assertSame(other, Freeze.deep(other));
    assertNull(Freeze.deep((Object) null));
  }

  @Test
  void sharedPartsStaySharedSoAGraphOfExponentialSizeIsQuick() {
    List<Object> graph = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      graph = Arrays.asList(graph, graph);
    }
    ImmutableList<Object> frozen = Freeze.deep(graph);
    assertTrue(frozen.get(0) == frozen.get(1) && frozen == Freeze.deep(frozen));
  }

  @Test
  void aCycleIsRefusedWithItsPath() {
    List<Object> servers = new ArrayList<>(List.of("first"));
    servers.add(Map.of("peers", new Object[] {servers}));
    assertFails(
        IllegalArgumentException.class,
        () -> Freeze.deep(Map.of("servers", servers)),
        "Cannot freeze $.servers[1].peers[0]: it is the collection at $.servers,");
    Map<Object, Object> own = new IdentityHashMap<>();
    own.put(own, 1);
    assertFails(IllegalArgumentException.class, () -> Freeze.deep(own), "$[key 0]", "cycle");
  }

  @Test
  void nestingPastTheLimitIsRefusedEvenThroughASharedPart() {
    List<Object> deepest = nested(1000, 1);
    assertEquals(deepest.hashCode(), Freeze.deep(deepest).hashCode());
    List<Object> half = nested(600, 1);
    for (Object tooDeep :
        List.of(nested(1001, 1), nested(200_000, 1), List.of(half, nested(400, half)))) {
      assertFails(
          IllegalArgumentException.class,
          () -> Freeze.deep(tooDeep),
          "more than 1000 deep",
          " ... ");
    }
  }

  @Test
  void whatWouldBeLostOrMisorderedIsRefused() {
    assertFails(
        IllegalArgumentException.class,
        () -> Freeze.deep(List.of(Set.of(new int[0], new int[0]))),
        "$[0]",
        "equal once frozen");
    assertFails(
        IllegalArgumentException.class,
        () -> Freeze.deep(Map.of(new int[0], 1, new int[0], 2)),
        "equal once frozen");
    Set<int[]> sorted = new TreeSet<>(Arrays::compare);
    sorted.add(new int[0]);
    assertFails(IllegalArgumentException.class, () -> Freeze.deep(sorted), "comparator rejects");
  }
}
