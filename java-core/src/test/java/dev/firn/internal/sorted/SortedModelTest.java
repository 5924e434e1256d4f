package dev.firn.internal.sorted;

import static dev.firn.testing.Versions.both;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.internal.common.DiffTest;
import dev.firn.internal.structure.btree.TreeInvariants;
import dev.firn.testing.Numbers;
import dev.firn.testing.Steps;
import dev.firn.testing.Versions;
import dev.firn.testing.Versions.Version;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random updates of a sorted map, a set of its keys and their builders, against {@link TreeMap}.
 */
// The model is exactly a TreeMap.
@SuppressWarnings("NonApiType")
class SortedModelTest {
  private record Pair(ImmutableSortedMap<Integer, Integer> map, ImmutableSortedSet<Integer> set) {}

  private int keys;
  private Random random;
  private Versions<Pair, TreeMap<Integer, Integer>> versions;

  private void check(Pair pair, TreeMap<Integer, Integer> model) {
    List<Integer> inOrder = new ArrayList<>(model.keySet());
    assertEquals(new ArrayList<>(model.entrySet()), Numbers.drain(pair.map.entrySet().iterator()));
    assertEquals(new ArrayList<>(model.values()), Numbers.drain(pair.map.values().iterator()));
    assertEquals(inOrder, Numbers.drain(pair.set.iterator()));
    assertEquals(
        List.of(order(model.comparator()), order(model.comparator())),
        List.of(order(pair.map.comparator()), order(pair.set.comparator())));
    for (int i = 0; i < 3; i++) {
      int key = key();
      both(
          pair.map,
          (NavigableMap<Integer, Integer>) model,
          map ->
              Arrays.asList(
                  map.getOrDefault(key, -1),
                  map.lowerEntry(key),
                  map.floorEntry(key),
                  map.ceilingEntry(key),
                  map.higherEntry(key),
                  map.lastEntry()));
      both(
          pair.set,
          model.navigableKeySet(),
          set ->
              Arrays.asList(
                  set.contains(key),
                  set.lower(key),
                  set.floor(key),
                  set.ceiling(key),
                  set.higher(key)));
      int rank = inOrder.indexOf(key);
      assertEquals(List.of(rank, rank), List.of(pair.set.indexOf(key), pair.map.indexOfKey(key)));
      if (rank >= 0) {
        assertEquals(
            List.of(key, key), List.of(pair.set.elementAt(rank), pair.map.entryAt(rank).getKey()));
      }
    }
    TreeInvariants.check(((BaseSortedMap<?, ?>) pair.map).tree());
    TreeInvariants.check(((BaseSortedSet<?>) pair.set).tree());
  }

  @ParameterizedTest
  @CsvSource({"10, 30", "150, 50", "3000, 19", "60000, 1"})
  void everyVersionMatchesItsModel(int keys, int percent) {
    this.keys = keys;
    random = Steps.random(keys);
    versions = new Versions<>(random, this::check);
    versions.add(new Pair(ImmutableSortedMap.of(), ImmutableSortedSet.of()), new TreeMap<>());
    for (int step = Steps.share(percent); step > 0; step--) {
      Version<Pair, TreeMap<Integer, Integer>> from = versions.pick();
      boolean turn = random.nextInt(20) == 0;
      TreeMap<Integer, Integer> model =
          new TreeMap<>(turn ? from.model().descendingMap() : from.model());
      Pair start = from.value();
      Pair next =
          turn
              ? new Pair(start.map.descendingMap(), start.set.descendingSet())
              : update(start.map, start.set, model);
      versions.add(next, model);
      Version<Pair, TreeMap<Integer, Integer>> other = random.nextBoolean() ? from : versions.any();
      assertEquals(model.equals(other.model()), next.map.equals(other.value().map));
      assertEquals(
          model.keySet().equals(other.model().keySet()), next.set.equals(other.value().set));
      ImmutableSortedMap.Diff<Integer, Integer> diff = other.value().map.diff(next.map);
      DiffTest.check(other.model(), model, diff.added(), diff.removed(), diff.changed());
      ImmutableSortedSet.Diff<Integer> ofKeys = other.value().set.diff(next.set);
      assertEquals(
          List.of(diff.added().keySet(), diff.removed().keySet()),
          List.of(ofKeys.added(), ofKeys.removed()));
    }
    versions.checkAll();
  }

  /** Natural order has two spellings, and reversing twice may give either, in the JDK too. */
  private static Object order(Comparator<?> comparator) {
    return comparator == null ? Comparator.naturalOrder() : comparator;
  }

  private int key() {
    return Steps.edgy(random, keys);
  }

