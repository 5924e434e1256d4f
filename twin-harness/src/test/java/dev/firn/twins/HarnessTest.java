package dev.firn.twins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class HarnessTest {
  private static final Suite.Scenario DIFFERS = setup -> setup == Setup.FIRN ? "firn" : "plain";

  @Test
  void eachTypeBecomesItsClosestPlainOne() {
    assertEquals(
        "Map<String, Set<Map<Long, List<Integer>>>> a; SortedSet<Map<?, ?>> b; List.class; dev.firn.ImmutableSet c",
        PlainSource.of(
                "ImmutableSetMultimap<String, ImmutableLongMap<ImmutableIntArray>> a; ImmutableSortedSet<ImmutableBiMap<?, ?>> b; ImmutableLongArray.class; dev.firn.ImmutableSet c")
            .replace("java.util.", ""));
  }

  @Test
  void aSourceIsCompiledBothWays() throws Exception {
    Twin twin =
        new Twin(
            """
            public class Some {
              public static ImmutableList<ImmutableSet<Integer>> value = ImmutableList.of(ImmutableSet.of(2, 1));
            }
            """);
    for (Setup setup : Setup.values()) {
      Object value = twin.load(setup).getField("value").get(null);
      assertEquals("[[2, 1]]", value.toString());
      assertEquals(setup != Setup.FIRN, value instanceof ArrayList);
    }
  }

  private static void run(Suite.Scenario scenario, Difference... known) {
    try (Suite suite = new Suite("host", ImmutableList.copyOf(known))) {
      suite.compare("title", scenario);
    }
  }

  private static void assertFault(String fault, Suite.Scenario scenario, Difference... known) {
    String message = assertThrows(AssertionError.class, () -> run(scenario, known)).getMessage();
    assertTrue(message.contains(fault), message);
  }

  @Test
  void aDifferenceFailsUnlessItIsListedOccursAndIsInTheManual() {
    Difference listed = new Difference("host", "title", "firn", "java.util");
    run(DIFFERS, listed);
    assertFault("Firn: firn", DIFFERS);
    assertFault("Firn: firn", DIFFERS, new Difference("host", "title", "other", "java.util"));
    assertFault("did not occur", setup -> "same", listed);
    assertFault("manual lacks", DIFFERS, new Difference("host", "title", "firn", "no such words"));
  }

  @Test
  void nothingExcusesAChangeToPlainTypesOrASuiteThatOnlyFails() {
    assertFault(
        "with the adapter: true", Setup::hasAdapter, new Difference("host", "", "", "java.util"));
    assertFault("agree too easily", setup -> Integer.parseInt("x"));
  }
}
