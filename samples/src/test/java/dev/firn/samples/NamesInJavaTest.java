package dev.firn.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ReadOnlyList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The Java column of the manual's table of names that differ. */
class NamesInJavaTest {
  @Test
  void aSetsFilterGivesASet() {
    assertEquals(Set.of(2), ImmutableSet.of(1, 2).filter(n -> n > 1));
  }

  @Test
  void aSortedMapsTransformationsAreUnsorted() {
    ImmutableSortedMap<Integer, String> map = ImmutableSortedMap.of(1, "a", 3, "c");
    assertEquals("{1=a, 3=c, 2=b}", map.filter((k, v) -> true).putting(2, "b").toString());
    assertEquals("{1=a, 3=c, 2=b}", map.mapValues((k, v) -> v).putting(2, "b").toString());
  }

  @Test
  void aFactoryRefusesARepeatedKey() {
    assertThrows(IllegalArgumentException.class, () -> ImmutableMap.of("a", 1, "a", 2));
  }

  @Test
  void aViewsReversedIsLive() {
    List<Integer> source = new ArrayList<>(List.of(1, 2));
    List<Integer> reversed = ReadOnlyList.viewOf(source).reversed();
    source.add(3);
    assertEquals(List.of(3, 2, 1), reversed);
  }

  @Test
  void zipGivesEntries() {
    assertEquals(List.of(Map.entry(1, "a")), ImmutableList.of(1).zip(List.of("a")));
  }
}
