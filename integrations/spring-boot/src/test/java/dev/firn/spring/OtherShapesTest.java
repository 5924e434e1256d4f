package dev.firn.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableSetMultimap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * The multimaps, the bimap, the long map and the arrays, each beside the {@code java.util} type of
 * its shape.
 */
class OtherShapesTest {
  @ConfigurationProperties("app")
  record Firn(
      ImmutableListMultimap<String, Integer> lists,
      @DefaultValue ImmutableSetMultimap<Integer, TimeUnit> sets,
      ImmutableBiMap<String, Integer> pairs,
      @DefaultValue ImmutableLongMap<ImmutableIntArray> byId,
      @DefaultValue({"2", "1"}) ImmutableLongArray longs,
      ImmutableDoubleArray doubles) {}

  @ConfigurationProperties("app")
  record Plain(
      Map<String, List<Integer>> lists,
      @DefaultValue Map<Integer, Set<TimeUnit>> sets,
      Map<String, Integer> pairs,
      @DefaultValue TreeMap<Long, List<Integer>> byId,
      @DefaultValue({"2", "1"}) List<Long> longs,
      List<Double> doubles) {}

  @ConfigurationProperties("app")
  static class Bean {
    private ImmutableListMultimap<String, Integer> lists = ImmutableListMultimap.of("old", 0);

    public ImmutableListMultimap<String, Integer> getLists() {
      return lists;
    }

    public void setLists(ImmutableListMultimap<String, Integer> lists) {
      this.lists = lists;
    }
  }

  @EnableConfigurationProperties({Firn.class, Plain.class, Bean.class})
  static class App {
    @Value("${ports:80,443}")
    ImmutableIntArray ports;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--other=1",
        "--app.lists.b=2,1,2 --app.lists.a[0]=3 --app.sets.7=days,hours,days --app.pairs.b=1 --app.pairs.a=2",
        "--app.by-id.1[0]=5 --app.by-id.1[1]=4 --app.by-id.20=6,7 --app.longs= --app.doubles[0]=0.5"
      })
  void eachIsBoundAsItsPlainTypeIs(String arguments) {
    try (ConfigurableApplicationContext app = Apps.of(App.class).run(arguments.split(" ", -1))) {
      assertEquals(
          app.getBean(Plain.class).toString().replace("Plain", "Firn"),
          app.getBean(Firn.class).toString());
      assertEquals(ImmutableIntArray.of(80, 443), app.getBean(App.class).ports);
    }
  }

  @Test
  void aSetterGetsTheOldKeysWithTheNew() {
    try (ConfigurableApplicationContext app = Apps.of(App.class).run("--app.lists.new=1,2")) {
      assertEquals("{old=[0], new=[1, 2]}", app.getBean(Bean.class).lists.toString());
    }
  }

  private static String whyRefused(String... arguments) {
    return Stream.<Throwable>iterate(
            assertThrows(Exception.class, () -> Apps.of(App.class).run(arguments)),
            Objects::nonNull,
            Throwable::getCause)
        .toList()
        .toString();
  }

  @Test
  void aBadPropertyStopsTheApplicationAndIsNamed() {
    String bound = whyRefused("--app.pairs.first=1", "--app.pairs.second=1");
    assertTrue(
        bound.contains("app.pairs") && bound.contains("key first") && bound.contains("key second"),
        bound);
    assertTrue(whyRefused("--app.doubles=1,x").contains("app.doubles"));
    assertTrue(whyRefused("--app.doubles=1,,2").contains("app.doubles"));
  }
}
