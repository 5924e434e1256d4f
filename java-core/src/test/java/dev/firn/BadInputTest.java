package dev.firn;

import static dev.firn.testing.Failures.assertFails;
import static dev.firn.testing.Ways.each;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.testing.Numbers;
import dev.firn.testing.Ways;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

// The calls are expected to throw.
@SuppressWarnings({"CheckReturnValue", "ReturnValueIgnored", "DoNotCall"})
class BadInputTest {

  @Test
  void aBadIndexOrRangeIsReportedWithTheBounds() {
    List<List<Integer>> lists = new ArrayList<>();
    Ways.<Integer>lists().forEach(way -> lists.add(way.make(Numbers.upTo(3))));
    Ways.<Integer>listBuilders().forEach(way -> lists.add(way.make(Numbers.upTo(3))));
    lists.addAll(
        List.of(
            ReadOnlyList.viewOf(List.of(0, 1, 2)),
            ReadOnlyList.viewOf(Arrays.asList(0, 1, 2)).reversed()));
    for (List<Integer> list : lists) {
      for (int bad : List.of(-1, 4, Integer.MIN_VALUE)) {
        for (Executable call :
            List.<Executable>of(
                () -> list.get(bad), () -> list.subList(bad, 2), () -> list.subList(1, bad))) {
          assertFails(IndexOutOfBoundsException.class, call, "" + bad, "3");
        }
        assertFails(IndexOutOfBoundsException.class, () -> list.listIterator(bad), "" + bad, "3");
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> aBadIndexInALongListIsReportedWithTheWholeListsBounds() {
    return each(
        Ways.<Integer>lists(),
        way -> {
          ImmutableList<Integer> list = way.make(Numbers.upTo(200)).addingFirst(-1);
          for (int bad : List.of(Integer.MIN_VALUE, -1, 201, 300, Integer.MAX_VALUE)) {
            assertFails(
                IndexOutOfBoundsException.class, () -> list.get(bad), "Index " + bad, "length 201");
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aBadIndexInABuildersEditIsReportedAndChangesNothing() {
    return each(
        Ways.<Integer>listBuilders(),
        way -> {
          ImmutableList.Builder<Integer> builder = way.make(Numbers.upTo(7));
          for (int bad : List.of(-1, 8)) {
            for (Executable call :
                List.<Executable>of(
                    () -> builder.add(bad, 0),
                    () -> builder.addAll(bad, List.of()),
                    () -> builder.addAll(bad, List.of(0)),
                    () -> builder.set(bad, 0),
                    () -> builder.remove(bad))) {
              assertFails(IndexOutOfBoundsException.class, call, "Index " + bad, "7");
            }
          }
          assertEquals(Numbers.upTo(7), builder.build());
        });
  }

  @TestFactory
  Stream<DynamicTest> aBadIndexInAnUpdateIsReportedWithTheBounds() {
    return each(
        Ways.<Integer>lists(),
        way -> {
          ImmutableList<Integer> list = way.make(Numbers.upTo(7));
          for (int bad : List.of(-1, 8)) {
            for (Executable call :
                List.<Executable>of(
                    () -> list.addingAt(bad, 0),
                    () -> list.addingAllAt(bad, List.of()),
                    () -> list.replacingAt(bad, 0),
                    () -> list.removingAt(bad))) {
              assertFails(IndexOutOfBoundsException.class, call, "" + bad, "7");
            }
          }
        });
  }

  @Test
  void aBadSizeIsReportedWithTheBounds() {
    for (int bad : List.of(-2, Integer.MAX_VALUE)) {
      for (Executable call :
          List.<Executable>of(
              () -> ImmutableList.builder(bad),
              () -> ImmutableSet.builder(bad),
              () -> ImmutableMap.builder(bad),
              () -> ImmutableList.fill(bad, i -> i))) {
        assertFails(IllegalArgumentException.class, call, "must be from 0 to", "but is " + bad);
      }
    }
  }

  @Test
  void aRepeatedKeyIsNamed() {
    List<Map.Entry<String, Integer>> entries =
        List.of(Map.entry("twice", 1), Map.entry("b", 2), Map.entry("twice", 3));
    for (Executable call :
        List.<Executable>of(
            () -> ImmutableMap.of("twice", null, "twice", null),
            () -> ImmutableMap.ofEntries(entries.get(0), entries.get(2)),
            () -> ImmutableMap.copyOf(entries),
            () -> ImmutableMap.copyOf(entries.iterator()),
            () -> ImmutableMap.copyOf(entries.stream()))) {
      assertFails(IllegalArgumentException.class, call, "Duplicate key twice");
    }
    for (Stream<Map.Entry<String, Integer>> stream :
        List.of(entries.stream(), entries.parallelStream())) {
      assertFails(
          IllegalStateException.class,
          () -> stream.collect(ImmutableMap.collector(Map.Entry::getKey, entry -> null)),
          "Duplicate key twice");
    }
    assertEquals(
        "{twice=-2, b=2}",
        entries.parallelStream()
            .collect(
                ImmutableMap.collector(
                    Map.Entry<String, Integer>::getKey, Map.Entry::getValue, (a, b) -> a - b))
            .toString());
  }

  @Test
  @SuppressWarnings("deprecation")
  void aMutatorNamesTheMethodToUse() {
    List<Integer> list = ImmutableList.of();
    assertFails(
        UnsupportedOperationException.class,
        () -> list.add(1),
        "ImmutableList cannot be changed: use adding(element) for a new list, or toBuilder()");
    Map<Integer, Integer> map = ImmutableMap.of();
    assertFails(
        UnsupportedOperationException.class,
        () -> map.remove(1),
        "ImmutableMap cannot be changed: use removing(key)");
    assertFails(
        UnsupportedOperationException.class,
        () -> map.keySet().clear(),
        "ImmutableSet cannot be changed");
    assertFails(
        UnsupportedOperationException.class,
        () -> map.values().remove(1),
        "ImmutableList.copyOf(values), then removing(element)");
    List<Integer> view = ReadOnlyList.viewOf(new ArrayList<>());
    assertFails(
        UnsupportedOperationException.class,
        () -> view.sort(null),
        "ReadOnlyList cannot be changed: use ImmutableList.copyOf(view), then sorted()");
  }
}
