package dev.firn.spring;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ReadOnlyList;
import dev.firn.twins.Setup;
import dev.firn.twins.Suite;
import dev.firn.twins.Twin;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.annotation.Order;

/** Injects the same beans at each kind of point, with Firn's types and with {@code java.util}'s. */
public class InjectionTest {
  public interface Step extends Comparable<Step> {
    @Override
    default int compareTo(Step other) {
      return other.toString().compareTo(toString());
    }
  }

  public record Named(String name) implements Step {}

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
  }

  /** Each type, and an expression for a bean of that very type. */
  private static final ImmutableMap<String, String> TYPES =
      ImmutableMap.<String, String>of()
          .putting("ImmutableList<Step>", "ImmutableList.<Step>of(new Named(\"whole\"))")
          .putting("ReadOnlySet<Step>", "ImmutableSet.<Step>of(new Named(\"whole\"))")
          .putting("ImmutableCollection<Step>", "ImmutableList.<Step>of(new Named(\"whole\"))")
          .putting("ImmutableSortedSet<Step>", "ImmutableSortedSet.of((Step) new Named(\"whole\"))")
          .putting(
              "ImmutableMap<String, Step>", "ImmutableMap.of(\"k\", (Step) new Named(\"whole\"))")
          .putting(
              "ImmutableSortedMap<String, Step>",
              "ImmutableSortedMap.of(\"k\", (Step) new Named(\"whole\"))");

  /** The body of a class {@code $C} that asks for a {@code $T}. */
  private static final List<String> POINTS =
      List.of(
          "@Autowired $T v;",
          "@Autowired $T whole;",
          "@Autowired(required = false) $T v;",
          "@Autowired @Qualifier(\"fast\") $T v;",
          "@jakarta.annotation.Resource $T v;",
          "@Autowired Optional<$T> v;",
          "@Autowired ObjectProvider<$T> v;",
          "@Autowired @Lazy $T v;",
          "@Autowired(required = false) @Lazy $T v;",
          "$T v; @Autowired void set($T v) { this.v = v; }",
          "$T v; $C($T v) { this.v = v; }",
          "Optional<$T> v; $C(Optional<$T> v) { this.v = v; }",
          "ObjectProvider<$T> v; $C(ObjectProvider<$T> v) { this.v = v; }",
          "$T v; $C() {} @Autowired(required = false) $C($T v) { this.v = v; }",
          "$T v; $C() {} @Autowired $C($T v) { this.v = v; }",
          "static $T made; @Bean static String make($T v) { made = v; return \"\"; }");

  private static Twin twin() {
    StringBuilder source =
        new StringBuilder(
            """
            import dev.firn.spring.InjectionTest.*;
            import java.util.*;
            import org.springframework.beans.factory.*;
            import org.springframework.beans.factory.annotation.*;
            import org.springframework.context.annotation.*;
            public class Points {
            public static class Asker implements Step { public String toString() { return "asker"; } }
            """);
    int t = 0;
    for (Map.Entry<String, String> type : TYPES.entrySet()) {
      for (String name : List.of("whole", "other")) {
        source.append(
            "public static class %s%d { @Bean %s %1$s() { return %s; } }\n"
                .formatted(name, t, type.getKey(), type.getValue()));
      }
      for (int p = 0; p < POINTS.size(); p++) {
        String body = POINTS.get(p).replace("$T", type.getKey());
        for (String role : List.of("Apart", "Among")) {
          String name = role + t + "x" + p;
          source.append(
              "public static class %s %s { %s }\n"
                  .formatted(
                      name, role.equals("Among") ? "extends Asker" : "", body.replace("$C", name)));
        }
      }
      t++;
    }
    return new Twin(source + "}");
  }

  private static String inject(Twin twin, Setup setup, String asker, int type, String beans) {
    try (AnnotationConfigApplicationContext context = Apps.bare(setup)) {
      if (beans.contains("several")) {
        context.register(Steps.class);
      }
      Stream.of("whole", "other")
          .filter(beans::contains)
          .forEach(name -> context.register(twin.load(setup, name + type)));
      context.registerBean("asker", twin.load(setup, asker));
      context.refresh();
      return Contents.of(context.getBean("asker"))
          + new TreeSet<>(List.of(context.getBeanFactory().getDependenciesForBean("asker")));
    } catch (BeansException e) {
      // An immutable type meets at start-up what a lazy proxy meets at its first use.
      throw (RuntimeException) e.getMostSpecificCause();
    }
  }

  @Test
  void eachPointGetsTheSameBeans() {
    Apps.silence();
    Twin twin = twin();
    Random random = new Random(20);
    List<String> types = List.copyOf(TYPES.keySet());
    try (Suite suite = new Suite("Spring injection")) {
      for (int t = 0; t < types.size(); t++) {
        for (int p = 0; p < POINTS.size(); p++) {
          for (String beans :
              List.of("none", "several", "whole", "whole and several", "whole and other")) {
            // The first type meets both roles, and each other type a seeded one.
            for (String role :
                t == 0
                    ? List.of("Apart", "Among")
                    : List.of(random.nextBoolean() ? "Apart" : "Among")) {
              int type = t;
              String asker = role + t + "x" + p;
              suite.compare(
                  POINTS.get(p).replace("$T", types.get(t)) + " " + role + ", with " + beans,
                  setup -> inject(twin, setup, asker, type, beans));
            }
          }
        }
      }
    }
  }

  static class Viewing {
    @Autowired @Lazy ReadOnlyList<Needing> others;
  }

  static class Copying {
    @Autowired @Lazy ImmutableList<Needing> others;
  }

  record Needing(Optional<Viewing> viewing, Optional<Copying> copying) {}

  @Test
  void lazyBreaksACycleForAReadOnlyTypeAndNamesThatForAnImmutableOne() {
    try (var app = Apps.of(Viewing.class, Needing.class).run()) {
      assertSame(app.getBean(Needing.class), app.getBean(Viewing.class).others.get(0));
    }
    String why = whyRefused(() -> Apps.of(Copying.class, Needing.class).run());
    assertTrue(why.contains("declare a read-only type"), why);
  }

  record Chain(ObjectProvider<ImmutableList<Step>> others) implements Step {}

  @Test
  void aProviderIsRefusedWhereSeveralBeansThatItWouldHoldCouldBeAsking() {
    try (AnnotationConfigApplicationContext context = Apps.bare(Setup.FIRN)) {
      context.registerBean("a", Chain.class);
      context.registerBean("b", Chain.class);
      context.refresh();
      String why = whyRefused(() -> context.getBean("a", Chain.class).others().getObject());
      assertTrue(why.contains("which of [a, b]"), why);
    }
  }

  private static String whyRefused(Runnable action) {
    return Stream.<Throwable>iterate(
            assertThrows(BeansException.class, action::run), Objects::nonNull, Throwable::getCause)
        .toList()
        .toString();
  }
}
