package dev.firn.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyList;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/**
 * One whole application, on the loopback address, with each handler and query in both kinds of
 * type.
 */
class WebAndDataTest {
  @Entity(name = "Dish")
  public static class Dish {
    @Id public int id;
    public String name;

    @Override
    public String toString() {
      return name;
    }
  }

  public interface Name {
    String getName();
  }

  interface FirnDishes extends Repository<Dish, Integer> {
    ImmutableList<Dish> findByIdLessThanOrderByIdDesc(int id);

    ImmutableSet<Dish> findByName(String name);

    ReadOnlyList<Name> findByIdGreaterThanOrderById(int id);

    @Query("select d.name from Dish d")
    ImmutableSortedSet<String> names();
  }

  record FirnForm(String name, ImmutableList<Integer> sizes, ImmutableSet<TimeUnit> units) {}

  public static class FirnBeanForm {
    ImmutableList<Integer> sizes;

    public ImmutableList<Integer> getSizes() {
      return sizes;
    }

    public void setSizes(ImmutableList<Integer> sizes) {
      this.sizes = sizes;
    }
  }

  record FirnBody(ImmutableMap<Integer, ImmutableList<String>> rows) {}

  @RestController
  @RequestMapping("/Firn")
  static class FirnHandlers {
    @RequestMapping("/list")
    String list(
        @RequestParam ImmutableList<Integer> n,
        @RequestParam(required = false) ImmutableSortedSet<String> s) {
      return n + " " + s;
    }

    @RequestMapping("/path/{n}")
    String path(@PathVariable ImmutableSet<Long> n) {
      return n.toString();
    }

    @RequestMapping("/all")
    String all(@RequestParam ImmutableMap<String, String> all) {
      return all.toString();
    }

    @RequestMapping("/form")
    String form(FirnForm form) {
      return form.sizes() + " " + form.units();
    }

    @RequestMapping("/bean")
    String bean(FirnBeanForm form) {
      return String.valueOf(form.sizes);
    }

    @RequestMapping("/body")
    FirnBody body(@RequestBody FirnBody body) {
      return body;
    }

    @RequestMapping("/root")
    ImmutableList<Integer> root(@RequestBody ImmutableList<Integer> body) {
      return body;
    }
  }

  interface PlainDishes extends Repository<Dish, Integer> {
    List<Dish> findByIdLessThanOrderByIdDesc(int id);

    Set<Dish> findByName(String name);

    List<Name> findByIdGreaterThanOrderById(int id);

    @Query("select d.name from Dish d")
    SortedSet<String> names();
  }

  record PlainForm(String name, List<Integer> sizes, Set<TimeUnit> units) {}

  public static class PlainBeanForm {
    List<Integer> sizes;

    public List<Integer> getSizes() {
      return sizes;
    }

    public void setSizes(List<Integer> sizes) {
      this.sizes = sizes;
    }
  }

  record PlainBody(Map<Integer, List<String>> rows) {}

  @RestController
  @RequestMapping("/Plain")
  static class PlainHandlers {
    @RequestMapping("/list")
    String list(
        @RequestParam List<Integer> n, @RequestParam(required = false) SortedSet<String> s) {
      return n + " " + s;
    }

    @RequestMapping("/path/{n}")
    String path(@PathVariable Set<Long> n) {
      return n.toString();
    }

    @RequestMapping("/all")
    String all(@RequestParam Map<String, String> all) {
      return all.toString();
    }

    @RequestMapping("/form")
    String form(PlainForm form) {
      return form.sizes() + " " + form.units();
    }

    @RequestMapping("/bean")
    String bean(PlainBeanForm form) {
      return String.valueOf(form.sizes);
    }

    @RequestMapping("/body")
    PlainBody body(@RequestBody PlainBody body) {
      return body;
    }

    @RequestMapping("/root")
    List<Integer> root(@RequestBody List<Integer> body) {
      return body;
    }
  }

  @EnableAutoConfiguration
  @EnableJpaRepositories(considerNestedRepositories = true)
  @Import({FirnHandlers.class, PlainHandlers.class})
  static class App {}

  private static ConfigurableApplicationContext context;

  @BeforeAll
  static void start() {
    context =
        Apps.of(App.class)
            .web(WebApplicationType.SERVLET)
            .run("--server.address=127.0.0.1", "--server.port=0");
  }

  @AfterAll
  static void stop() {
    context.close();
  }

  private static String post(String path, String body) throws Exception {
    boolean json = body.startsWith("{") || body.startsWith("[");
    HttpRequest request =
        HttpRequest.newBuilder(
                URI.create(
                    "http://127.0.0.1:"
                        + context.getEnvironment().getProperty("local.server.port")
                        + path))
            .header("Content-Type", json ? "application/json" : "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<String> response =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .build()
            .send(request, HttpResponse.BodyHandlers.ofString());
    return response.statusCode() == 200 ? response.body() : String.valueOf(response.statusCode());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /list?n=3&n=1&s=b,a | '' | [3, 1] [a, b]
      /list?n=3,1 | '' | [3, 1] null
      /list?n= | '' | [] null
      /list?n=x | '' | 400
      /list | '' | 400
      /path/2,1,2 | '' | [2, 1]
      /all?b=1&a=2 | '' | {b=1, a=2}
      /form | sizes=2&sizes=1&units=DAYS | [2, 1] [DAYS]
      /form | name=x | null null
      /form | sizes=x | 400
      /bean | sizes=2,1 | [2, 1]
      /body | {"rows":{"2":["b",null],"1":[]}} | {"rows":{"2":["b",null],"1":[]}}
      /body | {"rows":{"2":["b" | 400
      /root | [2,1] | [2,1]
      """)
  void aRequestBindsAsForTheJdksTypes(String path, String body, String expected) throws Exception {
    assertEquals(
        List.of(expected, expected),
        List.of(post("/Plain" + path, body), post("/Firn" + path, body)));
  }

  @Test
  void anIndexedFieldOfAFormFails() throws Exception {
    assertEquals(
        List.of("500", "500"),
        List.of(post("/Firn/form", "sizes%5B0%5D=1"), post("/Firn/bean", "sizes%5B0%5D=1")));
  }

  @Test
  void aQueryReturnsWhatItWouldAsAJdkType() {
    context
        .getBean(TransactionTemplate.class)
        .executeWithoutResult(
            status -> {
              for (String name : List.of("tea", "jam", "oil")) {
                Dish dish = new Dish();
                dish.id = name.charAt(0);
                dish.name = name;
                context.getBean(EntityManager.class).persist(dish);
              }
            });
    PlainDishes plain = context.getBean(PlainDishes.class);
    FirnDishes firn = context.getBean(FirnDishes.class);
    String expected = "[[tea, oil, jam], [], [jam], [jam, oil, tea], [oil, tea]]";
    assertEquals(
        expected,
        List.of(
                plain.findByIdLessThanOrderByIdDesc(999),
                plain.findByName(""),
                plain.findByName("jam"),
                plain.names(),
                plain.findByIdGreaterThanOrderById('j').stream().map(Name::getName).toList())
            .toString());
    assertEquals(
        expected,
        List.of(
                firn.findByIdLessThanOrderByIdDesc(999),
                firn.findByName(""),
                firn.findByName("jam"),
                firn.names(),
                firn.findByIdGreaterThanOrderById('j').map(Name::getName))
            .toString());
  }
}
