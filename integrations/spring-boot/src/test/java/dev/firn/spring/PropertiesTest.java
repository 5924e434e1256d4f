package dev.firn.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableListMultimap;
import dev.firn.twins.Setup;
import dev.firn.twins.Suite;
import dev.firn.twins.Twin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.IgnoreErrorsBindHandler;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Binds the same properties to Firn's types and to those of {@code java.util}. */
class PropertiesTest {
  static ConfigurableApplicationContext started(Setup setup) {
    AnnotationConfigApplicationContext context = Apps.bare(setup);
    context.refresh();
    return context;
  }

  static String bind(
      ConfigurableApplicationContext context,
      Class<?> type,
      List<Map<String, String>> sources,
      BindHandler boots) {
    BindHandler handler = boots;
    for (var advisor : context.getBeanProvider(ConfigurationPropertiesBindHandlerAdvisor.class)) {
      handler = advisor.apply(handler);
    }
    Binder binder =
        new Binder(
            sources.stream()
                .<ConfigurationPropertySource>map(MapConfigurationPropertySource::new)
                .toList(),
            null,
            context.getBeanFactory().getConversionService(),
            context.getBeanFactory()::copyRegisteredEditorsTo);
    try {
      return Contents.of(binder.bindOrCreate("app", Bindable.of(type), handler));
    } catch (BindException e) {
      return "refused at " + e.getName();
    }
  }

  @Test
  void generatedShapesBindAlike() {
    Apps.silence();
    Shapes shapes = new Shapes(20);
    List<Shapes.Shape> roots = Stream.generate(() -> shapes.object(3)).limit(60).toList();
    Twin twin = new Twin(shapes.source());
    List<String> outcomes = new ArrayList<>();
    try (var without = started(Setup.PLAIN);
        var with = started(Setup.FIRN);
        Suite suite = new Suite("Spring properties")) {
      for (Shapes.Shape root : roots) {
        for (int round = 0; round < 12; round++) {
          List<Map<String, String>> sources = new ArrayList<>();
          for (int i = 0; i < (round < 1 ? 0 : 1 + round % 2); i++) {
            sources.add(new LinkedHashMap<>());
            root.filler().fill("app", sources.get(i));
          }
          int mode = round % 3;
          Supplier<BindHandler> handler =
              () ->
                  switch (mode) {
                    case 0 -> BindHandler.DEFAULT;
                    case 1 -> new IgnoreErrorsBindHandler();
                    default -> new NoUnboundElementsBindHandler(BindHandler.DEFAULT);
                  };
          suite.compare(
              root.type() + " in mode " + mode + " from " + sources,
              setup -> {
                Class<?> type = twin.load(setup, root.type());
                String outcome =
                    bind(setup.hasAdapter() ? with : without, type, sources, handler.get());
                outcomes.add(outcome);
                return outcome;
              });
        }
      }
    }
    long refused = outcomes.stream().filter(each -> each.startsWith("refused")).count();
    assertTrue(refused > 0 && refused < outcomes.size() / 2, refused + " of " + outcomes.size());
  }

