package dev.firn.contract;

import static dev.firn.contract.MapWay.each;
import static dev.firn.contract.MapWay.value;
import static dev.firn.testing.Failures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.firn.testing.Numbers;
import dev.firn.testing.Versions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The ways in which map builders have gone wrong, on the builder of every map. */
class MapBuilderTest {
  private static final List<Function<Map<Object, Object>, Collection<?>>> PARTS =
      List.of(Map::keySet, Map::values, Map::entrySet);

  @TestFactory
  Stream<DynamicTest> anEntryAndAnIteratorReachOnlyTheNextBuild() {
    return each(
        way -> {
          Map<Object, Object> builder = way.builder(way.upTo(3));
          Iterator<Map.Entry<Object, Object>> iterator = builder.entrySet().iterator();
          Map.Entry<Object, Object> entry = iterator.next();
          iterator.next();
          Map<Object, Object> first = way.build(builder);
          assertSame(first, way.build(builder));
          assertEquals(value(0), entry.setValue("new"));
          iterator.remove();
          assertEquals(Map.of(way.key(0), "new", way.key(2), value(2)), way.build(builder));
          assertEquals(way.upTo(3).toString(), first.toString());
        });
  }

  @TestFactory
  Stream<DynamicTest> anEntryFollowsItsKeyUntilTheKeyIsGone() {
    return each(
        way -> {
          Map<Object, Object> builder = way.builder(way.upTo(2));
          Map.Entry<Object, Object> entry = builder.entrySet().iterator().next();
          builder.put(way.key(0), 7);
          assertEquals(7, entry.getValue());
          builder.remove(way.key(0));
          assertEquals(7, entry.setValue(8));
          assertEquals(8, entry.setValue(9));
          assertEquals(Map.of(way.key(1), value(1)), way.build(builder));
        });
  }

  @TestFactory
  Stream<DynamicTest> removalUnderAnIteratorVisitsEachKeyOnce() {
    return each(
        way -> {
          List<Object> keys = Stream.of(0, 1, 2, 3, 32, 64, 1024).map(way::key).toList();
          for (int doomed = 0; doomed < 1 << keys.size(); doomed++) {
            int bits = doomed;
            Predicate<Object> isDoomed = key -> (bits >> keys.indexOf(key) & 1) == 1;
            Map<Object, Object> builder = way.builder(Numbers.toSelf(keys));
            assertEquals(keys.toString(), Versions.sweep(builder.keySet(), isDoomed).toString());
            assertEquals(
                keys.stream().filter(isDoomed.negate()).toList(),
                List.copyOf(way.build(builder).keySet()));
          }
        });
  }

