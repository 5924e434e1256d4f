package dev.firn.internal.hashed;

import static dev.firn.testing.Versions.both;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.internal.common.DiffTest;
import dev.firn.internal.structure.trie.TableInvariants;
import dev.firn.testing.Key;
import dev.firn.testing.Numbers;
import dev.firn.testing.Steps;
import dev.firn.testing.Versions;
import dev.firn.testing.Versions.Version;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random updates of a map, a set of its keys and their builders, against {@link LinkedHashMap}. */
class HashModelTest {
  enum Hashes {
    GOOD(2500, 15),
    FEW(12, 15),
    ORDER_DISAGREES(48, 4),
    ORDER_THROWS(48, 3),
    ORDER_CHANGES(48, 3),
    CONSECUTIVE(200, 15),
    HIGH_BITS(200, 15),
    POOR(200, 10),
    CONSTANT(150, 10),
    CONSTANT_UNORDERED(30, 5),
    MIXED_CLASSES(60, 5);

    final int keys;
    final int percent;

    Hashes(int keys, int percent) {
      this.keys = keys;
      this.percent = percent;
    }

    Key key(int id, Random random) {
      return switch (this) {
        case GOOD, FEW -> new Key(id, new Random(id).nextInt() * (id | 1));
        case CONSECUTIVE -> new Key(id, id);
        case HIGH_BITS -> new Key(id, Integer.reverse(id) ^ (Integer.reverse(id) >>> 16));
        case POOR -> new Key.Ordered(id, id % 37 * 33);
        case CONSTANT -> new Key.Ordered(id, 0);
        case CONSTANT_UNORDERED -> new Key(id, 7);
        // Six keys to a hash: from eight on, the model itself loses equal keys of mixed classes.
        case MIXED_CLASSES ->
            List.of(new Key(id, id / 6), new Key.Ordered(id, id / 6), new Key.Coarse(id, id / 6))
                .get(random.nextInt(3));
        case ORDER_DISAGREES -> {
          int priority = random.nextInt(100);
          yield new Key.Job(id, id / 6, () -> priority);
        }
        case ORDER_THROWS -> new Key.Job(id, id / 6, () -> fail("compareTo was called"));
        case ORDER_CHANGES -> new Key.Job(id, id / 6, random::nextInt);
      };
    }
  }

  private record Pair(ImmutableMap<Key, Integer> map, ImmutableSet<Key> set) {}

  private Hashes hashes;
  private Random random;
  private Versions<Pair, Map<Key, Integer>> versions;

  private void check(Pair pair, Map<Key, Integer> model) {
    assertEquals(new ArrayList<>(model.entrySet()), Numbers.drain(pair.map.entrySet().iterator()));
    assertEquals(new ArrayList<>(model.values()), Numbers.drain(pair.map.values().iterator()));
    assertEquals(new ArrayList<>(model.keySet()), Numbers.drain(pair.set.iterator()));
    assertEquals(List.of(model.size(), model.size()), List.of(pair.map.size(), pair.set.size()));
    for (int i = 0; i < 10; i++) {
      Key key = key();
      assertEquals(model.getOrDefault(key, -1), pair.map.getOrDefault(key, -1));
      assertEquals(model.containsKey(key), pair.set.contains(key));
    }
    TableInvariants.check(((BaseMap<?, ?>) pair.map).table());
    TableInvariants.check(((BaseSet<?>) pair.set).table());
  }

  @ParameterizedTest
  @EnumSource
  void everyVersionMatchesItsModel(Hashes hashes) {
    this.hashes = hashes;
    random = Steps.random(hashes.keys);
    versions = new Versions<>(random, this::check);
    versions.add(new Pair(ImmutableMap.of(), ImmutableSet.of()), new HashMap<>());
    for (int step = Steps.share(hashes.percent) / (hashes == Hashes.GOOD ? 3 : 1);
        step > 0;
        step--) {
      Version<Pair, Map<Key, Integer>> from = versions.pick();
      Map<Key, Integer> model = new LinkedHashMap<>(from.model());
      Pair next = update(from.value().map, from.value().set, model);
      versions.add(next, model);
      Version<Pair, Map<Key, Integer>> other = versions.any();
      assertEquals(model.equals(other.model()), next.map.equals(other.value().map));
      assertEquals(
          model.keySet().equals(other.model().keySet()), next.set.equals(other.value().set));
      ImmutableMap.Diff<Key, Integer> diff = other.value().map.diff(next.map);
      DiffTest.check(other.model(), model, diff.added(), diff.removed(), diff.changed());
      ImmutableSet.Diff<Key> ofKeys = other.value().set.diff(next.set);
      assertEquals(
          List.of(diff.added().keySet(), diff.removed().keySet()),
          List.of(ofKeys.added(), ofKeys.removed()));
    }
    versions.checkAll();
  }