  private static final String APPLICATION =
      """
      import java.util.*;
      import org.springframework.boot.context.properties.*;
      import org.springframework.boot.context.properties.bind.*;
      import org.springframework.context.annotation.Bean;
      import org.springframework.core.convert.converter.Converter;
      @EnableConfigurationProperties({App.Strict.class, App.Lenient.class, App.Filled.class})
      public class App {
        public record Auth(String user, @DefaultValue("true") boolean verify) {}
        public record Server(String host, @DefaultValue Auth auth) {}
        public record Pool(@DefaultValue("p") String name, @DefaultValue ImmutableList<Integer> ports) {}
        public record Route(String host, @DefaultValue ImmutableList<String> tags) {
          public Route { Objects.requireNonNull(host); }
        }
        public record Colour(int rgb) {}
        public record Box<T>(ImmutableListMultimap<String, T> groups, ImmutableList<List<T>> rows) {}
        @ConfigurationProperties("app")
        public record Strict(
            List<Server> servers,
            ImmutableList<Route> routes,
            ImmutableMap<String, ImmutableIntArray> hosts,
            ImmutableMap<String, Object> any,
            ImmutableMap<String, Colour> palette,
            ImmutableSortedSet<java.time.Duration> waits,
            Box<java.time.Duration> box,
            ImmutableLongArray longs,
            ImmutableDoubleArray doubles,
            @DefaultValue ImmutableSet<String> none,
            @DefaultValue({"#f", "#10"}) ImmutableList<Colour> colours) {}
        @ConfigurationProperties(value = "app", ignoreInvalidFields = true)
        public record Lenient(@DefaultValue Pool pool) {}
        @ConfigurationProperties("app")
        public static class Filled {
          final Map<String, ImmutableIntArray> hosts = new TreeMap<>();
          public Map<String, ImmutableIntArray> getHosts() { return hosts; }
          TreeMap<String, ImmutableLongArray> sorted;
          public void setSorted(TreeMap<String, ImmutableLongArray> sorted) { this.sorted = sorted; }
        }
        static class ToColour implements Converter<String, Colour> {
          public Colour convert(String text) { return new Colour(Integer.decode(text)); }
        }
        static class ToPalette implements Converter<String, ImmutableMap<String, Colour>> {
          public ImmutableMap<String, Colour> convert(String text) { return ImmutableMap.of(text, new Colour(0)); }
        }
        @Bean @ConfigurationPropertiesBinding static ToColour toColour() { return new ToColour(); }
        @Bean @ConfigurationPropertiesBinding static ToPalette toPalette() { return new ToPalette(); }
      }
      """;

  @Test
  void aRealApplicationBindsAlike() {
    Twin twin = new Twin(APPLICATION);
    String[] base = {
      "app.servers[0].host=dev", "app.servers[0].auth.user=dev", "app.servers[0].auth.verify=false"
    };
    try (Suite suite = new Suite("Spring application")) {
      for (String given :
          List.of(
              "servers[0].host=prod hosts.example.com=2,1 pool.ports=x palette=dark any.x.y=1 box.groups.k=1s box.rows[0]=2s",
              "pool= routes[0].host=a routes[1].host=b routes[1].tags=x waits=2m,1s longs=2,1 doubles[0]=0.5 sorted.b.c=1 sorted.a=2",
              "routes[0].tags=x")) {
        String[] arguments =
            Stream.of(given.split(" ")).map("--app."::concat).toArray(String[]::new);
        suite.compare(
            given,
            setup -> {
              try (var app =
                  Apps.of(setup, Apps.of(twin.load(setup)).properties(base)).run(arguments)) {
                return Stream.of("Strict", "Lenient", "Filled")
                    .map(name -> Contents.of(app.getBean(twin.load(setup, name))))
                    .toList();
              }
            });
      }
    }
  }

  record Groups(ImmutableListMultimap<String, Integer> groups) {}

  @Test
  void aMultimapLeavesOutAKeyWithNoValues() {
    try (var app = started(Setup.FIRN)) {
      Map<String, String> given = Map.of("app.groups.a", "", "app.groups.b", "1");
      assertEquals(
          "Groups[groups={b=[1]}]", bind(app, Groups.class, List.of(given), BindHandler.DEFAULT));
    }
  }

  static class Ports extends TreeMap<String, ImmutableIntArray> {}

  record Hosts(Ports ports) {}

  @Test
  void aMapClassThatFixesItsValuesNeedsBracketsAroundADottedKey() {
    try (var app = started(Setup.FIRN)) {
      Function<String, String> given =
          name -> bind(app, Hosts.class, List.of(Map.of(name, "1")), BindHandler.DEFAULT);
      assertEquals("refused at app.ports", given.apply("app.ports.a.b"));
      assertEquals("Hosts[ports={a.b=[1]}]", given.apply("app.ports[a.b]"));
      assertEquals("Hosts[ports={a=[1]}]", given.apply("app.ports.a[0]"));
    }
  }

  record Codes(ImmutableBiMap<String, Integer> pairs, ImmutableIntArray sizes) {}

  @Test
  void contentsThatTheTypeCannotHoldAreRefusedByName() {
    try (var context = started(Setup.FIRN)) {
      Map<String, String> twice = Map.of("app.pairs.a", "1", "app.pairs.b", "1");
      assertEquals(
          "refused at app.pairs", bind(context, Codes.class, List.of(twice), BindHandler.DEFAULT));
      Map<String, String> hole = Map.of("app.sizes", "1,,2");
      assertEquals(
          "refused at app.sizes", bind(context, Codes.class, List.of(hole), BindHandler.DEFAULT));
    }
  }
}
