package dev.firn.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.infra.results.II_Result;
import org.openjdk.jcstress.infra.runners.TestList;

/**
 * jcstress runs only on demand. This shows in every build that each race's outcome is right when
 * there is no race.
 */
class OutcomesTest {
  static Stream<String> races() {
    return TestList.tests().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("races")
  void theActorsGiveTheAcceptedOutcomeInEitherOrder(String name) throws Exception {
    Class<?> race = Class.forName(name.replaceFirst("\\.(\\w+)$", "\\$$1"));
    List<Method> actors =
        Arrays.stream(race.getMethods())
            .filter(method -> method.isAnnotationPresent(Actor.class))
            .toList();
    assertEquals(2, actors.size());
    for (List<Method> order : List.of(actors, List.of(actors.get(1), actors.get(0)))) {
      Object state = race.getConstructor().newInstance();
      II_Result result = new II_Result();
      for (Method actor : order) {
        actor.invoke(state, actor.getParameterCount() == 0 ? new Object[0] : new Object[] {result});
      }
      String outcome = result.toString();
      assertTrue(
          Arrays.stream(race.getAnnotation(Outcome.class).id()).anyMatch(outcome::matches),
          outcome);
    }
  }
}
