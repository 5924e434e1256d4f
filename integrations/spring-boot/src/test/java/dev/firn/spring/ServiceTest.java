package dev.firn.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.firn.adapters.Kind;
import dev.firn.twins.Setup;
import dev.firn.twins.Suite;
import dev.firn.twins.Twin;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.jdbc.core.JdbcTemplate;

/** A whole service on the loopback address, with JSON, springdoc and Spring Data JDBC on H2. */
class ServiceTest {
  private static final String SERVICE =
      """
      import io.swagger.v3.oas.annotations.media.*;
      import jakarta.validation.constraints.*;
      import java.util.*;
      import org.springdoc.core.annotations.ParameterObject;
      import org.springframework.data.annotation.Id;
      import org.springframework.data.repository.CrudRepository;
      import org.springframework.http.ResponseEntity;
      import org.springframework.web.bind.annotation.*;
      import org.springframework.web.multipart.MultipartFile;
      @org.springframework.boot.autoconfigure.EnableAutoConfiguration
      @org.springframework.data.jdbc.repository.config.EnableJdbcRepositories(considerNestedRepositories = true)
      @RestController
      public class Service {
        public record Line(@Id Long id, String item) {}
        public record Note(String text) {}
        public record Price(int cents) {}
        @org.springframework.data.relational.core.mapping.Table
        public record Basket(@Id Long id, ImmutableList<Line> lines, ImmutableSet<Note> notes,
            ImmutableSortedMap<String, Price> prices, ImmutableList<String> tags, ImmutableSortedSet<Integer> sizes) {}
        public interface Baskets extends CrudRepository<Basket, Long> {
          ImmutableList<Basket> findByIdGreaterThan(long id);
        }
        private final Baskets baskets;
        Service(Baskets baskets) { this.baskets = baskets; }
        @PostMapping("/save") Basket save(@RequestBody Basket basket) { return baskets.save(basket); }
        @PostMapping("/load") ImmutableList<Basket> load(@RequestBody ImmutableList<Long> after) {
          return baskets.findByIdGreaterThan(after.get(0));
        }

        public record Plain(String mine) {}
        public record Box<T>(T content, ImmutableList<T> more) {}
        public record Node(ImmutableList<Node> children, ImmutableMap<String, ImmutableSet<Node>> links, Plain plain) {}
        @GetMapping("/node") Node node() { return null; }
        @PostMapping(path = "/files", consumes = "multipart/form-data")
        void files(@RequestPart ImmutableList<MultipartFile> files) {}
      """;

  private static final String FOR_EACH_TYPE =
      """
        public record Holder$N($T value, @Schema(description = "d") @NotEmpty @Size(max = 3) $T checked,
            Optional<$T> maybe, Box<$T> boxed, List<$T> nested) {}
        public record Query$N($S v) {}
        @PostMapping("/holder$N") Holder$N holder$N(@RequestBody $T body) { return null; }
        @GetMapping("/entity$N") ResponseEntity<$T> entity$N(@RequestParam("v") $S v) { return null; }
        @GetMapping("/root$N") $T root$N(@ParameterObject Query$N query) { return null; }
      """;

  private static final String TABLES =
      """
      create table basket(id identity primary key, tags varchar array, sizes int array);
      create table line(id identity primary key, basket bigint, basket_key int, item varchar);
      create table note(basket bigint, text varchar);
      create table price(basket bigint, basket_key varchar, cents int)
      """;

  private static String withArguments(Class<?> type, String element) {
    return type.getSimpleName()
        + List.of("", "<" + element + ">", "<String, " + element + ">")
            .get(type.getTypeParameters().length);
  }

  private static Twin twin() {
    StringBuilder source = new StringBuilder(SERVICE);
    List<Class<?>> types = Kind.interfaces();
    for (int i = 0; i < types.size(); i++) {
      source.append(
          FOR_EACH_TYPE
              .replace("$N", String.valueOf(i))
              .replace("$T", withArguments(types.get(i), "Line"))
              .replace("$S", withArguments(types.get(i), "Integer")));
    }
    return new Twin(source + "}");
  }

  private static String send(ConfigurableApplicationContext app, String path, String body)
      throws Exception {
    String port = app.getEnvironment().getProperty("local.server.port");
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Content-Type", "application/json")
            .method(body.isEmpty() ? "GET" : "POST", HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<String> response =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .build()
            .send(request, HttpResponse.BodyHandlers.ofString());
    assertEquals(200, response.statusCode(), path);
    return response.body();
  }

  /** Returns each answer, and each path and schema of the OpenAPI document, by name. */
  private static Map<String, String> observe(Twin twin, Setup setup) throws Exception {
    Map<String, String> seen = new TreeMap<>();
    SpringApplicationBuilder builder =
        Apps.of(twin.load(setup))
            .web(WebApplicationType.SERVLET)
            .resourceLoader(new DefaultResourceLoader(twin.load(setup).getClassLoader()))
            .properties(
                "server.address=127.0.0.1",
                "server.port=0",
                "spring.data.jpa.repositories.enabled=false",
                "spring.autoconfigure.exclude=org.springframework.boot.autoconfigure.orm.jpa.HibernateJpaAutoConfiguration,"
                    + "org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration");
    try (ConfigurableApplicationContext app = Apps.of(setup, builder).run()) {
      app.getBean(JdbcTemplate.class).execute(TABLES);
      String full =
          """
          {"lines":[{"item":"tea"},{"item":"jam"}],"notes":[{"text":"soon"}],
           "prices":{"tea":{"cents":3},"jam":{"cents":5}},"tags":["b","a"],"sizes":[2,1]}\
          """;
      seen.put("saved", send(app, "/save", full));
      seen.put("saved empty", send(app, "/save", "{\"lines\":[],\"prices\":{},\"tags\":[]}"));
      seen.put("loaded", send(app, "/load", "[0]"));
      seen.put("loaded none", send(app, "/load", "[9]"));
      JsonNode document = new ObjectMapper().readTree(send(app, "/v3/api-docs", ""));
      for (String part : List.of("/paths", "/components/schemas")) {
        document
            .at(part)
            .properties()
            .forEach(each -> seen.put(each.getKey(), each.getValue().toString()));
      }
    }
    return seen;
  }

  @Test
  void answersAndTheOpenApiDocumentAreAlike() throws Exception {
    Twin twin = twin();
    Map<Setup, Map<String, String>> seen = new HashMap<>();
    Set<String> names = new TreeSet<>();
    // springdoc keeps its converters in a static list, so the run without Firn's comes first.
    for (Setup setup : Setup.values()) {
      seen.put(setup, observe(twin, setup));
      names.addAll(seen.get(setup).keySet());
    }
    assertTrue(seen.get(Setup.PLAIN).get("loaded").contains("\"item\":\"jam\""));
    try (Suite suite = new Suite("Spring service")) {
      names.forEach(name -> suite.compare(name, setup -> seen.get(setup).get(name)));
    }
  }
}
