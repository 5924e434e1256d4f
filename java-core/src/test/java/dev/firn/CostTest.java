package dev.firn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.internal.hashed.Tables;
import dev.firn.internal.list.Vectors;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.trie.TableInvariants;
import dev.firn.internal.structure.vector.Vector;
import dev.firn.internal.structure.vector.VectorInvariants;
import dev.firn.testing.Allocation;
import dev.firn.testing.Key;
import dev.firn.testing.Numbers;
import dev.firn.testing.Steps;
import dev.firn.testing.Ways;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promised costs, by counting calls and nodes. */
class CostTest {
  private static Table<?, ?> table(ImmutableMap<?, ?> map) {
    return Tables.of(map);
  }

  private static Vector<?> vector(ImmutableList<?> list) {
    return Vectors.of(list);
  }

  @Test
  void whatIsMadeInBulkIsFlatAndStaysSoUntilItIsUpdated() {
    assertTrue(
        Vectors.isFlat(ImmutableList.builder().appendAll(Numbers.upTo(1000)).append(1).build()));
    ImmutableMap<Integer, Integer> map =
        Numbers.upTo(100_000).stream().collect(ImmutableMap.collector(e -> e, e -> e));
    assertSame(map, map.putting(1, 1).removing(-1).removingAll(List.of(-1)));
    assertTrue(TableInvariants.isFlat(table(map)));
    assertFalse(TableInvariants.hasTrie(table(map)));
  }

  @Test
  void everyUpdateOfAListSharesAllButAFewNodes() {
    ImmutableList<Integer> list = ImmutableList.copyOf(Numbers.upTo(100_000));
    ImmutableList.Builder<Integer> builder = list.toBuilder().appendAll(Numbers.upTo(40));
    builder.set(7, -1);
    for (ImmutableList<Integer> next :
        List.of(
            list.adding(1),
            list.addingFirst(1),
            list.addingAt(777, 1),
            list.replacingAt(777, 1),
            list.removingAt(777),
            list.subList(333, 88_888),
            list.addingAll(list),
            list.addingAllAt(777, list),
            builder.build(),
            list.reversed().adding(1).reversed())) {
      assertTrue(VectorInvariants.newNodes(vector(list), vector(next)) <= 24);
    }
  }

  @Test
  void eitherEndOfAListSeldomTouchesTheTreeByAnyRoute() {
    List<UnaryOperator<ImmutableList<Integer>>> routes =
        List.of(
            list -> list.addingFirst(1),
            list -> list.adding(1),
            list -> list.removingAt(0),
            list -> list.removingAt(list.size() - 1),
            list -> list.drop(1),
            list -> list.subList(1, list.size() - 1),
            list -> list.adding(1).removingAt(0),
            list -> list.reversed().adding(1).reversed(),
            list -> list.reversed().dropLast(1).reversed(),
            list -> {
              ImmutableList.Builder<Integer> builder = list.toBuilder();
              builder.add(0, builder.remove(builder.size() - 1));
              return builder.build();
            });
    for (UnaryOperator<ImmutableList<Integer>> route : routes) {
      ImmutableList<Integer> list = ImmutableList.copyOf(Numbers.upTo(10_000));
      int touches = 0;
      for (int step = 0; step < 3200; step++) {
        ImmutableList<Integer> next = route.apply(list);
        touches += VectorInvariants.haveOneTree(vector(list), vector(next)) ? 0 : 1;
        list = next;
      }
      assertTrue(touches <= 202, "route " + routes.indexOf(route) + ": " + touches);
      VectorInvariants.check(vector(list));
    }
  }

  @Test
  void aNewBuilderDoesNotMoveItsWholeBufferToEditTheFront() {
    List<Consumer<List<Integer>>> edits =
        List.of(
            list -> list.add(0, -1), list -> list.remove(0), list -> list.subList(0, 2).clear());
    for (Consumer<List<Integer>> edit : edits) {
      List<Integer> model = Numbers.upTo(1000);
      ImmutableList.Builder<Integer> builder = ImmutableList.<Integer>builder().appendAll(model);
      edit.accept(model);
      edit.accept(builder);
      assertEquals(model, builder);
      assertFalse(Vectors.isFlat(builder.build()), "edit " + edits.indexOf(edit));
    }
  }

  @Test
  void aNewBuilderThatIsOnlyCutShortStaysFlat() {
    ImmutableList.Builder<Integer> builder =
        ImmutableList.<Integer>builder().appendAll(Numbers.upTo(1000));
    builder.subList(900, 1000).clear();
    assertTrue(Vectors.isFlat(builder.build()));
  }

  @Test
  void aListBuilderOfTheExpectedSizeAllocatesOneArray() {
    long bytes =
        Allocation.ofRepeating(
            () -> {
              ImmutableList.Builder<String> builder = ImmutableList.builder(10_000);
              for (int i = 0; i < 10_000; i++) {
                builder.add("a");
              }
              return builder.build();
            });
    assertTrue(bytes < Allocation.ofRepeating(() -> new Object[10_000]) + 1000, bytes + " bytes");
  }

  @Test
  void aTinyMapStaysFlatThroughEveryUpdate() {
    ImmutableMap<Integer, Integer> map = ImmutableMap.of(0, 0, 1, 1);
    for (int size = 2; size < 8; size++) {
      ImmutableMap.Builder<Integer, Integer> builder = map.toBuilder().append(size, 0);
      builder.remove(0);
      for (ImmutableMap<Integer, Integer> next :
          List.of(
              map.putting(0, 9),
              map.putting(size, 0).removing(1),
              builder.build(),
              map.puttingAll(Map.of(size, 0)))) {
        assertFalse(TableInvariants.hasTrie(table(next)) || TableInvariants.hasTrie(table(map)));
      }
      map = map.putting(size, size);
    }
    assertEquals(Numbers.toSelf(Numbers.upTo(9)), map.putting(8, 8));
  }

