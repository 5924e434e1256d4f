package dev.firn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.testing.Key;
import dev.firn.testing.Numbers;
import dev.firn.testing.Ways;
import java.util.AbstractCollection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A bulk removal goes by the argument's own {@code contains}. */
class ArgumentsTest {
  private static final List<String> WORDS = List.of("a", "b", "c");

  static List<Collection<String>> caseless() {
    Collection<String> bag =
        new AbstractCollection<>() {
          @Override
          public Iterator<String> iterator() {
            return List.of("B").iterator();
          }

          @Override
          public int size() {
            return 1;
          }

          @Override
          public boolean contains(Object word) {
            return "B".equalsIgnoreCase((String) word);
          }
        };
    List<String> list =
        new ArrayList<>(bag) {
          @Override
          public boolean contains(Object word) {
            return bag.contains(word);
          }
        };
    return List.of(
        bag,
        list,
        Collections.unmodifiableCollection(bag),
        ReadOnlyCollection.viewOf(bag),
        ReadOnlyList.viewOf(list));
  }

  @ParameterizedTest
  @MethodSource("caseless")
  void everyTypeAsksAnArgumentThatHasItsOwnRule(Collection<String> argument) {
    List<String> rest = new ArrayList<>(WORDS);
    rest.removeAll(argument);
    List<String> kept = new ArrayList<>(WORDS);
    kept.retainAll(argument);
    assertEquals(List.of(List.of("a", "c"), List.of("b")), List.of(rest, kept));

    for (var way : Ways.<String>lists()) {
      assertEquals(rest, way.make(WORDS).removingAll(argument));
      assertEquals(kept, way.make(WORDS).retainingAll(argument));
    }
    for (var way : Ways.<String>listBuilders()) {
      List<String> one = way.make(WORDS);
      List<String> other = way.make(WORDS);
      assertTrue(one.removeAll(argument) && other.retainAll(argument));
      assertEquals(List.of(rest, kept), List.of(one, other));
    }
    for (var way : Ways.<String>sets()) {
      assertEquals(rest, List.copyOf(way.make(WORDS).removingAll(argument)));
      assertEquals(kept, List.copyOf(way.make(WORDS).retainingAll(argument)));
    }
    for (var way : Ways.<String>sortedSets(null)) {
      assertEquals(rest, List.copyOf(way.make(WORDS).removingAll(argument)));
      assertEquals(kept, List.copyOf(way.make(WORDS).retainingAll(argument)));
    }
    Map<String, String> map = Numbers.toSelf(WORDS);
    assertEquals(Numbers.toSelf(rest), ImmutableMap.copyOf(map).removingAll(argument));
    assertEquals(Numbers.toSelf(rest), ImmutableSortedMap.copyOf(map).removingAll(argument));
  }

  @Test
  @SuppressWarnings("IdentityHashMapUsage") // Its values go by identity too.
  void theValuesOfAnIdentityMapAreAsked() {
    Map<String, Key> map = new IdentityHashMap<>(Map.of("a", new Key(1, 1)));
    assertEquals(1, ImmutableList.of(new Key(1, 1), map.get("a")).removingAll(map.values()).size());
  }

  @Test
  void anOrdinaryArgumentIsHashedOnce() {
    ImmutableList<Key> keys = ImmutableList.fill(2000, i -> new Key(i, i));
    for (Iterable<Key> argument :
        List.<Iterable<Key>>of(
            keys,
            () -> keys.reversed().iterator(),
            keys.toBuilder(),
            new ArrayList<>(keys),
            new ArrayDeque<>(keys),
            com.google.common.collect.ImmutableList.copyOf(keys),
            Numbers.toSelf(keys).values(),
            keys.associateWith(key -> key).values(),
            ReadOnlyList.viewOf(new ArrayList<>(keys)).reversed())) {
      assertTrue(Key.callsIn(() -> assertEquals(List.of(), keys.removingAll(argument))) < 10_000);
    }
  }
}