  private Integer value() {
    return random.nextInt(10) == 0 ? null : Integer.valueOf(random.nextInt(4));
  }

  /** Returns scattered keys or a run of them, as a plain map, or as one of Firn's sorted ones. */
  private Map<Integer, Integer> batch() {
    if (random.nextInt(4) == 0) {
      return versions.any().value().map;
    }
    Map<Integer, Integer> batch = new LinkedHashMap<>();
    int start = random.nextBoolean() ? key() : -1;
    for (int i = random.nextInt(keys) >> random.nextInt(3); i > 0; i--) {
      batch.put(start < 0 ? random.nextInt(keys) : (start + batch.size()) % keys, value());
    }
    return batch;
  }

  private Pair update(
      ImmutableSortedMap<Integer, Integer> map,
      ImmutableSortedSet<Integer> set,
      TreeMap<Integer, Integer> model) {
    int key = key();
    Integer value = value();
    switch (random.nextInt(16)) {
      case 0, 1 -> {
        boolean present = model.containsKey(key);
        boolean same = Objects.equals(model.put(key, value), value) && present;
        Pair next = new Pair(map.putting(key, value), set.adding(key));
        assertEquals(List.of(same, present), List.of(next.map == map, next.set == set));
        return next;
      }
      case 2, 3 -> {
        boolean absent = !model.keySet().remove(key);
        Pair next = new Pair(map.removing(key), set.removing(key));
        assertEquals(List.of(absent, absent), List.of(next.map == map, next.set == set));
        return next;
      }
      case 4, 5, 6, 7 -> {
        Map<Integer, Integer> more = batch();
        model.putAll(more);
        return new Pair(map.puttingAll(more), set.addingAll(more.keySet()));
      }
      case 8 -> {
        Set<Integer> doomed = batch().keySet();
        model.keySet().removeAll(doomed);
        return new Pair(map.removingAll(doomed), set.removingAll(doomed));
      }
      case 9 -> {
        Set<Integer> kept = batch().keySet();
        model.keySet().retainAll(kept);
        return new Pair(map.removingAll(set.removingIf(kept::contains)), set.retainingAll(kept));
      }
      case 10 -> {
        return new Pair(
            ImmutableSortedMap.copyOf(model),
            random.nextBoolean() ? map.keySet() : ImmutableSortedSet.copyOf(map.keySet()));
      }
      case 11 -> {
        List<Integer> ends = Arrays.asList(key, key());
        ends.sort(model.comparator());
        boolean low = random.nextBoolean();
        boolean high = random.nextBoolean();
        model
            .keySet()
            .retainAll(new HashSet<>(model.subMap(ends.get(0), low, ends.get(1), high).keySet()));
        return new Pair(
            map.subMap(ends.get(0), low, ends.get(1), high),
            set.tailSet(ends.get(0), low).headSet(ends.get(1), high));
      }
      default -> {
        boolean fresh = random.nextInt(4) == 0;
        ImmutableSortedMap.Builder<Integer, Integer> maps =
            fresh ? map.removingAll(set).toBuilder().appendAll(map) : map.toBuilder();
        ImmutableSortedSet.Builder<Integer> sets =
            fresh
                ? ImmutableSortedSet.<Integer>builder(set.comparator(), 9).appendAll(set)
                : set.toBuilder();
        for (int i = random.nextInt(30); i > 0; i--) {
          edit(maps, sets, model);
        }
        return new Pair(maps.build(), sets.build());
      }
    }
  }

  private void edit(
      ImmutableSortedMap.Builder<Integer, Integer> maps,
      ImmutableSortedSet.Builder<Integer> sets,
      TreeMap<Integer, Integer> model) {
    int key = key();
    Integer value = value();
    int choice = random.nextInt(200);
    both(maps, (Map<Integer, Integer>) model, map -> Arrays.asList(map.size(), map.get(key)));
    if (choice < 110) {
      assertEquals(!model.containsKey(key), sets.add(key));
      both(maps, (Map<Integer, Integer>) model, map -> map.put(key, value));
    } else if (choice < 194) {
      assertEquals(model.containsKey(key), sets.remove(key));
      both(maps, (Map<Integer, Integer>) model, map -> map.remove(key));
    } else if (choice < 197) {
      versions.add(new Pair(maps.build(), sets.build()), new TreeMap<>(model));
    } else if (choice < 199) {
      sets.removeIf(k -> k % 3 == key % 3);
      both(
          maps,
          (Map<Integer, Integer>) model,
          map -> Versions.sweep(map.keySet(), k -> k % 3 == key % 3));
    } else {
      List.of(maps.keySet(), sets, model.keySet()).forEach(Set::clear);
    }
  }
}
