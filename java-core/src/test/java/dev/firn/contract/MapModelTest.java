package dev.firn.contract;

import static com.google.common.base.Preconditions.checkArgument;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.MapDifference;
import com.google.common.collect.Maps;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.testing.Calls;
import dev.firn.testing.Numbers;
import dev.firn.testing.Steps;
import dev.firn.testing.Versions;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Random updates of every map, and every method of {@code Map} on its builder, against the JDK. */
class MapModelTest {
  @TestFactory
  Stream<DynamicTest> everyVersionMatchesItsModel() {
    return MapWay.each(
        way -> {
          new Run(way, 6).run(Steps.share(4));
          new Run(way, 90).run(Steps.share(4));
        });
  }

  private static final class Run {
    final MapWay way;
    final int keys;
    final Random random;
    final Versions<Map<Object, Object>, Map<Object, Object>> versions;

    /** What the map or the builder in hand should hold. It is replaced, and never changed. */
    Map<Object, Object> model;

    Run(MapWay way, int keys) {
      this.way = way;
      this.keys = keys;
      random = Steps.random(keys + way.origin().name().hashCode());
      versions = new Versions<>(random, this::check);
    }

    void run(int steps) {
      model = way.upTo(keys / 2);
      versions.add(way.make(model), model);
      for (int step = 0; step < steps; step++) {
        var from = versions.pick();
        model = from.model();
        Map<Object, Object> next = update(from.value());
        versions.add(next, model);
        var other = versions.any();
        assertEquals(model.equals(other.model()), next.equals(other.value()));
        if (step % 4 == 0) {
          checkDiff(other.value(), next);
          checkAlgebra(next.entrySet(), other.value().entrySet());
          checkAlgebra(next.keySet(), other.value().keySet());
        }
      }
      versions.checkAll();
    }

    /** Two parts of maps, perhaps updated, meet as any two sets do. */
    @SuppressWarnings("unchecked")
    void checkAlgebra(Set<?> part, Set<?> otherPart) {
      if (!(part instanceof ImmutableSet)) {
        return;
      }
      ImmutableSet<Object> mine = (ImmutableSet<Object>) part;
      ImmutableSet<Object> theirs = (ImmutableSet<Object>) otherPart;
      if (random.nextBoolean()) {
        mine = mine.addingAll(theirs.take(3)).removingAll(mine.take(1));
        theirs = theirs.removingAll(theirs.take(2)).addingAll(mine.take(3));
      }
      ImmutableList<Object> lost = ImmutableList.copyOf(mine).removingAll(new HashSet<>(theirs));
      ImmutableList<Object> gained = ImmutableList.copyOf(theirs).removingAll(new HashSet<>(mine));
      assertEquals(
          List.of(
                  lost,
                  gained,
                  lost,
                  ImmutableList.copyOf(mine).removingAll(lost),
                  ImmutableList.copyOf(mine).addingAll(gained),
                  gained.isEmpty())
              .toString(),
          List.of(
                  mine.diff(theirs).removed(),
                  mine.diff(theirs).added(),
                  mine.removingAll(theirs),
                  mine.retainingAll(theirs),
                  mine.addingAll(theirs),
                  mine.containsAll(theirs))
              .toString());
    }

    void check(Map<Object, Object> map, Map<Object, Object> expected) {
      assertEquals(new ArrayList<>(expected.entrySet()), Numbers.drain(map.entrySet().iterator()));
      assertEquals(new ArrayList<>(expected.keySet()), Numbers.drain(map.keySet().iterator()));
      assertEquals(new ArrayList<>(expected.values()), Numbers.drain(map.values().iterator()));
      Object key = key();
      Object value = value();
      Versions.both(
          map,
          expected,
          each ->
              Arrays.asList(
                  each.size(),
                  each.hashCode(),
                  each.toString(),
                  each.equals(expected),
                  each.getOrDefault(key, "absent"),
                  each.containsKey(key),
                  each.containsValue(value),
                  each.values().contains(value)));
    }

    Object key() {
      return way.key(random.nextInt(keys) - 2);
    }

    /** One instance stands for each value, so an equal value is never a change. */
    Object value() {
      int id = random.nextInt(4 * keys);
      return id == 0 ? null : ("v" + id).intern();
    }

    Map<Object, Object> batch() {
      if (random.nextInt(3) == 0) {
        return versions.any().value();
      }
      Map<Object, Object> batch = new LinkedHashMap<>();
      for (int i = random.nextInt(keys) >> random.nextInt(4); i > 0; i--) {
        batch.put(key(), value());
      }
      return batch;
    }