  private Key key() {
    return random.nextInt(60) == 0 ? null : hashes.key(random.nextInt(hashes.keys), random);
  }

  private Integer value() {
    return random.nextInt(10) == 0 ? null : Integer.valueOf(random.nextInt(4));
  }

  private Map<Key, Integer> batch() {
    Map<Key, Integer> batch = new LinkedHashMap<>();
    for (int i = random.nextInt(hashes.keys) >> random.nextInt(4); i > 0; i--) {
      batch.put(key(), value());
    }
    return batch;
  }

  private Pair update(
      ImmutableMap<Key, Integer> map, ImmutableSet<Key> set, Map<Key, Integer> model) {
    Key key = key();
    Integer value = value();
    switch (random.nextInt(16)) {
      case 0, 1, 2, 3 -> {
        boolean present = model.containsKey(key);
        boolean same = Objects.equals(model.put(key, value), value) && present;
        Pair next = new Pair(map.putting(key, value), set.adding(key));
        assertEquals(List.of(same, present), List.of(next.map == map, next.set == set));
        return next;
      }
      case 4, 5, 6 -> {
        boolean absent = !model.keySet().remove(key);
        Pair next = new Pair(map.removing(key), set.removing(key));
        assertEquals(List.of(absent, absent), List.of(next.map == map, next.set == set));
        return next;
      }
      case 7, 8 -> {
        Map<Key, Integer> more = batch();
        model.putAll(more);
        return new Pair(map.puttingAll(more), set.addingAll(more.keySet()));
      }
      case 9 -> {
        Collection<Key> doomed =
            random.nextBoolean() ? batch().keySet() : new ArrayList<>(batch().keySet());
        model.keySet().removeAll(new HashSet<>(doomed));
        return new Pair(map.removingAll(doomed), set.removingAll(doomed));
      }
      case 10 -> {
        Set<Key> kept = random.nextInt(4) == 0 ? batch().keySet() : versions.any().value().set;
        model.keySet().retainAll(kept);
        return new Pair(map.removingAll(set.removingIf(kept::contains)), set.retainingAll(kept));
      }
      case 11 -> {
        return new Pair(
            ImmutableMap.copyOf(model),
            random.nextBoolean() ? map.keySet() : ImmutableSet.copyOf(model.keySet()));
      }
      default -> {
        boolean fresh = random.nextInt(4) == 0;
        ImmutableMap.Builder<Key, Integer> maps =
            fresh ? ImmutableMap.<Key, Integer>builder().appendAll(map) : map.toBuilder();
        ImmutableSet.Builder<Key> sets =
            fresh ? ImmutableSet.<Key>builder(9).appendAll(set) : set.toBuilder();
        for (int i = random.nextInt(30); i > 0; i--) {
          edit(maps, sets, model);
        }
        assertEquals(model, maps);
        return new Pair(maps.build(), sets.build());
      }
    }
  }

  private void edit(
      ImmutableMap.Builder<Key, Integer> maps,
      ImmutableSet.Builder<Key> sets,
      Map<Key, Integer> model) {
    Key key = key();
    Integer value = value();
    int choice = random.nextInt(200);
    if (choice < 120) {
      assertEquals(!model.containsKey(key), sets.add(key));
      both(maps, model, map -> map.put(key, value));
    } else if (choice < 180) {
      assertEquals(model.containsKey(key), sets.remove(key));
      both(maps, model, map -> map.remove(key));
    } else if (choice < 190) {
      versions.add(new Pair(maps.build(), sets.build()), new LinkedHashMap<>(model));
    } else if (choice < 195) {
      Predicate<Key> doomed = k -> k != null && k.id % 5 == choice % 5;
      sets.removeIf(doomed);
      both(maps, model, map -> Versions.sweep(map.keySet(), doomed));
    } else if (choice < 199) {
      maps.replaceAll((k, v) -> v == null ? value : v);
      model.replaceAll((k, v) -> v == null ? value : v);
    } else {
      List.of(maps.keySet(), sets, model.keySet()).forEach(Set::clear);
    }
  }
}
