package dev.firn.internal.hashed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.testing.Key;
import dev.firn.testing.Steps;
import dev.firn.testing.Ways;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Many keys of one hash code, with an order that cannot be trusted. */
class CollidingKeysTest {
  /** Its order is inherited, so {@code HashMap} never uses it. */
  private static final class Heir extends Key.Ordered {
    Heir(int id) {
      super(id, 0);
    }

    @Override
    public int compareTo(Key.Ordered other) {
      return id % 3 - 1;
    }
  }

  private static int failing() {
    throw new IllegalStateException("no priority");
  }

  private static void check(
      Ways.Way<List<Key>, ImmutableSet<Key>> way, int size, IntFunction<Key> key) {
    List<Key> keys = ImmutableList.fill(size, key);
    ImmutableSet<Key> set = way.make(keys);
    for (int id = 0; id < size; id++) {
      assertEquals(keys, List.copyOf(set.adding(key.apply(id))));
    }
    for (int id = 0; id < size; id++) {
      set = set.removing(key.apply(id));
      assertEquals(keys.subList(id + 1, size), List.copyOf(set));
    }
  }

  @TestFactory
  Stream<DynamicTest> equalsAloneDecides() {
    Random random = Steps.random(1);
    // The last way goes through a LinkedHashMap, which would itself be wrong.
    return Ways.each(
        Ways.<Key>sets().subList(0, 4),
        way -> {
          check(way, 64, id -> new Key.Job(id, 1000, random::nextInt));
          check(way, 200, id -> new Key.Job(id, 1000, CollidingKeysTest::failing));
          check(way, 200, id -> new Key.Job(id, 1000, () -> id % 9 == 0 ? failing() : id / 2));
          check(way, 200, Heir::new);
        });
  }

  @Test
  void aCrowdThatHasThinnedGoesByEqualsAgain() {
    int[] sign = {1};
    List<Key> keys = ImmutableList.fill(100, id -> new Key.Job(id, 0, () -> sign[0] * id));
    ImmutableMap<Key, Integer> map = ImmutableList.copyOf(keys).associateWith(key -> 0);
    for (Key key : keys.subList(40, 100)) {
      map = map.removing(key);
    }
    sign[0] = -1;
    Set<Key> model = new LinkedHashSet<>(keys.subList(0, 40));
    for (Key key : keys.subList(0, 40)) {
      assertEquals(1, map.putting(key, 1).get(key));
      model.remove(key);
      map = map.removing(key);
      assertEquals(new ArrayList<>(model), new ArrayList<>(map.keySet()));
    }
  }

  @Test
  void entriesWhoseKeysEqualTheirValuesCostAFewCallsEach() {
    ImmutableMap<Key, Key> map =
        ImmutableList.fill(5000, i -> new Key(i, i)).associateWith(key -> key);
    Key last = new Key(4999, 4999);
    long calls =
        Key.callsIn(
            () -> {
              ImmutableSet<Map.Entry<Key, Key>> copy = ImmutableSet.copyOf(map.entrySet());
              assertTrue(copy.contains(Map.entry(last, last)));
              assertFalse(copy.removing(Map.entry(last, last)).contains(Map.entry(last, last)));
            });
    assertTrue(calls < 20 * 5000, "calls: " + calls);
  }
}