  @TestFactory
  @SuppressWarnings("ModifyCollectionInEnhancedForLoop")
  Stream<DynamicTest> replacingValuesAndReadingAreNoConcurrentModification() {
    return each(
        way -> {
          for (int size : List.of(3, 40)) {
            Map<Object, Object> builder = way.builder(way.upTo(size));
            Iterator<Object> values = builder.values().iterator();
            List<Object> visited = new ArrayList<>();
            for (Map.Entry<Object, Object> entry : builder.entrySet()) {
              visited.add(entry.getKey());
              entry.setValue("set " + entry.getKey());
              builder.put(way.key(1), "put " + entry.getKey());
              builder.remove(way.key(77));
              assertEquals(way.build(builder).toString(), builder.toString());
            }
            builder.replaceAll((key, old) -> key);
            assertEquals(List.copyOf(way.upTo(size).keySet()), visited);
            assertEquals(visited, Numbers.drain(values));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> addingOrRemovingAKeyFromOutsideFailsFast() {
    return each(
        way -> {
          List<Consumer<Map<Object, Object>>> edits =
              List.of(
                  map -> map.put(way.key(9), "new"),
                  map -> map.putAll(Map.of(way.key(9), "new")),
                  map -> map.remove(way.key(2)),
                  map -> map.values().remove(value(2)),
                  map -> map.keySet().removeAll(List.of(way.key(2))),
                  map -> map.put(way.key(9), map.remove(way.key(2))),
                  Map::clear);
          for (Consumer<Map<Object, Object>> edit : edits) {
            for (var part : PARTS) {
              Map<Object, Object> builder = way.builder(way.upTo(3));
              Map<Object, Object> model = way.upTo(3);
              Iterator<?> iterator = part.apply(builder).iterator();
              iterator.next();
              edit.accept(builder);
              edit.accept(model);
              assertThrows(ConcurrentModificationException.class, iterator::remove);
              assertThrows(ConcurrentModificationException.class, iterator::next);
              assertEquals(model, way.build(builder));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aFunctionCannotAddOrRemoveKeysWhileValuesAreReplaced() {
    return each(
        way -> {
          Map<Object, Object> builder = way.builder(way.upTo(1));
          assertThrows(
              ConcurrentModificationException.class,
              () -> builder.replaceAll((key, old) -> builder.put(way.key(9), "new")));
          assertEquals(value(0), way.build(builder).get(way.key(0)));
        });
  }

  /** Returns a map that gives its entries, and then fails. */
  private static Map<Object, Object> failingAfter(Map<Object, Object> entries) {
    return new LinkedHashMap<>(entries) {
      @Override
      public void forEach(BiConsumer<? super Object, ? super Object> action) {
        super.forEach(action);
        throw new ArithmeticException();
      }
    };
  }

  /** Returns the entries of {@code good}, and then one that the family cannot take. */
  private static Map<Object, Object> refusedAfter(MapWay way, Map<Object, Object> good) {
    Map<Object, Object> entries = new LinkedHashMap<>(good);
    boolean[] armed = {false};
    Object unhashable =
        new Object() {
          @Override
          public int hashCode() {
            return armed[0] ? Math.floorDiv(1, Integer.signum(0)) : 0;
          }
        };
    entries.put(way.hasLongKeys() ? null : unhashable, "refused");
    armed[0] = true;
    return entries;
  }

  @TestFactory
  Stream<DynamicTest> aFailedBulkEditChangesNothing() {
    return each(
        way -> {
          Map<Object, Object> more = new LinkedHashMap<>();
          Stream.of(0, 70, -2, 2).forEach(id -> more.put(way.key(id), "new " + id));
          for (int size : List.of(0, 3, 40)) {
            Object last = way.key(size - 1);
            List<Consumer<Map<Object, Object>>> edits =
                new ArrayList<>(
                    List.of(
                        map -> map.putAll(failingAfter(more)),
                        map -> map.putAll(refusedAfter(way, more)),
                        map -> way.update(map, "appendAll", refusedAfter(way, more))));
            if (size > 0) {
              edits.add(
                  map -> map.replaceAll((key, old) -> key + "" + 1 / (key.equals(last) ? 0 : 1)));
            }
            for (Consumer<Map<Object, Object>> edit : edits) {
              Map<Object, Object> builder = way.builder(way.upTo(size));
              Iterator<?> iterator = builder.entrySet().iterator();
              assertThrows(RuntimeException.class, () -> edit.accept(builder));
              assertEquals(way.upTo(size).entrySet() + "", Numbers.drain(iterator) + "");
              assertEquals(way.upTo(size).toString(), way.build(builder).toString());
              builder.putAll(more);
              assertEquals("new 70", way.build(builder).get(way.key(70)));
            }
          }
        });
  }

  @TestFactory
  @SuppressWarnings("IdentityHashMapUsage")
  Stream<DynamicTest> aRepeatedKeyIsNamedAndChangesNothing() {
    return each(
        way -> {
          Map<Object, Object> builder = way.builder(way.upTo(3));
          builder.put(way.key(2), null);
          String before = builder.toString();
          assertFails(
              IllegalArgumentException.class,
              () -> way.update(builder, "appendUnique", way.key(2), "new"),
              "Duplicate key " + way.key(2));
          Map<Object, Object> more = new LinkedHashMap<>();
          Stream.of(7, -2, 2, 8).forEach(id -> more.put(way.key(id), "new " + id));
          assertFails(
              IllegalArgumentException.class,
              () -> way.update(builder, "appendAllUnique", more),
              "Duplicate key " + way.key(2));
          Map<Object, Object> twins = new IdentityHashMap<>();
          Stream.of(1, 2).forEach(value -> twins.put(way.key(1000), value));
          assertFails(
              IllegalArgumentException.class,
              () -> way.update(builder, "appendAllUnique", twins),
              "Duplicate key " + way.key(1000));
          assertEquals(before, builder.toString());
        });
  }

  @TestFactory
  Stream<DynamicTest> aBuilderCanTakeItselfAndItsParts() {
    return each(
        way -> {
          Map<Object, Object> builder = way.builder(way.upTo(40));
          builder.putAll(builder);
          PARTS.forEach(part -> part.apply(builder).retainAll(part.apply(builder)));
          assertEquals(way.upTo(40).toString(), way.build(builder).toString());
          for (var part : PARTS) {
            builder.putAll(way.upTo(40));
            part.apply(builder).removeAll(part.apply(builder));
            assertEquals(Map.of(), way.build(builder));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aFunctionSeesTheValuesThatHaveBeenReplaced() {
    return each(
        way -> {
          Map<Object, Object> builder = way.builder(way.upTo(3));
          builder.replaceAll((key, old) -> builder.get(way.key(0)) + "+" + old);
          assertEquals("[k0+k0, k0+k0+k1, k0+k0+k2]", builder.values().toString());
        });
  }
}
