package dev.firn.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import groovy.util.Eval;
import io.kotest.matchers.collections.ContainExactlyKt;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a script or a test says of a Firn value. */
class LanguagesTest {
  @Test
  void groovyTakesAKeyForAGetter() {
    Map<String, String> map = ImmutableMap.of("keys", "value");
    assertEquals(Set.of("keys"), Eval.x(map, "x.keys"));
    assertEquals("value", Eval.x(map, "x.get('keys')"));
  }

  /** Kotlin's infix call is this static one. */
  private static void shouldContainExactly(Collection<Integer> actual, List<Integer> expected) {
    ContainExactlyKt.shouldContainExactly(actual, expected);
  }

  @Test
  void kotestTakesASetForUnordered() {
    ImmutableSet<Integer> set = ImmutableSet.of(2, 1);
    String refusal =
        assertThrows(AssertionError.class, () -> shouldContainExactly(set, List.of(2, 1)))
            .getMessage();
    assertTrue(refusal.contains("Disallowed"), refusal);
    List<Integer> list = kotlin.collections.CollectionsKt.toList(set);
    shouldContainExactly(list, List.of(2, 1));
    assertThrows(AssertionError.class, () -> shouldContainExactly(list, List.of(1, 2)));
  }
}
