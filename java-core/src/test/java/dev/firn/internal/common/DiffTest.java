package dev.firn.internal.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ValueChange;
import dev.firn.internal.sorted.Trees;
import dev.firn.internal.structure.btree.TreeInvariants;
import dev.firn.testing.Key;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/**
 * What diffs, equality and set algebra cost. The model tests check their results, through {@link
 * #check}.
 */
public class DiffTest {
  private static final int SIZE = 1_000_000;

  public static <K, V> void check(
      Map<K, V> older,
      Map<K, V> newer,
      Map<K, V> added,
      Map<K, V> removed,
      Map<K, ValueChange<V>> changed) {
    assertEquals(
        newer.entrySet().stream().filter(entry -> !older.containsKey(entry.getKey())).toList(),
        List.copyOf(added.entrySet()));
    assertEquals(
        older.entrySet().stream().filter(entry -> !newer.containsKey(entry.getKey())).toList(),
        List.copyOf(removed.entrySet()));
    assertEquals(
        older.keySet().stream()
            .filter(
                key -> newer.containsKey(key) && !Objects.equals(older.get(key), newer.get(key)))
            .map(key -> Arrays.asList(key, older.get(key), newer.get(key)))
            .toList(),
        changed.entrySet().stream()
            .map(
                entry ->
                    Arrays.asList(
                        entry.getKey(), entry.getValue().oldValue(), entry.getValue().newValue()))
            .toList());
  }

  private static Key.Ordered key(int id) {
    return new Key.Ordered(id, id * 7919);
  }

  private static ImmutableMap<Key.Ordered, Key.Ordered> keys(int size) {
    return ImmutableList.fill(size, DiffTest::key).associateWith(key -> key);
  }

  private static void assertCosts(long most, Runnable action) {
    long calls = Key.callsIn(action);
    assertTrue(calls <= most, calls + " calls");
  }

  @Test
  void threeEditsInAMillionCostAFewDozenCalls() {
    ImmutableMap<Key.Ordered, Key.Ordered> older = keys(SIZE);
    ImmutableMap<Key.Ordered, Key.Ordered> newer =
        older.removing(key(7)).putting(key(500_000), null).putting(key(-1), null);
    assertCosts(
        40,
        () ->
            assertEquals(
                "OfMaps[added={k-1=null}, removed={k7=k7}, changed={k500000=k500000 -> null}]",
                older.diff(newer).toString()));
    assertCosts(40, () -> assertEquals(1, older.keySet().diff(newer.keySet()).added().size()));
    ImmutableMap<Key.Ordered, Key.Ordered> restored =
        newer.putting(key(500_000), key(500_000)).putting(key(7), key(7)).removing(key(-1));
    assertCosts(
        40,
        () ->
            assertTrue(
                older.equals(restored)
                    && older.keySet().equals(restored.keySet())
                    && older.diff(restored).isEmpty()));
  }

  @Test
  void threeEditsInAMillionSortedCostAFewDozenCalls() {
    ImmutableSortedMap<Key.Ordered, Key.Ordered> older = ImmutableSortedMap.copyOf(keys(SIZE));
    ImmutableSortedMap<Key.Ordered, Key.Ordered> newer =
        older.removing(key(7)).putting(key(500_000), null).putting(key(-1), null);
    assertCosts(
        40,
        () ->
            assertEquals(
                "OfSortedMaps[added={k-1=null}, removed={k7=k7}, changed={k500000=k500000 -> null}]",
                older.diff(newer).toString()));
    ImmutableSortedMap<Key.Ordered, Key.Ordered> restored =
        newer.putting(key(500_000), key(500_000)).putting(key(7), key(7)).removing(key(-1));
    assertCosts(
        40,
        () ->
            assertTrue(
                older.equals(restored)
                    && older.keySet().equals(restored.keySet())
                    && older.diff(restored).isEmpty()));
    assertTrue(TreeInvariants.entriesMerged(Trees.of(older), Trees.of(newer)) <= 3 * 64);
  }

  @Test
  void unrelatedValuesCostLinearTime() {
    int size = 20_000;
    ImmutableMap<Key.Ordered, Key.Ordered> one = keys(size);
    ImmutableMap<Key.Ordered, Key.Ordered> other = keys(size + 1);
    assertCosts(6L * size, () -> assertEquals(1, one.diff(other).added().size()));
    ImmutableSortedMap<Key.Ordered, Key.Ordered> sortedOne = ImmutableSortedMap.copyOf(one);
    ImmutableSortedMap<Key.Ordered, Key.Ordered> sortedOther = ImmutableSortedMap.copyOf(other);
    assertCosts(3L * size, () -> assertEquals(1, sortedOther.diff(sortedOne).removed().size()));
  }

  @Test
  void listsThatShareHistoryCompareOnlyWhatChanged() {
    ImmutableList<Key> list = ImmutableList.<Key>fill(100_000, DiffTest::key).adding(null);
    ImmutableList<Key> restored = list.removingAt(5).addingAt(5, key(5));
    assertCosts(1, () -> assertEquals(list, restored));
  }

  @Test
  void setAlgebraCostsTheSmallerSide() {
    ImmutableSet<Key.Ordered> big = ImmutableSet.copyOf(keys(50_000).keySet()).adding(key(-1));
    ImmutableSet<Key.Ordered> small = ImmutableSet.of(key(9), key(-2), key(3));
    assertCosts(
        100,
        () ->
            assertEquals(
                "50002 49999 [k3, k9] [k-2] [k9, k3]",
                big.addingAll(small).size()
                    + " "
                    + big.removingAll(small).size()
                    + " "
                    + big.retainingAll(small)
                    + " "
                    + small.removingAll(big)
                    + " "
                    + small.retainingAll(big)));
    ImmutableSortedSet<Key.Ordered> many = ImmutableSortedSet.copyOf(big);
    ImmutableSortedSet<Key.Ordered> few = ImmutableSortedSet.copyOf(small);
    assertCosts(
        400,
        () ->
            assertEquals(
                "50002 50002 49999 [k3, k9] [k-2] [k3, k9]",
                few.addingAll(many).size()
                    + " "
                    + many.addingAll(few).size()
                    + " "
                    + many.removingAll(few).size()
                    + " "
                    + many.retainingAll(few)
                    + " "
                    + few.removingAll(many)
                    + " "
                    + few.retainingAll(many)));
  }
}
