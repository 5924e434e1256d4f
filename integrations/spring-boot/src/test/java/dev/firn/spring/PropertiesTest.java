package dev.firn.spring;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableCollection;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.ConfigurableApplicationContext;

/** Binds the same properties to Firn's types and to the JDK's. */
class PropertiesTest {
  record FirnRoute(String host, @DefaultValue ImmutableList<String> tags) {
    FirnRoute {
      requireNonNull(host);
    }
  }

  record FirnLimits(Integer most, @DefaultValue ImmutableMap<String, Integer> each) {}

  @ConfigurationProperties("app")
  record FirnRecord(
      ImmutableList<Integer> ports,
      ImmutableSet<TimeUnit> units,
      ImmutableSortedSet<String> names,
      ImmutableCollection<Duration> waits,
      ImmutableMap<String, ImmutableMap<Integer, ImmutableList<String>>> deep,
      ImmutableSortedMap<Integer, String> grades,
      ReadOnlyMap<String, Object> any,
      ReadOnlyList<FirnRoute> routes,
      FirnLimits absent,
      @DefaultValue FirnLimits defaulted,
      @DefaultValue ReadOnlySet<String> none,
      @DefaultValue({"2", "1"}) ImmutableList<Long> given) {}

  @EnableConfigurationProperties({FirnRecord.class, FirnBean.class})
  static class FirnApp {}

  record PlainRoute(String host, @DefaultValue List<String> tags) {
    PlainRoute {
      requireNonNull(host);
    }
  }

  record PlainLimits(Integer most, @DefaultValue Map<String, Integer> each) {}

  @ConfigurationProperties("app")
  record PlainRecord(
      List<Integer> ports,
      Set<TimeUnit> units,
      SortedSet<String> names,
      Collection<Duration> waits,
      Map<String, Map<Integer, List<String>>> deep,
      SortedMap<Integer, String> grades,
      Map<String, Object> any,
      List<PlainRoute> routes,
      PlainLimits absent,
      @DefaultValue PlainLimits defaulted,
      @DefaultValue Set<String> none,
      @DefaultValue({"2", "1"}) List<Long> given) {}

  @EnableConfigurationProperties({PlainRecord.class, PlainBean.class})
  static class PlainApp {}

  @ConfigurationProperties("app")
  static class FirnBean {
    private ImmutableList<Integer> ports = ImmutableList.of(80);
    private ImmutableMap<Integer, String> grades = ImmutableMap.of(0, "F");
    private ImmutableSortedSet<String> names =
        ImmutableSortedSet.of(Comparator.<String>reverseOrder());
    private ImmutableMap<String, ImmutableList<String>> lists;

    public ImmutableList<Integer> getPorts() {
      return ports;
    }

    public void setPorts(ImmutableList<Integer> ports) {
      this.ports = ports;
    }

    public ImmutableMap<Integer, String> getGrades() {
      return grades;
    }

    public void setGrades(ImmutableMap<Integer, String> grades) {
      this.grades = grades;
    }

    public ImmutableSortedSet<String> getNames() {
      return names;
    }

    public void setNames(ImmutableSortedSet<String> names) {
      this.names = names;
    }

    public void setLists(ImmutableMap<String, ImmutableList<String>> lists) {
      this.lists = lists;
    }

    @Override
    public String toString() {
      return ports + " " + grades + " " + names + " " + lists;
    }
  }

  @ConfigurationProperties("app")
  static class PlainBean {
    private List<Integer> ports = List.of(80);
    private Map<Integer, String> grades = Map.of(0, "F");
    private SortedSet<String> names = new TreeSet<>(Comparator.<String>reverseOrder());
    private Map<String, List<String>> lists;

    public List<Integer> getPorts() {
      return ports;
    }

    public void setPorts(List<Integer> ports) {
      this.ports = ports;
    }

    public Map<Integer, String> getGrades() {
      return grades;
    }

    public void setGrades(Map<Integer, String> grades) {
      this.grades = grades;
    }

    public SortedSet<String> getNames() {
      return names;
    }

    public void setNames(SortedSet<String> names) {
      this.names = names;
    }

    public void setLists(Map<String, List<String>> lists) {
      this.lists = lists;
    }

    @Override
    public String toString() {
      return ports + " " + grades + " " + names + " " + lists;
    }
  }

  private static String outcome(Class<?> app, Class<?> record, Class<?> bean, String properties) {
    String[] arguments =
        Stream.of(properties.split(" ", -1))
            .filter(each -> !each.isEmpty())
            .map("--app."::concat)
            .toArray(String[]::new);
    try (ConfigurableApplicationContext context = Apps.of(app).run(arguments)) {
      return (context.getBean(record) + " " + context.getBean(bean)).replaceAll("Firn|Plain", "");
    } catch (RuntimeException e) {
      Throwable fault = e;
      while (!(fault instanceof BindException)) {
        fault = fault.getCause();
      }

      return "failed at " + ((BindException) fault).getName();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | ports=null, units=null, names=null, waits=null, deep=null, grades=null, any=null, routes=null, absent=null, defaulted=Limits[most=null, each={}], none=[], given=[2, 1]] [80] {0=F} [] null
      ports=3,1,3 units=days,SECONDS,days names=b,a,c waits=1s,2m none=x given=7 | ports=[3, 1, 3], units=[DAYS, SECONDS], names=[a, b, c], waits=[PT1S, PT2M]
      ports[0]=2 ports[1]=1 units= | ports=[2, 1], units=[]
      deep.z.2=a,b deep.z.1[0]=c deep.a.3=d | z={2=[a, b], 1=[c]}
      grades.10=A grades.9=B any.x.y=1 lists.k=a,b | grades={9=B, 10=A}, any={x={y=1}}
      routes[0].host=a routes[1].host=b routes[1].tags=x | routes=[Route[host=a, tags=[]], Route[host=b, tags=[x]]]
      absent.most=1 defaulted.each.k=2 | absent=Limits[most=1, each={}], defaulted=Limits[most=null, each={k=2}]
      ports=1,x | app.ports
      ports[1]=1 | app.ports
      deep.z.x=a | app.deep.z
      routes[0].tags=x | app.routes[0]
      """)
  void bindAsTheJdksTypesDo(String properties, String expected) {
    String plain = outcome(PlainApp.class, PlainRecord.class, PlainBean.class, properties);
    assertTrue(plain.contains(expected), plain);
    assertEquals(plain, outcome(FirnApp.class, FirnRecord.class, FirnBean.class, properties));
  }

  record FirnValues(
      @Value("${ports}") ImmutableList<Integer> ports,
      @Value("${missing:}") ImmutableSet<String> none,
      @Value("${ports}") ImmutableSortedSet<Long> sorted,
      @Value("#{{b: {'2'}, a: {}}}") ImmutableMap<String, ReadOnlyList<Integer>> map) {}

  record PlainValues(
      @Value("${ports}") List<Integer> ports,
      @Value("${missing:}") Set<String> none,
      @Value("${ports}") SortedSet<Long> sorted,
      @Value("#{{b: {'2'}, a: {}}}") Map<String, List<Integer>> map) {}

  @Test
  void aValueConvertsAsForTheJdksTypes() {
    try (ConfigurableApplicationContext context =
        Apps.of(FirnValues.class, PlainValues.class).run("--ports=3,1")) {
      FirnValues values = context.getBean(FirnValues.class);
      assertEquals(
          context.getBean(PlainValues.class).toString().replace("Plain", "Firn"),
          values.toString());
      assertEquals(List.of(3, 1, 2), values.ports().addingAll(values.map().get("b")));
    }
  }
}
