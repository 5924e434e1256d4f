package dev.firn.internal.longmap;

import static dev.firn.testing.Failures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableSet;
import dev.firn.internal.structure.radix.LongTrieInvariants;
import dev.firn.testing.Allocation;
import dev.firn.testing.Steps;
import dev.firn.testing.Versions;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random updates, replayed against a {@code TreeMap}. */
class LongMapModelTest {
  private static void check(ImmutableLongMap<String> map, Map<Long, String> model) {
    BaseLongMap<String> parts = (BaseLongMap<String>) map;
    List<Long> body = LongTrieInvariants.check(parts.body());
    List<Long> tail = LongTrieInvariants.check(parts.tail());
    assertEquals(List.copyOf(model.keySet()), ImmutableList.copyOf(body).addingAll(tail));
    body.forEach(key -> assertTrue(parts.tail().sideOf(key) < 0));
    tail.forEach(key -> assertEquals(0, parts.tail().sideOf(key)));
    assertEquals(new ArrayList<>(model.entrySet()), new ArrayList<>(map.entrySet()));
    assertEquals(new ArrayList<>(model.values()), new ArrayList<>(map.values()));
    assertEquals(model, map);
  }

  /**
   * Keys are dense, or differ in a few bits anywhere, the sign among them, or are at the ends of
   * the range.
   */
  @ParameterizedTest
  @ValueSource(
      longs = {
        0x7,
        0x1ff,
        0x8000_0000_0000_0021L,
        0xf000_0100_0040_0802L,
        0x0410_4104_1041_0410L,
        -1
      })
  void everyVersionMatchesItsModel(long bits) {
    Random random = Steps.random(Long.hashCode(bits));
    long[] pool = random.longs(150).map(key -> key & bits).toArray();
    pool[0] = bits == -1 ? Long.MIN_VALUE : pool[0];
    pool[1] = bits == -1 ? Long.MAX_VALUE : pool[1];
    Versions<ImmutableLongMap<String>, Map<Long, String>> versions =
        new Versions<>(random, LongMapModelTest::check);
    versions.add(ImmutableLongMap.of(), new TreeMap<>());
    for (int step = Steps.share(16); step > 0; step--) {
      var from = versions.pick();
      ImmutableLongMap<String> map = from.value();
      Map<Long, String> model = new TreeMap<>(from.model());
      long key = pool[random.nextInt(pool.length)];
      String value = random.nextInt(5) == 0 ? null : random.nextBoolean() ? "a" : "b";
      assertEquals(model.get(key), map.get(key));
      assertEquals(model.containsKey(key), map.containsKey(key));
      TreeMap<Long, String> sorted = new TreeMap<>(model);
      long near =
          key + random.nextInt(3) - 1 + (random.nextInt(4) == 0 ? 1L << random.nextInt(64) : 0);
      assertEquals(
          Arrays.asList(
              sorted.firstEntry(),
              sorted.lastEntry(),
              sorted.floorEntry(near),
              sorted.ceilingEntry(near)),
          Arrays.asList(
              map.firstEntry(), map.lastEntry(), map.floorEntry(near), map.ceilingEntry(near)));
      ImmutableLongMap<String> next;
      // It grows and shrinks by turns.
      switch (random.nextInt(5) + (step / 500 % 2 == 0 ? 0 : 3)) {
        case 0, 1, 2 -> {
          model.put(key, value);
          next = map.putting(key, value);
        }
        case 3 -> {
          model.remove(key, value);
          next = map.removing(key, value);
        }
        case 4 -> {
          ImmutableLongMap.Builder<String> builder = map.toBuilder();
          assertEquals(model.put(key, value), builder.put(key, value));
          Predicate<Long> doomed = other -> other != key && (other ^ key) % 61 == 1;
          assertEquals(
              Versions.sweep(model.keySet(), doomed), Versions.sweep(builder.keySet(), doomed));
          next = builder.build();
          builder.clear();
        }
        default -> {
          model.remove(key);
          next = map.removing(key);
        }
      }
      assertEquals(model.equals(from.model()), next == map);
      versions.add(next, model);
    }
    versions.checkAll();
  }