    Collection<Object> someKeys() {
      Collection<Object> some = batch().keySet();
      return random.nextBoolean() ? some : new ArrayList<>(some);
    }

    /** Returns the model after an edit, or throws as the family would. */
    Map<Object, Object> edited(Map<Object, Object> before, Consumer<Map<Object, Object>> edit) {
      Map<Object, Object> after = way.model(before);
      edit.accept(after);
      way.settle(before, after);
      return after;
    }

    Map<Object, Object> withAll(Map<Object, Object> more) {
      Map<Object, Object> after = model;
      for (Map.Entry<Object, Object> entry : more.entrySet()) {
        after = edited(after, map -> map.put(entry.getKey(), entry.getValue()));
      }
      return after;
    }

    /** Runs an action, which must be refused if the model's is. Returns whether it was not. */
    boolean follows(Supplier<Map<Object, Object>> expected, Runnable action) {
      try {
        model = expected.get();
      } catch (IllegalArgumentException e) {
        assertThrows(IllegalArgumentException.class, action::run);
        return false;
      }
      action.run();
      return true;
    }

    Map<Object, Object> verb(
        Map<Object, Object> map,
        Supplier<Map<Object, Object>> expected,
        String verb,
        Object... arguments) {
      Map<Object, Object> before = model;
      List<Map<Object, Object>> result = new ArrayList<>(List.of(map));
      follows(expected, () -> result.set(0, way.update(map, verb, arguments)));
      if (before.equals(model)) {
        assertSame(map, result.get(0), verb);
      }
      return result.get(0);
    }

    Map<Object, Object> update(Map<Object, Object> map) {
      Object key = key();
      Object value = random.nextBoolean() ? value() : model.get(key);
      Map<Object, Object> more = batch();
      Collection<Object> some = someKeys();
      return switch (random.nextInt(15)) {
        case 0, 1, 2 ->
            verb(map, () -> edited(model, each -> each.put(key, value)), "putting", key, value);
        case 3 -> verb(map, () -> edited(model, each -> each.remove(key)), "removing", key);
        case 4 ->
            verb(map, () -> edited(model, each -> each.remove(key, value)), "removing", key, value);
        case 5 -> verb(map, () -> withAll(more), "puttingAll", more);
        case 6 ->
            verb(
                map,
                () -> edited(model, each -> each.keySet().removeAll(some)),
                "removingAll",
                some);
        case 7 ->
            verb(
                map,
                () -> edited(model, each -> each.keySet().retainAll(some)),
                "retainingAll",
                some);
        case 8 -> {
          BiPredicate<Object, Object> doomed =
              (k, v) -> some.contains(k) || Objects.equals(v, value);
          yield verb(
              map,
              () ->
                  edited(
                      model,
                      each -> each.entrySet().removeIf(e -> doomed.test(e.getKey(), e.getValue()))),
              "removingIf",
              doomed);
        }
        case 9 -> {
          UnaryOperator<Object> update =
              old -> old == null ? value : old.hashCode() % 2 == 0 ? old : null;
          yield verb(
              map,
              () -> edited(model, each -> each.put(key, update.apply(each.get(key)))),
              "updating",
              key,
              update);
        }
        case 10 -> way.hasUniqueValues() ? map : merging(map, more);
        default -> {
          Map<Object, Object> builder =
              random.nextInt(4) == 0 ? way.builder(model) : way.toBuilder(map);
          for (int i = random.nextInt(8); i > 0; i--) {
            edit(builder);
            check(builder, model);
          }
          yield way.build(builder);
        }
      };
    }

    Map<Object, Object> merging(Map<Object, Object> map, Map<Object, Object> more) {
      List<Object> calls = new ArrayList<>();
      List<Object> expectedCalls = new ArrayList<>();
      BinaryOperator<Object> pick =
          (mine, theirs) ->
              (theirs == null || Objects.hashCode(mine) % 2 == 0)
                  ? mine
                  : mine == null ? theirs : null;
      Map<Object, Object> expected = way.model(model);
      more.forEach(
          (key, value) -> {
            if (expected.containsKey(key)) {
              expectedCalls.add(expected.get(key) + " " + value);
            }
            expected.put(
                key, expected.containsKey(key) ? pick.apply(expected.get(key), value) : value);
          });
      BinaryOperator<Object> both =
          (mine, theirs) -> {
            calls.add(mine + " " + theirs);
            return pick.apply(mine, theirs);
          };
      Map<Object, Object> merged = verb(map, () -> expected, "merging", more, both);
      assertEquals(expectedCalls, calls);
      return merged;
    }

