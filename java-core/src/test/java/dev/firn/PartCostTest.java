package dev.firn;

import static dev.firn.testing.Allocation.assertCheap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.firn.testing.Numbers;
import dev.firn.testing.Steps;
import dev.firn.testing.Ways;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * No form or part pays O(n) on every call: each is taken afresh, then updated, in a few kilobytes.
 */
class PartCostTest {
  private static final List<Integer> NUMBERS = Numbers.upTo(50_000);
  private static final List<Integer> TWO = List.of(-1, -2);

  @TestFactory
  Stream<DynamicTest> ofAList() {
    return Ways.each(
        Ways.<Integer>lists(),
        way -> {
          ImmutableList<Integer> whole = way.make(NUMBERS);
          for (Supplier<ImmutableList<Integer>> part :
              List.<Supplier<ImmutableList<Integer>>>of(
                  () -> whole,
                  () -> whole.reversed(),
                  () -> whole.reversed().adding(1),
                  () -> whole.subList(5, 45_000),
                  () -> whole.reversed().subList(5, 45_000))) {
            assertCheap(
                part,
                list -> list.adding(1),
                list -> list.addingFirst(1),
                list -> list.replacingAt(777, -1),
                list -> list.removingAt(777),
                list -> list.drop(9),
                list -> list.addingAll(TWO),
                list -> list.addingAllAt(777, TWO),
                list -> list.addingAll(list.drop(9)),
                list -> ImmutableList.copyOf(TWO).addingAll(list),
                list -> list.toBuilder().appendAll(TWO).build(),
                list -> {
                  ImmutableList.Builder<Integer> builder = list.toBuilder();
                  builder.set(777, -1);
                  builder.subList(5, 9).clear();
                  return builder.build();
                });
          }
        });
  }

  private static <E> void ofASet(Supplier<ImmutableSet<E>> part, E present, E absent) {
    assertCheap(
        part,
        set -> set.adding(absent).removing(present),
        set -> set.removing(present).adding(present),
        set -> set.addingAll(List.of(present, absent)),
        set -> set.removingAll(List.of(present, absent)),
        set -> set.removingAll(Set.of(present, absent)),
        set -> set.toBuilder().append(absent).build());
  }

  @TestFactory
  Stream<DynamicTest> ofASortedMap() {
    return Ways.each(
        Ways.<Integer, Integer>sortedMaps(null),
        way -> {
          ImmutableSortedMap<Integer, Integer> whole = way.make(Numbers.toSelf(NUMBERS));
          for (Supplier<ImmutableSortedMap<Integer, Integer>> part :
              List.<Supplier<ImmutableSortedMap<Integer, Integer>>>of(
                  () -> whole, whole::descendingMap, () -> whole.headMap(45_000))) {
            assertCheap(
                part,
                map -> map.puttingAll(Map.of(7, 8)),
                map -> map.removingAll(List.of(7)),
                map -> map.values().first());
            assertCheap(
                () -> part.get().keySet(),
                keys -> keys.addingAll(TWO),
                keys -> keys.removing(7),
                keys -> keys.toBuilder().append(-1).build());
            ofASet(() -> part.get().entrySet(), Map.entry(7, 7), Map.entry(7, 8));
          }
        });
  }

  @Test
  void listsOfEitherDirectionJoinInOrder() {
    for (int size : List.of(0, 1, 2, 40, 400)) {
      for (var one : Ways.<Integer>lists()) {
        for (var other : Ways.<Integer>lists()) {
          List<Integer> model = Numbers.upTo(40);
          model.addAll(7, Numbers.upTo(size));
          assertEquals(
              model, one.make(Numbers.upTo(40)).addingAllAt(7, other.make(Numbers.upTo(size))));
        }
      }
    }
  }

  @Test
  void anUpdatedEntrySetMatchesALinkedHashSet() {
    Random random = Steps.random(1);
    Map<String, Integer> start = Map.of("a", 0, "b", 1, "c", 0, "d", 1);
    for (int round = 0; round < 200; round++) {
      ImmutableSet<Map.Entry<String, Integer>> set =
          round % 2 == 0
              ? ImmutableMap.copyOf(start).entrySet()
              : ImmutableSortedMap.copyOf(String.CASE_INSENSITIVE_ORDER, start).entrySet();
      Set<Map.Entry<String, Integer>> model = new LinkedHashSet<>(set);
      ImmutableSet.Builder<Map.Entry<String, Integer>> builder = set.toBuilder();
      assertSame(set, builder.build());
      for (int step = 0; step < 20; step++) {
        var entry = Map.entry("" + "aAbcde".charAt(random.nextInt(6)), random.nextInt(2));
        boolean add = random.nextBoolean();
        var next = add ? set.adding(entry) : set.removing(entry);
        boolean changed = add ? model.add(entry) : model.remove(entry);
        assertEquals(changed, next != set);
        assertEquals(changed, add ? builder.add(entry) : builder.remove(entry));
        set = next;
        assertEquals(new ArrayList<>(model), new ArrayList<>(set));
        assertEquals(
            new ArrayList<>(model), new ArrayList<>(step % 9 == 8 ? builder : builder.build()));
      }
    }
  }
}
