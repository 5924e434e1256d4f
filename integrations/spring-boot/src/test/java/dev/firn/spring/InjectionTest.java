package dev.firn.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableCollection;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ReadOnlyList;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;

/** Injects the same beans into Firn's types and into the JDK's. */
class InjectionTest {
  interface Step {}

  record Named(String name) implements Step {}

  static class Steps {
    @Bean
    @Order(2)
    @Qualifier("fast")
    Step second() {
      return new Named("second");
    }

    @Bean
    @Order(3)
    Step third() {
      return new Named("third");
    }

    @Bean
    @Order(1)
    @Qualifier("fast")
    Step first() {
      return new Named("first");
    }

    @Bean
    ImmutableList<Duration> waits() {
      return ImmutableList.of(Duration.ZERO);
    }
  }

  record FirnParts(
      ImmutableList<Step> ordered,
      @Qualifier("fast") ReadOnlyList<Step> fast,
      ImmutableSet<Step> set,
      ImmutableCollection<Step> collection,
      ImmutableMap<String, Step> byName,
      ImmutableList<Duration> wholeBean,
      ImmutableList<Random> none,
      Optional<ImmutableList<Step>> optional,
      Optional<ImmutableList<Random>> absent) {}

  static class FirnChain implements Step {
    @Autowired ImmutableList<Step> others;

    @Autowired(required = false)
    ImmutableSet<Random> optional;

    @Autowired ObjectProvider<ImmutableList<Named>> later;

    @Override
    public String toString() {
      return others + " " + optional + " " + later.getIfAvailable();
    }
  }

  static class FirnNeedy {
    @Autowired ImmutableList<Random> required;
  }

  record PlainParts(
      List<Step> ordered,
      @Qualifier("fast") List<Step> fast,
      Set<Step> set,
      Collection<Step> collection,
      Map<String, Step> byName,
      List<Duration> wholeBean,
      List<Random> none,
      Optional<List<Step>> optional,
      Optional<List<Random>> absent) {}

  static class PlainChain implements Step {
    @Autowired List<Step> others;

    @Autowired(required = false)
    Set<Random> optional;

    @Autowired ObjectProvider<List<Named>> later;

    @Override
    public String toString() {
      return others + " " + optional + " " + later.getIfAvailable();
    }
  }

  static class PlainNeedy {
    @Autowired List<Random> required;
  }

  private static String outcome(Class<?> type) {
    try (ConfigurableApplicationContext context = Apps.of(Steps.class, type).run()) {
      String name = context.getBeanNamesForType(type)[0];
      return context.getBean(type).toString().replaceAll("Firn|Plain", "")
          + new TreeSet<>(List.of(context.getBeanFactory().getDependenciesForBean(name)));
    } catch (RuntimeException e) {
      return e.getCause().getClass().getSimpleName();
    }
  }

  @Test
  void aConstructorGetsBeansInOrderAndByQualifier() {
    String expected = outcome(PlainParts.class);
    assertTrue(
        expected.contains(
            "ordered=[Named[name=first], Named[name=second], Named[name=third]], fast=[Named[name=first], Named[name=second]]"),
        expected);
    assertEquals(expected, outcome(FirnParts.class));
  }

  @Test
  void aFieldLeavesOutItsOwnBeanAndMayBeOptional() {
    assertTrue(outcome(PlainChain.class).contains("Named[name=third]] null"));
    assertEquals(outcome(PlainChain.class), outcome(FirnChain.class));
    assertEquals(
        List.of("NoSuchBeanDefinitionException", "NoSuchBeanDefinitionException"),
        List.of(outcome(PlainNeedy.class), outcome(FirnNeedy.class)));
  }

  record Sorted(ImmutableSortedMap<String, Step> steps) {}

  @Test
  void aSortedMapIsInTheOrderOfTheNames() {
    assertTrue(outcome(Sorted.class).startsWith("Sorted[steps={first=Named[name=first], second="));
  }
}
