package dev.firn;

import static dev.firn.testing.Ways.each;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.internal.hashed.Tables;
import dev.firn.internal.structure.trie.TableInvariants;
import dev.firn.testing.Numbers;
import dev.firn.testing.Versions;
import dev.firn.testing.Ways;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The ways in which builders have corrupted values elsewhere. */
class BuilderTest {
  /** A key that runs an action when it is next compared. All of them collide. */
  private static final class Trap {
    Runnable action = () -> {};

    @Override
    public int hashCode() {
      return 5;
    }

    @Override
    public boolean equals(Object other) {
      Runnable once = action;
      action = () -> {};
      once.run();
      return this == other;
    }
  }

  private static boolean boom() {
    throw new ArithmeticException();
  }

  @TestFactory
  Stream<DynamicTest> aListsIteratorAndSubListReachOnlyTheNextBuild() {
    return each(
        Ways.<Integer>listBuilders(),
        way -> {
          for (int size : List.of(3, 32, 100, 2000)) {
            ImmutableList.Builder<Integer> builder = way.make(Numbers.upTo(size));
            builder.set(2, 2_000);
            ListIterator<Integer> iterator = builder.listIterator();
            iterator.next();
            List<Integer> part = builder.subList(1, 3);
            ImmutableList<Integer> first = builder.build();
            iterator.set(-1);
            part.set(1, -2);
            assertEquals(List.of(-1, 1, -2), builder.build().subList(0, 3));
            assertEquals(List.of(0, 1, 2_000), first.subList(0, 3));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> removalUnderAnIteratorVisitsEachKeyOnce() {
    List<Integer> keys = List.of(0, 1, 2, 3, 32, 1024, 64);
    return each(
        Ways.<Integer>setBuilders(),
        way -> {
          for (int doomed = 0; doomed < 1 << keys.size(); doomed++) {
            int bits = doomed;
            Predicate<Integer> isDoomed = key -> (bits >> keys.indexOf(key) & 1) == 1;
            ImmutableSet.Builder<Integer> builder = way.make(keys);
            assertEquals(keys.toString(), Versions.sweep(builder, isDoomed).toString());
            assertEquals(
                keys.stream().filter(isDoomed.negate()).toList(), List.copyOf(builder.build()));
          }
        });
  }

  @Test
  void replacingValuesIsNoConcurrentModificationButRemovalFromOutsideIs() {
    List<Collection<Integer>> builders = new ArrayList<>();
    for (var way : Ways.<Integer>listBuilders()) {
      List<Integer> list = way.make(Numbers.upTo(3));
      Iterator<Integer> iterator = list.iterator();
      list.replaceAll(e -> e + 10);
      assertEquals(List.of(10, 11, 12), Numbers.drain(iterator));
      builders.add(list);
    }
    Ways.<Integer>setBuilders().forEach(way -> builders.add(way.make(Numbers.upTo(3))));
    Ways.<Integer>sortedSetBuilders(null).forEach(way -> builders.add(way.make(Numbers.upTo(3))));
    for (Collection<Integer> builder : builders) {
      Iterator<Integer> iterator = builder.iterator();
      builder.remove(iterator.next());
      assertThrows(ConcurrentModificationException.class, iterator::remove);
      assertThrows(ConcurrentModificationException.class, iterator::next);
      assertEquals(2, builder.size());
    }
  }

  @TestFactory
  Stream<DynamicTest> aListSurvivesUserCodeThatThrowsOrCallsBack() {
    return each(
        Ways.<Integer>listBuilders(),
        way -> {
          ImmutableList.Builder<Integer> builder = way.make(Numbers.upTo(100));
          assertThrows(ArithmeticException.class, () -> builder.removeIf(e -> e < 50 || boom()));
          assertThrows(
              ArithmeticException.class,
              () -> builder.sort((a, b) -> a < 50 || boom() ? b - a : 0));
          assertThrows(
              ArithmeticException.class,
              () ->
                  builder.appendAll(() -> Stream.of(1, 2).filter(e -> e < 2 || boom()).iterator()));
          assertEquals(Numbers.upTo(100), builder);
          List<ImmutableList<Integer>> built = new ArrayList<>();
          builder.replaceAll(e -> built.add(builder.build()) ? -1 : e);
          for (int i = 0; i < 100; i++) {
            assertEquals(i, Collections.frequency(built.get(i), -1));
          }
          assertThrows(
              ConcurrentModificationException.class, () -> builder.removeIf(e -> builder.add(7)));
          assertEquals(101, builder.build().size());
        });
  }

  @TestFactory
  Stream<DynamicTest> aSetSurvivesKeysThatThrowOrCallBack() {
    return each(
        Ways.<Object>setBuilders(),
        way -> {
          List<Object> start = List.of(1, 2, new Trap());
          ImmutableSet.Builder<Object> builder = way.make(start);
          builder.add(3);
          Trap trap = new Trap();
          trap.action = BuilderTest::boom;
          assertThrows(ArithmeticException.class, () -> builder.addAll(List.of(4, trap, 6)));
          trap.action = builder::clear;
          assertThrows(ConcurrentModificationException.class, () -> builder.add(trap));
          List<Object> expected = Stream.concat(start.stream(), Stream.of(3, 4)).toList();
          assertEquals(expected, List.copyOf(builder));

          List<ImmutableSet<Object>> built = new ArrayList<>();
          trap.action = () -> built.add(builder.build());
          assertTrue(builder.add(trap));
          assertTrue(builder.remove(1));
          assertEquals(expected, List.copyOf(built.get(0)));
          TableInvariants.check(Tables.of(built.get(0)));
          TableInvariants.check(Tables.of(builder.build()));
          assertEquals(5, builder.size());
        });
  }

  @Test
  void aBuildFromInsideAReplacementOfAFullDraftIsUntouched() {
    Trap key = new Trap();
    ImmutableMap.Builder<Trap, Integer> builder =
        ImmutableMap.<Trap, Integer>builder(2).append(new Trap(), 0).append(key, 1);
    List<ImmutableMap<Trap, Integer>> built = new ArrayList<>();
    key.action = () -> built.add(builder.build());
    builder.put(key, 2);
    assertEquals(List.of(1, 2), List.of(built.get(0).get(key), builder.build().get(key)));
  }

  /** Adding a key hashes the one in its place, and so runs user code after the edit has begun. */
  @Test
  void aBuildFromInsideAnAdditionToOwnedNodesIsUntouched() {
    ImmutableList<Object> start =
        ImmutableList.fill(9, i -> 10 + i); // Too many to be copied at each edit.
    ImmutableSet.Builder<Object> builder = ImmutableSet.copyOf(start).toBuilder();
    List<ImmutableSet<Object>> built = new ArrayList<>();
    Object resident =
        new Object() {
          @Override
          public int hashCode() {
            built.add(builder.build());
            return 5;
          }

          @Override
          public boolean equals(Object other) {
            return this == other;
          }
        };
    builder.add(resident);
    built.clear();
    builder.add(5 + 32);
    ImmutableSet<Object> during = built.get(0);
    assertEquals(List.of(10, false), List.of(during.size(), during.contains(5 + 32)));
    assertEquals(start.adding(resident).adding(5 + 32), new ArrayList<>(builder.build()));
  }

  @Test
  void aKeyCannotWriteToTheBuilderThatIsRemovingIt() {
    ImmutableSet.Builder<Object> builder = ImmutableSet.<Object>of(1, new Trap()).toBuilder();
    Trap trap = new Trap();
    trap.action = builder::clear;
    assertThrows(ConcurrentModificationException.class, () -> builder.remove(trap));
    assertEquals(2, builder.size());
  }

  @Test
  void aBuilderCanTakeItself() {
    ImmutableList.Builder<Integer> list = ImmutableList.of(1, 2).toBuilder();
    assertEquals(List.of(1, 2, 1, 2), list.appendAll(list).build());
    ImmutableSet.Builder<Integer> set = ImmutableSet.of(1, 2).toBuilder();
    assertEquals(Set.of(1, 2), set.appendAll(set).build());
    ImmutableMap.Builder<Integer, Integer> map = ImmutableMap.of(1, 2).toBuilder();
    assertEquals(Map.of(1, 2), map.appendAll(map).build());
  }
}
