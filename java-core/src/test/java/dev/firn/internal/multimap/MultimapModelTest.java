package dev.firn.internal.multimap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.testing.Allocation;
import dev.firn.testing.Key;
import dev.firn.testing.Steps;
import dev.firn.testing.Versions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random updates, replayed against a {@code LinkedHashMap} of lists or of sets. */
class MultimapModelTest {

  private record Pair(
      ImmutableListMultimap<Object, Object> lists, ImmutableSetMultimap<Object, Object> sets) {}

  private record Model(
      Map<Object, Collection<Object>> lists, Map<Object, Collection<Object>> sets) {
    Model copy() {
      Model copy = new Model(new LinkedHashMap<>(), new LinkedHashMap<>());
      lists.forEach((key, values) -> copy.lists.put(key, new ArrayList<>(values)));
      sets.forEach((key, values) -> copy.sets.put(key, new LinkedHashSet<>(values)));
      return copy;
    }

    void add(Object key, Object value) {
      lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
      sets.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(value);
    }

    void restore(Model old) {
      lists.clear();
      sets.clear();
      lists.putAll(old.lists);
      sets.putAll(old.sets);
    }

    void editAll(BiConsumer<Object, Collection<Object>> edit) {
      for (Map<Object, Collection<Object>> map : List.of(lists, sets)) {
        map.forEach(edit);
        map.values().removeIf(Collection::isEmpty);
      }
    }

    void edit(Object key, Consumer<Collection<Object>> edit) {
      for (Map<Object, Collection<Object>> map : List.of(lists, sets)) {
        map.computeIfPresent(
            key,
            (unused, values) -> {
              edit.accept(values);
              return values.isEmpty() ? null : values;
            });
      }
    }
  }

  private static Object any(Random random, int bound) {
    int id = random.nextInt(bound);
    return id == 0 ? null : id % 3 == 0 ? "s" + id : id % 3 == 1 ? new Key(id, id % 4) : id;
  }

