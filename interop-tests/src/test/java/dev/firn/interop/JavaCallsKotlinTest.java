package dev.firn.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ReadOnlyList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaCallsKotlinTest {
  @Test
  void valuesPassBothWaysWithoutACopy() {
    ImmutableMap<String, Integer> lines = ImmutableMap.of("tea", 2);
    assertSame(lines, new Order(lines).getLines());
    assertEquals(List.of("A", "from Kotlin"), KotlinSide.shout(ImmutableList.of("a")));
  }

  @Test
  void aCovariantKotlinParameterTakesANarrowerList() {
    ImmutableList<Integer> numbers = ImmutableList.of(1, 2);
    assertEquals(3, KotlinSide.total(numbers));
  }

  @Test
  void kotlinTakesTheJdksWrapperForMutableButNotFirnsView() {
    List<String> source = new ArrayList<>();
    assertTrue(KotlinSide.isMutable(Collections.unmodifiableList(source)));
    assertFalse(KotlinSide.isMutable(ReadOnlyList.viewOf(source)));
  }
}