  @Test
  void appendsKeepAListDense() {
    ImmutableList<Integer> list = ImmutableList.of(0);
    while (list.size() < 40_000) {
      list =
          list.addingAll(Numbers.upTo(77)).adding(1).toBuilder()
              .appendAll(Numbers.upTo(50))
              .build();
      assertTrue(VectorInvariants.isDense(vector(list.removingAt(list.size() - 1))));
    }
  }

  @Test
  void repeatingAnUpdateOnOneOldMapCostsAFewCallsAndNodesEachTime() {
    ImmutableMap<Key, Key> map =
        ImmutableMap.copyOf(Numbers.toSelf(ImmutableList.fill(50_000, i -> new Key(i, i * 7919))));
    Key present = new Key(9, 9 * 7919);
    assertEquals(49_999, map.removing(present).size());
    List<Supplier<ImmutableMap<Key, Key>>> updates =
        List.of(
            () -> map.removing(present),
            () -> map.putting(present, null),
            () -> map.putting(new Key(-1, 5), null),
            () -> map.toBuilder().append(present, null).build());
    for (Supplier<ImmutableMap<Key, Key>> update : updates) {
      assertTrue(Key.callsIn(() -> assertNotSame(map, update.get())) <= 4);
      assertTrue(TableInvariants.newNodes(table(map), table(update.get())) <= 12);
    }
    ImmutableMap<Key, Key> grown = updates.get(0).get();
    assertEquals(0, Key.callsIn(() -> grown.forEach((key, value) -> {})));
  }

  @Test
  void churnLeavesNothingBehind() {
    ImmutableMap<Integer, Integer> start = ImmutableMap.copyOf(Numbers.toSelf(Numbers.upTo(100)));
    ImmutableMap<Integer, Integer> map = start;
    Random random = Steps.random(1);
    for (int step = 0; step < 1_000_000; step++) {
      int key = 1 + random.nextInt(99);
      map = map.removing(key).putting(key, key);
    }
    assertEquals(start, map);
    assertTrue(TableInvariants.newNodes(table(ImmutableMap.of()), table(map)) < 70);
  }

  @Test
  void collidingComparableKeysCostLogarithmicTime() {
    int size = 8192;
    List<Key> keys = new ArrayList<>(ImmutableList.fill(size, i -> new Key.Ordered(i, 42)));
    Collections.shuffle(keys, Steps.random(1));
    keys.add(0, new Key(-1, 42));
    for (var way : Ways.<Key>sets().subList(0, 4)) {
      long calls = Key.callsIn(() -> assertTrue(way.make(keys).containsAll(keys)));
      assertTrue(calls < 120L * size, way + ": " + calls);
    }
  }

  @Test
  void stringsOfOneHashCodeAreAllFound() {
    List<String> keys = ImmutableList.fill(65_536, i -> Key.colliding(i, 16));
    ImmutableSet<Object> set = ImmutableSet.<Object>of(keys.get(0).hashCode()).addingAll(keys);
    assertTrue(set.containsAll(keys) && ImmutableSet.copyOf(keys).containsAll(keys));
    assertEquals(1, set.removingAll(keys).size());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 31, 1024, 65_536, 65_537})
  void patternedHashesCostAFewCallsPerHitOrMiss(int stride) {
    List<Key> keys = ImmutableList.fill(40_000, i -> new Key(i, i * stride));
    ImmutableSet<Key> flat = ImmutableSet.copyOf(keys.subList(0, 20_000));
    assertTrue(TableInvariants.isFlat(Tables.of(flat)));
    for (ImmutableSet<Key> set : List.of(flat, flat.adding(null))) {
      assertTrue(
          Key.callsIn(() -> assertEquals(20_000, keys.stream().filter(set::contains).count()))
              <= 2L * keys.size());
    }
  }

  @Test
  void deepNestingNeitherOverflowsNorSlowsReads() {
    ImmutableList<Integer> sliced = ImmutableList.copyOf(Numbers.upTo(100_010));
    ImmutableList<Integer> joined = ImmutableList.of();
    ImmutableList<Integer> piece = sliced.subList(0, 150);
    // Unlike the JDK's, this list's parts do nest.
    ReadOnlyList<Integer> view =
        ReadOnlyList.viewOf(
            new ArrayList<>(sliced) {
              @Override
              public List<Integer> subList(int from, int to) {
                return Collections.unmodifiableList(super.subList(from, to));
              }
            });
    List<Integer> builder = sliced.toBuilder();
    for (int i = 0; i < 100_000; i++) {
      sliced = sliced.reversed().subList(0, sliced.size() - 1).reversed();
      view = ReadOnlyList.viewOf(view.reversed().subList(0, view.size() - 1).reversed());
      builder = builder.subList(1, builder.size());
      joined = i % 2 == 0 ? joined.addingAll(piece) : piece.addingAll(joined);
    }
    assertEquals(Numbers.upTo(100_010).subList(100_000, 100_010), sliced);
    assertEquals(sliced, view);
    assertEquals(sliced, builder);
    assertEquals(149, joined.get(14_999_999));
    VectorInvariants.check(vector(joined));
  }
}
