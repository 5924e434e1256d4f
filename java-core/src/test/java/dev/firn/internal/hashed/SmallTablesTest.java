package dev.firn.internal.hashed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.testing.Key;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Tries each size around those at which a table changes its form, beside the JDK. */
class SmallTablesTest {
  private static final List<IntFunction<Object>> KEYS =
      List.of(
          i -> 1000 + i,
          i -> i == 3 ? null : "key" + i,
          i -> Key.colliding(i, 9),
          i -> new Key(i, i / 8));
  private static final List<Integer> SIZES =
      ImmutableList.fill(41, i -> i).addingAll(List.of(255, 256, 257));

  private static void assertMatches(
      Map<Object, Object> expected, ImmutableMap<Object, Object> map) {
    assertEquals(List.copyOf(expected.entrySet()), List.copyOf(map.entrySet()));
    assertEquals(expected, map);
    assertEquals(expected.hashCode(), map.hashCode());
  }

  private static void assertMatches(Set<Object> expected, ImmutableSet<Object> set) {
    assertEquals(new ArrayList<>(expected), new ArrayList<>(set));
    assertEquals(set, expected);
  }

  @Test
  void eachOfTheFirstPutsLeavesEveryVersionRight() {
    for (IntFunction<Object> key : KEYS) {
      for (int size : SIZES) {
        for (int first : List.of(0, size / 2, size)) {
          Map<Object, Object> start = new LinkedHashMap<>();
          ImmutableList.fill(size, key).forEach(each -> start.put(each, "old"));
          Map<Object, Object> expected = new LinkedHashMap<>(start);
          ImmutableMap<Object, Object> base = ImmutableMap.copyOf(start);
          ImmutableMap<Object, Object> map = base;
          ImmutableSet<Object> set = ImmutableSet.copyOf(start.keySet());
          for (int next : List.of(first, size + 1, 1, size + 2)) {
            map = map.putting(key.apply(next), next);
            set = set.adding(key.apply(next));
            expected.put(key.apply(next), next);
            assertMatches(expected, map);
            assertMatches(expected.keySet(), set);
            assertEquals("new", base.putting(key.apply(next), "new").get(key.apply(next)));
            assertMatches(start, base);
          }
        }
      }
    }
  }

  @Test
  void onlyOnePutCopiesAndThenVersionsShareATrie() {
    ImmutableSet<Integer> base = ImmutableSet.copyOf(ImmutableList.fill(200, i -> i));
    ImmutableSet<Integer> once = base.adding(-1);
    assertNull(Tables.of(base).trieIfBuilt());
    assertNull(Tables.of(once).trieIfBuilt());

    assertNotNull(Tables.of(base.adding(-2)).trieIfBuilt());
    assertNotNull(Tables.of(once.adding(-2)).trieIfBuilt());
    assertNotNull(
        Tables.of(ImmutableSet.copyOf(ImmutableList.fill(257, i -> i)).adding(-1)).trieIfBuilt());
  }

  @Test
  void aRepeatIsFoundWhereverItIs() {
    for (IntFunction<Object> key : KEYS) {
      for (int size : SIZES.subList(1, SIZES.size())) {
        for (int place : List.of(1, size / 2 + 1, size)) {
          ImmutableList<Object> keys =
              ImmutableList.fill(size, key).addingAt(place, key.apply(place / 2));
          assertMatches(new LinkedHashSet<>(keys), ImmutableSet.copyOf(keys));

          List<Map.Entry<Object, Object>> entries =
              keys.map(each -> new AbstractMap.SimpleEntry<>(each, "value"));
          String refusal =
              assertThrows(IllegalArgumentException.class, () -> ImmutableMap.copyOf(entries))
                  .getMessage();
          assertTrue(refusal.startsWith("Duplicate key " + key.apply(place / 2) + ":"), refusal);
        }
      }
    }
  }

  /**
   * {@code mapValues} gives a new flat table the old one's index, which each put then fills
   * further.
   */
  @Test
  void putsBetweenMappingsLoseNoKey() {
    for (IntFunction<Object> key : KEYS) {
      ImmutableMap<Object, Object> map = ImmutableMap.of();
      Map<Object, Object> expected = new LinkedHashMap<>();
      for (int i = 0; i < 300; i++) {
        String value = "value " + i;
        map = map.putting(key.apply(i), "new").mapValues((unused, old) -> value);
        expected.put(key.apply(i), "new");
        expected.replaceAll((unused, old) -> value);
        assertMatches(expected, map);
      }
    }
  }
}
