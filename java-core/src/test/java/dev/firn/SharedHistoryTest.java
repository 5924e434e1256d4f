package dev.firn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.testing.Key;
import dev.firn.testing.Ways;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Bulk updates between versions cost what differs, by a count of the keys' calls, and keep their
 * order.
 */
class SharedHistoryTest {
  private static Key.Ordered key(int id) {
    return new Key.Ordered(id, id * 7919);
  }

  private static final ImmutableList<Key.Ordered> KEYS =
      ImmutableList.fill(20_000, i -> key(2 * i));
  private static final List<Key.Ordered> MINE = List.of(key(9001), key(1), key(30_001));
  private static final List<Key.Ordered> THEIRS = List.of(key(7), key(9001), key(3));

  private static void check(Collection<?> expected, Supplier<Collection<?>> update) {
    long calls = Key.callsIn(() -> assertEquals(expected.size(), update.get().size()));
    assertTrue(calls < 1000, "calls: " + calls);
    assertEquals(List.copyOf(expected), List.copyOf(update.get()));
  }

  private static <S extends Collection<?>> S edited(S model, Consumer<S> edit) {
    edit.accept(model);
    return model;
  }

  private static void checkContainsAll(Set<?> all, Set<?> one, Set<?> other) {
    assertTrue(
        Key.callsIn(
                () ->
                    assertTrue(
                        all.containsAll(one) && all.containsAll(other) && !one.containsAll(other)))
            < 1000);
  }

  @Test
  void ofSets() {
    for (var way : Ways.<Key.Ordered>sets().subList(0, 5)) {
      ImmutableSet<Key.Ordered> base = way.make(KEYS);
      ImmutableSet<Key.Ordered> one = base.addingAll(MINE).removing(key(40));
      ImmutableSet<Key.Ordered> other = base.removing(key(80)).addingAll(THEIRS);
      check(edited(new LinkedHashSet<>(one), set -> set.addAll(other)), () -> one.addingAll(other));
      check(
          edited(new LinkedHashSet<>(one), set -> set.retainAll(other)),
          () -> one.retainingAll(other));
      check(
          edited(new LinkedHashSet<>(one), set -> set.removeAll(other)),
          () -> one.removingAll(other));
      check(
          edited(new LinkedHashSet<>(base), set -> set.removeAll(other)),
          () -> base.removingAll(other));
      checkContainsAll(one.addingAll(other), one, other);
    }
  }

  @Test
  void ofSortedSetsInEitherDirection() {
    for (var way : Ways.<Key.Ordered>sortedSets(null)) {
      ImmutableSortedSet<Key.Ordered> base = way.make(KEYS);
      ImmutableSortedSet<Key.Ordered> up = base.addingAll(MINE).removing(key(40));
      ImmutableSortedSet<Key.Ordered> other = base.removing(key(80)).addingAll(THEIRS);
      for (ImmutableSortedSet<Key.Ordered> one : List.of(up, up.descendingSet())) {
        check(edited(new TreeSet<>(one), set -> set.addAll(other)), () -> one.addingAll(other));
        check(
            edited(new TreeSet<>(one), set -> set.retainAll(other)), () -> one.retainingAll(other));
        check(
            edited(new TreeSet<>(one), set -> set.removeAll(other)), () -> one.removingAll(other));
        checkContainsAll(one.addingAll(other), one, other);
      }
    }
  }

  @Test
  void ofMaps() {
    ImmutableMap<Key.Ordered, Integer> base = KEYS.associateWith(key -> 0);
    ImmutableMap<Key.Ordered, Integer> one =
        base.putting(key(1), 1).putting(key(40), 1).removing(key(42));
    ImmutableMap<Key.Ordered, Integer> other =
        base.putting(key(3), 2).putting(key(80), 2).removing(key(82));
    Map<Key.Ordered, Integer> model = new LinkedHashMap<>(one);
    model.putAll(other);
    check(model.entrySet(), () -> one.puttingAll(other).entrySet());
    check(
        List.of(Map.entry(key(82), 0), Map.entry(key(1), 1)),
        () -> one.removingAll(other.keySet()).entrySet());

    ImmutableSortedMap<Key.Ordered, Integer> sorted = ImmutableSortedMap.copyOf(base);
    ImmutableSortedMap<Key.Ordered, Integer> left =
        sorted.putting(key(1), 1).putting(key(40), 1).removing(key(42));
    ImmutableSortedMap<Key.Ordered, Integer> right =
        sorted.putting(key(3), 2).putting(key(80), 2).removing(key(82));
    check(new TreeMap<>(model).entrySet(), () -> left.puttingAll(right).entrySet());
    check(
        List.of(Map.entry(key(1), 1), Map.entry(key(82), 0)),
        () -> left.removingAll(right.keySet()).entrySet());
  }
}
