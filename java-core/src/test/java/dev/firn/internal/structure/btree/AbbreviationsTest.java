package dev.firn.internal.structure.btree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.firn.ImmutableSortedSet;
import dev.firn.testing.Steps;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A search of strings in natural order goes by their abbreviations wherever those differ. */
class AbbreviationsTest {
  /** Zero looks like padding, and the last two would be negative as signed numbers. */
  private static final char[] AWKWARD = {0, 1, 'a', 0x100, 0x7FFF, 0x8000, 0xFFFF};

  private static String awkward(Random random, String prefix) {
    StringBuilder text = new StringBuilder(prefix);
    if (random.nextInt(50) == 0) {
      text.setLength(random.nextInt(prefix.length() + 1));
    }
    random.ints(random.nextInt(9), 0, AWKWARD.length).forEach(at -> text.append(AWKWARD[at]));
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "a prefix that nearly all share/"})
  void everyVersionAnswersAsItsModel(String prefix) {
    Random random = Steps.random(prefix.length());
    TreeSet<String> model = new TreeSet<>();
    ImmutableSortedSet<String> set = ImmutableSortedSet.of();
    for (int step = 0; step < 24_000; step++) {
      String key = awkward(random, prefix);
      if (random.nextInt(10) < (step < 12_000 ? 9 : 1)) {
        model.add(key);
        set = set.adding(key);
      } else if (model.ceiling(key) != null) {
        set = set.removing(model.ceiling(key));
        model.remove(model.ceiling(key));
      }
      String query = awkward(random, prefix);
      assertEquals(
          Arrays.asList(model.contains(query), model.lower(query), model.ceiling(query)),
          Arrays.asList(set.contains(query), set.lower(query), set.ceiling(query)));
      if (step % 1000 == 0) {
        assertEquals(List.copyOf(model), List.copyOf(set));
        assertEquals(
            List.copyOf(model.subSet("", query)), List.copyOf(set.tailSet("").headSet(query)));
      }
    }
  }

  @Test
  void aSharedPrefixIsSkippedAndOnlyATieNeedsComparing() {
    Abbreviations known =
        Abbreviations.of(new Object[] {"a", "user-0b", "user-0dddd9", "user-0f\u8000", "user-0h"});
    assertEquals(
        List.of(0, 0, 0, 1, 2, 3, 4, 4, -1, -1),
        Stream.of(
                "b",
                "user-",
                "user-0a",
                "user-0c",
                "user-0fz",
                "user-0g",
                "user-0i",
                "v",
                "user-0b",
                "user-0dddd1")
            .map(known::floor)
            .toList());
  }

  @Test
  void keysThatAreNotAllStringsAreCompared() {
    for (int other = 1; other <= 3; other++) {
      Object[] firsts = {"a", "b", "d", "f"};
      firsts[other] = 0;
      assertEquals(-1, Abbreviations.of(firsts).floor("c"));
    }
    assertEquals(-1, Abbreviations.of(new Object[] {"a"}).floor("c"));
  }

  @Test
  void aComparatorOfStringsIsObeyed() {
    List<String> keys = IntStream.range(0, 500).mapToObj(Integer::toString).toList();
    ImmutableSortedSet<String> set =
        ImmutableSortedSet.copyOf(Comparator.<String>comparingInt(Integer::parseInt), keys);
    assertEquals(
        IntStream.range(0, 500).boxed().toList(), keys.stream().map(set::indexOf).toList());
  }

  @Test
  @SuppressWarnings({"unchecked", "rawtypes"})
  void aStringAmongOtherKeysIsAbsentOrRefused() {
    ImmutableSortedSet numbers = ImmutableSortedSet.copyOf(IntStream.range(0, 500).boxed());
    assertFalse(numbers.contains("1"));
    assertThrows(ClassCastException.class, () -> numbers.adding("1"));
  }
}