  @Test
  void aKeyIsALongAndNeverNull() {
    ImmutableLongMap<String> map = ImmutableLongMap.of(7, "a", -1, "b");
    assertEquals("a", map.get(7));
    assertNull(map.get((Object) null));
    assertFalse(map.containsKey((Object) 7));
    assertEquals("[-1, 7, 0]", map.keySet().adding(0L).toString());
    assertFails(
        NullPointerException.class,
        () -> ImmutableLongMap.copyOf(Collections.singletonMap(null, 1)),
        "key");
    assertFails(IllegalArgumentException.class, () -> ImmutableLongMap.of(7, "a", 7, "b"), "7");
    assertFails(
        IllegalStateException.class,
        () -> Stream.of("a", "b").collect(ImmutableLongMap.collector(String::length, word -> word)),
        "1");
    assertEquals(
        "{1=a, 2=bb}",
        Stream.of("bb", "a")
            .parallel()
            .collect(ImmutableLongMap.collector(String::length, word -> word))
            .toString());
  }

  @Test
  void itsKeysAndEntriesAreUpdatedAsLinkedHashSetsAre() {
    ImmutableLongMap<String> map = ImmutableLongMap.of(7, "a", -1, "b").putting(900, null);
    List<Object> probes =
        Arrays.asList(
            7L,
            900L,
            8L,
            7,
            "7",
            null,
            Map.entry(7L, "a"),
            Map.entry(7L, "b"),
            Map.entry(8L, "a"),
            Map.entry(7, "a"),
            new AbstractMap.SimpleEntry<>(900L, null),
            new AbstractMap.SimpleEntry<>(8L, null));
    for (ImmutableSet<?> part : List.of(map.keySet(), map.entrySet())) {
      @SuppressWarnings("unchecked") // As Kotlin's covariance allows.
      ImmutableSet<Object> set = (ImmutableSet<Object>) part;
      for (Object probe : probes) {
        Set<Object> model = new LinkedHashSet<>(part);
        assertEquals(model.remove(probe), part.contains(probe));
        assertEquals(new ArrayList<>(model), new ArrayList<>(set.removing(probe)));
        assertEquals(
            new ArrayList<>(model), new ArrayList<>(set.removingAll(Collections.singleton(probe))));
      }
    }
  }

  @Test
  void aLookUpMakesNoBoxAndAnUpdateSharesStructure() {
    long[] keys = new Random(1).longs(100_000).toArray();
    ImmutableLongMap<String> map =
        Arrays.stream(keys).boxed().collect(ImmutableLongMap.collector(key -> key, key -> "a"));
    assertEquals(
        0, Allocation.ofRepeating(() -> map.containsKey(keys[5]) ? map.get(keys[6]) : null));
    assertTrue(Allocation.ofRepeating(() -> map.putting(1, "b").removing(keys[7])) < 4_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 40, 3000})
  void risingKeysWithGapsAndRemovalsMatchTheirModel(int gap) {
    Random random = Steps.random(gap);
    for (int run = Steps.share(1) / 10; run > 0; run--) {
      ImmutableLongMap<String> map = ImmutableLongMap.of();
      TreeMap<Long, String> model = new TreeMap<>();
      long key = -random.nextInt(100 * gap);
      for (int step = 0; step < 100; step++) {
        key += 1 + (random.nextBoolean() ? 0 : random.nextInt(gap));
        model.put(key, "a");
        map = map.putting(key, "a");
        if (random.nextInt(3) == 0) {
          map =
              map.removing(
                  (random.nextBoolean() ? model.pollLastEntry() : model.pollFirstEntry()).getKey());
        }
        check(map, model);
      }
    }
  }
}
