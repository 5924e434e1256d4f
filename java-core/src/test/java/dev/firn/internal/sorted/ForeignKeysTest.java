package dev.firn.internal.sorted;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.firn.ImmutableList;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.testing.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two sorted values share a comparator, which can compare only some of their keys with each other.
 */
class ForeignKeysTest {
  @SuppressWarnings("unchecked")
  private static final Comparator<Object> NATURAL =
      (one, other) -> ((Comparable<Object>) one).compareTo(other);

  private static ImmutableSortedSet<Object> nullAnd(
      Comparator<Object> order, int size, IntFunction<Object> key) {
    return ImmutableSortedSet.copyOf(order, ImmutableList.fill(size, key).adding(null));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 40, 3000})
  void whatCannotBeComparedIsAbsent(int size) {
    for (Comparator<Object> order :
        List.of(Comparator.nullsFirst(NATURAL), Comparator.nullsLast(NATURAL))) {
      for (int otherSize : List.of(size, size + 1, 3 * size)) {
        ImmutableSortedSet<Object> numbers = nullAnd(order, size, i -> i);
        ImmutableSortedSet<Object> words = nullAnd(order, otherSize, i -> "w" + i);
        check(numbers, words);
        check(words, numbers);
        check(numbers.descendingSet(), words);
        check(words.descendingSet(), numbers.descendingSet());
      }
    }
  }

  private static void check(ImmutableSortedSet<Object> one, ImmutableSortedSet<Object> other) {
    Set<Object> mine = one.removing(null);
    Set<Object> theirs = other.removing(null);
    assertEquals("[null]", one.retainingAll(other).toString());
    assertEquals(mine.toString(), one.removingAll(other).toString());
    assertFalse(one.equals(other) || one.containsAll(other));
    assertEquals(
        List.of(mine, theirs), List.of(one.diff(other).removed(), one.diff(other).added()));
    assertThrows(ClassCastException.class, () -> one.addingAll(other));

    var map = ImmutableSortedMap.<Object, Object>copyOf(one.comparator(), Numbers.toSelf(one));
    var otherMap =
        ImmutableSortedMap.<Object, Object>copyOf(other.comparator(), Numbers.toSelf(other));
    assertFalse(map.equals(otherMap));
    assertEquals(mine, map.removingAll(other).keySet());
    assertEquals(theirs, map.diff(otherMap).added().keySet());
    assertThrows(ClassCastException.class, () -> map.puttingAll(otherMap));
  }
}