    void checkDiff(Map<Object, Object> older, Map<Object, Object> newer) {
      Object diff = way.family().call(older, "diff", newer);
      Class<?> type = way.isSorted() ? ImmutableSortedMap.Diff.class : ImmutableMap.Diff.class;
      MapDifference<Object, Object> guava =
          Maps.difference(new LinkedHashMap<>(older), new LinkedHashMap<>(newer));
      assertEquals(
          List.of(
                  guava.entriesOnlyOnRight(),
                  guava.entriesOnlyOnLeft(),
                  Maps.transformValues(
                      guava.entriesDiffering(),
                      each -> each.leftValue() + " -> " + each.rightValue()))
              .toString(),
          Stream.of("added", "removed", "changed")
              .map(part -> Calls.call(type, diff, part))
              .toList()
              .toString());
    }

    void edit(Map<Object, Object> builder) {
      int choice = random.nextInt(12);
      if (choice == 0) {
        versions.add(way.build(builder), model);
      } else if (choice == 1) {
        Map<Object, Object> more = batch();
        follows(() -> withAll(more), () -> builder.putAll(more));
      } else if (choice == 2) {
        Map<Object, Object> more = new LinkedHashMap<>(batch());
        more.keySet().removeIf(key -> model.containsKey(key) && random.nextInt(keys) > 0);
        follows(
            () -> {
              checkArgument(Collections.disjoint(model.keySet(), more.keySet()));
              return withAll(more);
            },
            () -> way.update(builder, "appendAllUnique", more));
      } else {
        Function<Map<Object, Object>, Object> method = method();
        Object[] answers = new Object[2];
        if (follows(
            () -> edited(model, map -> answers[0] = method.apply(map)),
            () -> answers[1] = method.apply(builder))) {
          assertEquals(answers[0], answers[1]);
        }
      }
    }

    Function<Map<Object, Object>, Object> method() {
      Object key = key();
      Object old = random.nextBoolean() ? value() : model.get(key);
      Object value = random.nextInt(4) == 0 ? null : value();
      Collection<Object> some = someKeys();
      List<Object> values = new ArrayList<>(batch().values());
      List<Map.Entry<Object, Object>> entries = new ArrayList<>(batch().entrySet());
      List<Object> rotated = new ArrayList<>(model.values());
      Collections.rotate(rotated, 1);
      Map<Object, Object> swapped = new LinkedHashMap<>();
      model.keySet().forEach(each -> swapped.put(each, rotated.get(swapped.size())));
      String suffix = ("'" + random.nextInt()).intern();
      List<Function<Map<Object, Object>, Object>> methods =
          List.of(
              map -> map.put(key, value),
              map -> map.put(key, old),
              map -> map.putIfAbsent(key, value),
              map -> map.remove(key),
              map -> map.remove(key, old),
              map -> map.replace(key, value),
              map -> map.replace(key, old, value),
              map -> map.compute(key, (k, v) -> value),
              map -> map.computeIfAbsent(key, k -> value == null ? (old + "?").intern() : value),
              map -> map.computeIfPresent(key, (k, v) -> value),
              map -> map.merge(key, suffix, (v, w) -> value),
              map -> map.keySet().remove(key),
              map -> map.keySet().removeAll(some),
              map -> map.keySet().retainAll(some),
              map -> map.values().remove(old),
              map -> map.values().removeAll(values),
              map -> map.values().retainAll(ImmutableList.copyOf(rotated).drop(1)),
              map -> map.entrySet().remove(new AbstractMap.SimpleEntry<>(key, old)),
              map -> map.entrySet().removeAll(entries),
              map -> map.entrySet().retainAll(entries),
              map -> Versions.sweep(map.keySet(), new HashSet<>(some)::contains),
              map -> replaced(map, swapped::get),
              map -> replaced(map, each -> each.equals(key) ? value : swapped.get(each)),
              map -> {
                List<Object> seen = new ArrayList<>();
                for (Map.Entry<Object, Object> entry : map.entrySet()) {
                  if (some.contains(entry.getKey())) {
                    seen.add(entry.setValue((entry.getKey() + suffix).intern()));
                  }
                  seen.add(map.containsValue(old) + " " + map.hashCode());
                }
                return seen;
              });
      return methods.get(random.nextInt(methods.size()));
    }

    static Object replaced(Map<Object, Object> map, Function<Object, Object> byKey) {
      List<Object> seen = new ArrayList<>();
      map.replaceAll((key, value) -> seen.add(key + "=" + value) ? byKey.apply(key) : null);
      return seen;
    }
  }
}
