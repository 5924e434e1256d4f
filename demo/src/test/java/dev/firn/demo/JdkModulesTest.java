package dev.firn.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class JdkModulesTest {
  private final ImmutableMap<String, ImmutableSet<String>> graph = JdkModules.read();

  @Test
  void everyModuleButTheBaseRequiresTheBaseAndOnlyKnownModules() {
    assertEquals(Set.of(), graph.get("java.base"));
    assertEquals(Set.of("java.base"), graph.get("java.logging"));
    graph
        .removing("java.base")
        .forEach(
            (name, required) ->
                assertTrue(
                    required.contains("java.base") && graph.keySet().containsAll(required), name));
  }

  @Test
  void namesAreInAlphabeticalOrder() {
    for (Set<String> names : ImmutableList.copyOf(graph.values()).adding(graph.keySet())) {
      assertEquals(List.copyOf(new TreeSet<>(names)), List.copyOf(names));
    }
  }
}
