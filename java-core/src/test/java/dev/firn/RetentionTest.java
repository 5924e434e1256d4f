package dev.firn;

import static dev.firn.testing.Reach.reaches;
import static dev.firn.testing.Ways.each;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.testing.Key;
import dev.firn.testing.Numbers;
import dev.firn.testing.Ways;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What is removed must not stay reachable. */
class RetentionTest {
  private static final List<Key> KEYS = ImmutableList.fill(300, i -> new Key.Ordered(i, i % 100));

  @TestFactory
  Stream<DynamicTest> aListLetsGo() {
    return each(
        Ways.<Key>lists(),
        way -> {
          ImmutableList<Key> list = way.make(KEYS);
          for (int index : List.of(0, 32, 150, 299)) {
            Key key = KEYS.get(index);
            assertTrue(reaches(list, key));
            ImmutableList.Builder<Key> builder = ImmutableList.<Key>builder().appendAll(list);
            builder.remove(index);
            for (Object next :
                List.of(
                    list.removingAt(index),
                    list.replacingAt(index, null),
                    list.subList(0, index),
                    list.subList(index + 1, 300),
                    list.removingAll(List.of(key)),
                    builder)) {
              assertFalse(reaches(next, key));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aMapLetsGo() {
    return each(
        Ways.<Key, Object>maps(),
        way -> {
          Object value = new Object();
          for (Key key : List.of(KEYS.get(0), KEYS.get(150), KEYS.get(299))) {
            Map<Key, Object> model = new LinkedHashMap<>(Numbers.toSelf(KEYS));
            model.put(key, value);
            ImmutableMap<Key, Object> map = way.make(model);
            assertTrue(reaches(map.keySet(), value));
            assertFalse(
                reaches(map.removing(key), key) || reaches(map.keySet().removing(key), key));
            assertFalse(
                reaches(map.putting(key, null), value)
                    || reaches(ImmutableSet.copyOf(map.keySet()), value));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aSortedMapLetsGo() {
    return each(
        Ways.<Key, Object>sortedMaps(Comparator.comparingInt(key -> key.id)),
        way -> {
          Object value = new Object();
          Map<Key, Object> model =
              ImmutableMap.copyOf(Numbers.toSelf(KEYS)).mapValues((key, same) -> value);
          ImmutableSortedMap<Key, Object> map = way.make(model);
          assertTrue(reaches(map.keySet(), value));
          assertFalse(reaches(ImmutableSortedSet.copyOf(map.keySet()), value));
          for (Key key : KEYS) {
            assertFalse(
                reaches(
                    List.of(map.removing(key), map.headMap(key), map.tailMap(key, false)).toArray(),
                    key));
          }
        });
  }
}
