package dev.firn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ForwardingList;
import com.google.common.collect.TreeMultimap;
import com.google.common.collect.TreeMultiset;
import dev.firn.testing.Key;
import dev.firn.testing.Liars;
import dev.firn.testing.Numbers;
import dev.firn.testing.Ways;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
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
    List<String> byIndexOf =
        new ArrayList<>(bag) {
          @Override
          public int indexOf(Object word) {
            return bag.contains(word) ? 0 : -1;
          }
        };
    List<String> forwarding =
        new ForwardingList<>() {
          @Override
          protected List<String> delegate() {
            return list;
          }
        };
    Collection<String> multiset = TreeMultiset.create(String.CASE_INSENSITIVE_ORDER);
    multiset.add("B");
    TreeMultimap<String, String> multimap =
        TreeMultimap.create(String.CASE_INSENSITIVE_ORDER, String.CASE_INSENSITIVE_ORDER);
    multimap.put("key", "B");
    Map<String, String> map =
        new AbstractMap<>() {
          @Override
          public Set<Map.Entry<String, String>> entrySet() {
            return Map.of("key", "B").entrySet();
          }

          @Override
          public boolean containsValue(Object word) {
            return bag.contains(word);
          }
        };
    return List.of(
        multimap.values(),
        com.google.common.collect.ImmutableSetMultimap.<String, String>builder()
            .orderValuesBy(String.CASE_INSENSITIVE_ORDER)
            .put("key", "B")
            .build()
            .values(),
        map.values(),
        bag,
        list,
        byIndexOf,
        forwarding,
        multiset,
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
  @SuppressWarnings("JdkObsolete")
  void anOrdinaryArgumentIsHashedOnce() {
    ImmutableList<Key> keys = ImmutableList.fill(2000, i -> new Key(i, i));
    ImmutableSet<Key> set = ImmutableSet.copyOf(keys);
    Map<Key, Key> toSelf = Numbers.toSelf(keys);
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
            ReadOnlyList.viewOf(new ArrayList<>(keys)).reversed(),
            new ArrayList<>(keys) {},
            new LinkedList<>(keys) {},
            Liars.collection(keys, keys.size()),
            new CopyOnWriteArraySet<>(keys),
            Collections.unmodifiableList(new ArrayList<>(keys)),
            new WeakHashMap<>(toSelf).values(),
            com.google.common.collect.ImmutableMap.copyOf(toSelf).values(),
            ImmutableMap.copyOf(toSelf).toBuilder().values(),
            ImmutableBiMap.copyOf(toSelf).toBuilder().values(),
            keys.collect(ImmutableLongMap.collector(key -> key.id, key -> key)).toBuilder()
                .values(),
            keys.toBuilder().subList(0, keys.size()),
            ReadOnlyCollection.viewOf(ImmutableMap.copyOf(toSelf).toBuilder().values()))) {
      List<Supplier<Collection<Key>>> removals =
          List.of(
              () -> keys.removingAll(argument),
              () -> set.removingAll(argument),
              () -> set.removingAll(set.retainingAll(argument)));
      for (Supplier<Collection<Key>> removal : removals) {
        long calls = Key.callsIn(() -> assertEquals(0, removal.get().size()));
        assertTrue(
            calls < (removal == removals.get(0) ? 10_000 : 30_000),
            argument.getClass() + ": " + calls);
      }
    }
  }

  @Test
  void aBuilderHashesNothingThatItDoesNotHashAlready() {
    @SuppressWarnings("EqualsHashCode") // The JDK's values and sorted keys work without one.
    class Unhashed implements Comparable<Unhashed> {
      @Override
      public boolean equals(Object other) {
        return other instanceof Unhashed;
      }

      @Override
      public int compareTo(Unhashed other) {
        return 0;
      }
    }
    var map = ImmutableMap.of("a", new Unhashed()).toBuilder();
    assertFalse(map.values().retainAll(List.of(new Unhashed())));
    assertFalse(map.entrySet().retainAll(List.of(Map.entry("a", new Unhashed()))));
    assertFalse(
        ImmutableSortedSet.of(new Unhashed()).toBuilder().retainAll(List.of(new Unhashed())));
    assertFalse(
        ImmutableSortedMap.of(new Unhashed(), 1).toBuilder()
            .keySet()
            .retainAll(List.of(new Unhashed())));
  }
}
