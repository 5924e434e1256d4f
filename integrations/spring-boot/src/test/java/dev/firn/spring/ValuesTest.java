package dev.firn.spring;

import dev.firn.ImmutableMap;
import dev.firn.twins.Setup;
import dev.firn.twins.Suite;
import dev.firn.twins.Twin;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.BindHandler;

/** Converts the same text through {@code @Value} and {@code @DefaultValue}. */
public class ValuesTest {
  /** Equal to every other, yet ordered, so a set that goes by hash would keep only one. */
  public record Rank(String name) implements Comparable<Rank> {
    @Override
    public int compareTo(Rank other) {
      return name.compareTo(other.name);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Rank;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private static final ImmutableMap<String, List<String>> TEXTS =
      ImmutableMap.<String, List<String>>of()
          .putting("Integer", List.of("3,1,3", "", "x", "#{{2,1}}"))
          .putting("String", List.of("b, a", ""))
          .putting("java.util.concurrent.TimeUnit", List.of("days,SECONDS"))
          .putting("java.time.Duration", List.of("2m,1s"))
          .putting("java.nio.file.Path", List.of("b,a", "b"))
          .putting("Class<?>", List.of("java.lang.String,java.lang.Long", "no.Such"))
          .putting(
              "org.springframework.core.io.Resource",
              List.of("classpath:b,classpath:a", "classpath:b"))
          .putting("dev.firn.spring.ValuesTest.Rank", List.of("b,a"));

  private static List<String> parameters() {
    List<String> all = new ArrayList<>();
    TEXTS.forEach(
        (element, texts) -> {
          for (String family :
              List.of(
                  "ImmutableList", "ReadOnlySet", "ImmutableCollection", "ImmutableSortedSet")) {
            for (String text : texts) {
              all.add("(\"" + text + "\") " + family + "<" + element + ">");
            }
          }
        });
    for (String type : List.of("ImmutableIntArray", "ImmutableLongArray", "ImmutableDoubleArray")) {
      Stream.of("2,1", "", "x").forEach(text -> all.add("(\"" + text + "\") " + type));
    }
    for (String type :
        List.of(
            "ImmutableMap<String, ReadOnlyList<Integer>>",
            "ImmutableSortedMap<dev.firn.spring.ValuesTest.Rank, ImmutableIntArray>",
            "ImmutableListMultimap<String, Integer>",
            "Map<String, ImmutableSet<Long>>")) {
      all.add("(\"#{{b: {'2'}, a: {'1', '1'}}}\") " + type);
    }
    return all;
  }

  @Test
  void textConvertsAlike() {
    Apps.silence();
    List<String> parameters = parameters();
    StringBuilder source =
        new StringBuilder(
            """
            import java.util.*;
            import org.springframework.beans.factory.annotation.Value;
            import org.springframework.boot.context.properties.bind.DefaultValue;
            public class Values {
            """);
    for (int i = 0; i < parameters.size(); i++) {
      source.append("public record V%d(@Value%s v) {}\n".formatted(i, parameters.get(i)));
      source.append("public record D%d(@DefaultValue%s v) {}\n".formatted(i, parameters.get(i)));
    }
    Twin twin = new Twin(source + "}");
    try (var without = PropertiesTest.started(Setup.PLAIN);
        var with = PropertiesTest.started(Setup.FIRN);
        Suite suite = new Suite("Spring values")) {
      for (int i = 0; i < parameters.size(); i++) {
        int index = i;
        suite.compare(
            "@Value" + parameters.get(i),
            setup ->
                Contents.of(
                    (setup.hasAdapter() ? with : without)
                        .getBeanFactory()
                        .createBean(twin.load(setup, "V" + index))));
        suite.compare(
            "@DefaultValue" + parameters.get(i),
            setup ->
                PropertiesTest.bind(
                    setup.hasAdapter() ? with : without,
                    twin.load(setup, "D" + index),
                    List.of(),
                    BindHandler.DEFAULT));
      }
    }
  }
}