  private static void check(Pair pair, Model model) {
    assertEquals(model.lists.toString(), pair.lists.toString());
    assertEquals(model.sets.toString(), pair.sets.toString());
    assertEquals(model.lists, pair.lists.asMap());
    assertEquals(model.sets, pair.sets.asMap());
    assertEquals(model.lists.values().stream().mapToInt(Collection::size).sum(), pair.lists.size());
    assertEquals(model.sets.values().stream().mapToInt(Collection::size).sum(), pair.sets.size());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40})
  void everyVersionMatchesItsModel(int keys) {
    Random random = Steps.random(keys);
    Versions<Pair, Model> versions = new Versions<>(random, MultimapModelTest::check);
    versions.add(
        new Pair(ImmutableListMultimap.of(), ImmutableSetMultimap.of()),
        new Model(Map.of(), Map.of()).copy());
    for (int step = Steps.share(20); step > 0; step--) {
      Versions.Version<Pair, Model> from = versions.pick();
      ImmutableListMultimap<Object, Object> lists = from.value().lists;
      ImmutableSetMultimap<Object, Object> sets = from.value().sets;
      Model model = from.model().copy();
      Object key = any(random, keys);
      Object value = any(random, 12);
      assertEquals(model.lists.getOrDefault(key, List.of()), lists.get(key));
      assertEquals(
          model.sets.getOrDefault(key, Collections.emptySet()).contains(value),
          sets.containsEntry(key, value));
      assertEquals(
          model.lists.values().stream().anyMatch(values -> values.contains(value)),
          lists.containsValue(value));
      assertEquals(
          model.sets.values().stream().anyMatch(values -> values.contains(value)),
          sets.containsValue(value));
      assertEquals(!model.sets.isEmpty(), sets.isNotEmpty());
      Pair next =
          switch (random.nextInt(12)) {
            case 0, 1 -> {
              model.add(key, value);
              yield new Pair(lists.putting(key, value), sets.putting(key, value));
            }
            case 2 -> {
              List<Object> values = ImmutableList.fill(random.nextInt(4), i -> any(random, 12));
              values.forEach(each -> model.add(key, each));
              yield new Pair(lists.puttingAll(key, values), sets.puttingAll(key, values));
            }
            case 3 -> {
              var listBuilder = lists.toBuilder();
              var setBuilder = sets.toBuilder();
              for (int i = random.nextInt(5); i > 0; i--) {
                Object other = any(random, keys);
                model.add(other, value);
                versions.add(
                    new Pair(
                        listBuilder.append(other, value).build(),
                        setBuilder.append(other, value).build()),
                    model.copy());
              }
              yield new Pair(listBuilder.build(), setBuilder.build());
            }
            case 4 -> {
              model.edit(key, Collection::clear);
              yield new Pair(lists.removingKey(key), sets.removingKey(key));
            }
            case 5 -> {
              BiPredicate<Object, Object> doomed =
                  (k, v) -> Objects.equals(v, value) && !Objects.equals(k, key);
              model.editAll((k, values) -> values.removeIf(v -> doomed.test(k, v)));
              yield new Pair(lists.removingIf(doomed), sets.removingIf(doomed));
            }
            case 6 -> {
              model.edit(key, Collection::clear);
              yield new Pair(
                  lists.filterKeys(k -> !Objects.equals(k, key)),
                  sets.filterKeys(k -> !Objects.equals(k, key)));
            }
            case 7 -> {
              Object replaced = any(random, 12);
              BiFunction<Object, Object, Object> transform =
                  (k, v) ->
                      (Objects.equals(v, replaced)
                              && !Objects.equals(v, value)
                              && !Objects.equals(k, key))
                          ? value
                          : v;
              model.editAll(
                  (k, values) -> {
                    List<Object> old = new ArrayList<>(values);
                    values.clear();
                    old.forEach(v -> values.add(transform.apply(k, v)));
                  });
              yield new Pair(lists.mapValues(transform), sets.mapValues(transform));
            }
            case 8 -> {
              var listBuilder = lists.toBuilder();
              var setBuilder = sets.toBuilder();
              for (int i = random.nextInt(8); i > 0; i--) {
                Object k = any(random, keys);
                Object v = any(random, 12);
                List<Boolean> removed = new ArrayList<>();
                int choice = random.nextInt(4);
                if (choice < 2) {
                  model.add(k, v);
                  listBuilder.append(k, v);
                  setBuilder.append(k, v);
                  continue;
                }
                for (var map : List.of(model.lists, model.sets)) {
                  removed.add(map.containsKey(k) && (choice == 2 || map.get(k).contains(v)));
                }
                model.edit(k, choice == 2 ? Collection::clear : values -> values.remove(v));
                assertEquals(
                    removed,
                    choice == 2
                        ? List.of(listBuilder.removeKey(k), setBuilder.removeKey(k))
                        : List.of(listBuilder.remove(k, v), setBuilder.remove(k, v)));
              }
              versions.add(new Pair(listBuilder.build(), setBuilder.build()), model.copy());
              model.restore(from.model());
              yield from.value();
            }
            default -> {
              model.edit(key, values -> values.remove(value));
              yield new Pair(lists.removing(key, value), sets.removing(key, value));
            }
          };
      assertEquals(model.lists.equals(from.model().lists), next.lists == lists);
      assertEquals(model.sets.equals(from.model().sets), next.sets == sets);
      versions.add(next, model);
    }
    versions.checkAll();
  }

  @Test
  void theInverseHasEachPairTurnedRound() {
    assertEquals(
        "{1=[b, b, a], null=[b]}",
        ImmutableListMultimap.of("b", 1, "a", 1, "b", null, "b", 1).inverse().toString());
    assertEquals(
        "{1=[b, a], null=[b]}",
        ImmutableSetMultimap.of("b", 1, "a", 1, "b", null, "b", 1).inverse().toString());
  }

  @Test
  void factoriesAndCollectorsAgree() {
    ImmutableList<Integer> numbers = ImmutableList.fill(500, i -> i % 50);
    ImmutableListMultimap<Integer, Integer> lists =
        numbers.parallelStream().collect(ImmutableListMultimap.collector(i -> i % 7, i -> i));
    ImmutableSetMultimap<Integer, Integer> sets =
        numbers.parallelStream().collect(ImmutableSetMultimap.collector(i -> i % 7, i -> i));
    assertEquals(numbers.groupBy(i -> i % 7).toString(), lists.toString());
    assertEquals(lists, ImmutableListMultimap.copyOf(lists.entries()));
    assertEquals(sets, ImmutableSetMultimap.copyOf(lists.asMap()));
    assertEquals(sets, ImmutableSetMultimap.copyOf(lists.entries()));
    assertEquals(50, sets.size());
    assertTrue(ImmutableListMultimap.copyOf(Map.of("a", List.of())).keySet().isEmpty());
    assertNotEquals(ImmutableListMultimap.of(), ImmutableSetMultimap.of());
  }

  @Test
  void aBuilderWhoseArgumentFailsKeepsWhatItHad() {
    ImmutableListMultimap.Builder<String, Integer> builder =
        ImmutableListMultimap.of("a", 1).toBuilder();
    Iterable<Integer> failing = () -> Stream.of(1, 0).map(i -> 1 / i).iterator();
    assertThrows(ArithmeticException.class, () -> builder.appendAll("b", failing));
    assertEquals("{a=[1]}", builder.build().toString());
  }

  @Test
  void anUpdateSharesStructure() {
    ImmutableList<Integer> numbers = ImmutableList.fill(100_000, i -> i);
    var lists = numbers.collect(ImmutableListMultimap.collector(i -> Math.max(i, 50_000), i -> i));
    var sets = numbers.collect(ImmutableSetMultimap.collector(i -> Math.max(i, 50_000), i -> i));
    List<Supplier<?>> updates =
        List.of(
            () -> lists.putting(50_000, 1),
            () -> lists.removing(50_000, 25_000),
            () -> lists.removingKey(60_000),
            () -> lists.toBuilder().append(50_000, 1).build(),
            () -> sets.putting(50_000, -1),
            () -> sets.removing(50_000, 7),
            () -> sets.toBuilder().append(1, 1).build());
    updates.forEach(update -> assertTrue(Allocation.ofRepeating(update) < 20_000));
  }
}
