package dev.firn.spring;

import dev.firn.twins.Setup;
import dev.firn.twins.Suite;
import dev.firn.twins.Twin;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.http.server.reactive.MockServerHttpResponse;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.reactive.config.EnableWebFlux;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** Sends the same mock requests to handlers with Firn's types and with {@code java.util}'s. */
public class WebTest {
  /** A handler's parameter, in which {@code $F} is a form, and the requests to send it. */
  private record Case(String parameter, String form, List<String> requests) {}

  private static final String BOUNDARY = "parts";

  /** What handlers answer with. */
  public static String describe(Object value, Class<?> handler) {
    Method method = BeanUtils.findDeclaredMethodWithMinimalParameters(handler, "handle");
    return Contents.of(value, ResolvableType.forMethodParameter(method, 0))
        .replaceAll("[\\w.]+MultipartFile@\\w+|Default\\w+Part\\{.*?}", "file");
  }

  private static List<Case> cases(String file) {
    List<Case> cases = new ArrayList<>();
    Consumer<String> inForms =
        type -> {
          List<String> fields =
              type.contains("Map") || type.contains("Multimap")
                  ? List.of("_v=on", "other=1", "v[k]=1")
                  : List.of(
                      "v=2&v=1",
                      "v=2,1",
                      "v=x",
                      "_v=on",
                      "_v=on&v=1",
                      "_v=on&!v=5",
                      "other=1",
                      "v[0]=1");
          String bean =
              "public static class $F { $T v; public $T getV() { return v; } public void setV($T v) { this.v = v; } }";
          cases.add(new Case("$F v", "public record $F($T v) {}".replace("$T", type), fields));
          cases.add(new Case("$F v", bean.replace("$T", type), fields));
        };
    for (String type :
        List.of(
            "ImmutableList<Integer>",
            "ReadOnlySet<Long>",
            "ImmutableSortedSet<Integer>",
            "ImmutableCollection<Integer>",
            "ImmutableIntArray")) {
      List<String> queries = List.of("v=3&v=1&v=3", "v=3,1", "v=", "v=x", "other=1");
      for (String use :
          List.of(
              "@RequestParam $T v",
              "@RequestParam(required = false) $T v",
              "@RequestParam(defaultValue = \"7,6\") $T v",
              "@RequestParam Optional<$T> v")) {
        cases.add(new Case(use.replace("$T", type), "", queries));
      }
      cases.add(new Case("@PathVariable " + type + " path", "", List.of("")));
      cases.add(new Case("@RequestHeader(\"n\") " + type + " v", "", List.of("")));
      inForms.accept(type);
    }
    for (String family : List.of("ImmutableMap", "ReadOnlyMap")) {
      for (String use : List.of("@RequestParam", "@PathVariable", "@MatrixVariable")) {
        cases.add(
            new Case(use + " " + family + "<String, String> v", "", List.of("b=1&a=2&b=3", "")));
      }
    }
    inForms.accept("ImmutableMap<String, Integer>");
    inForms.accept("ImmutableSetMultimap<String, Integer>");
    cases.add(new Case("@RequestParam ImmutableList<Class<?>> v", "", List.of("v=java.lang.Long")));
    cases.add(
        new Case(
            "@ModelAttribute(\"named\") $F v",
            "public static class $F { Row[] rows = {new Row()}; public Row[] getRows() { return rows; } }",
            List.of("_rows[0].tags=on", "rows[0].tags=a", "_rows[0].none=on")));
    for (String type :
        List.of("ImmutableList<$P>", "ReadOnlyList<$P>", "ImmutableCollection<$P>")) {
      cases.add(new Case("@RequestPart " + type.replace("$P", file) + " v", "", List.of("files")));
    }
    return cases;
  }

  private static Twin twin(List<Case> cases) {
    StringBuilder source =
        new StringBuilder(
            """
            import java.util.*;
            import org.springframework.web.bind.annotation.*;
            public class Handlers {
            public static class Row {
              ImmutableSet<String> tags = ImmutableSet.of("old");
              public void setTags(ImmutableSet<String> tags) { this.tags = tags; }
            }
            """);
    for (int i = 0; i < cases.size(); i++) {
      String parameter = cases.get(i).parameter();
      source.append(
          """
          %s
          @RestController public static class H%d {
            @RequestMapping("/%2$d/{path}") public String handle(%s) {
              return dev.firn.spring.WebTest.describe(%s, getClass());
            }
          }
          """
              .formatted(cases.get(i).form(), i, parameter, parameter.replaceAll(".* ", ""))
              .replace("$F", "Form" + i));
    }
    return new Twin(source + "}");
  }

  /** Answers a request with its status and body. */
  private interface Server {
    String send(String path, String query) throws Exception;
  }

  private static void compare(
      String name,
      String file,
      Function<Setup, GenericApplicationContext> contexts,
      Function<GenericApplicationContext, Server> starter) {
    Apps.silence();
    List<Case> cases = cases(file);
    Twin twin = twin(cases);
    Map<Setup, Server> servers = new HashMap<>();
    for (Setup setup : Setup.values()) {
      GenericApplicationContext context = contexts.apply(setup);
      for (int i = 0; i < cases.size(); i++) {
        context.registerBean("h" + i, twin.load(setup, "H" + i));
      }
      context.refresh();
      servers.put(setup, starter.apply(context));
    }
    try (Suite suite = new Suite(name)) {
      for (int i = 0; i < cases.size(); i++) {
        String path = "/" + i + "/2,1,2";
        for (String query : cases.get(i).requests()) {
          suite.compare(
              cases.get(i).parameter() + " " + cases.get(i).form() + " given " + query,
              setup -> servers.get(setup).send(path, query));
        }
      }
    }
  }

  private static String answer(int status, String body) {
    if (status != 200) {
      throw status < 500
          ? new IllegalArgumentException("" + status)
          : new IllegalStateException("" + status);
    }
    return body;
  }

  @EnableWebMvc
  static class Mvc {}

  @Test
  void mvcBindsAlike() {
    compare(
        "Spring MVC",
        MultipartFile.class.getName(),
        setup -> {
          var context = new GenericWebApplicationContext(new MockServletContext());
          new AnnotatedBeanDefinitionReader(context).register(Mvc.class);
          if (setup.hasAdapter()) {
            new FirnInitializer().initialize(context);
          }
          return context;
        },
        context -> {
          MockMvc mvc = MockMvcBuilders.webAppContextSetup((WebApplicationContext) context).build();
          return (path, query) -> {
            RequestBuilder request =
                query.equals("files")
                    ? MockMvcRequestBuilders.multipart(path)
                        .file("v", new byte[1])
                        .file("v", new byte[1])
                    : MockMvcRequestBuilders.get(path + "?" + query).header("n", "5,4");
            MockHttpServletResponse response = mvc.perform(request).andReturn().getResponse();
            return answer(response.getStatus(), response.getContentAsString());
          };
        });
  }

  @EnableWebFlux
  static class Flux {}

  @Test
  void webFluxBindsAlike() {
    String part =
        "--"
            + BOUNDARY
            + "\r\nContent-Disposition: form-data; name=\"v\"; filename=\"f\"\r\n\r\nx\r\n";
    compare(
        "Spring WebFlux",
        "org.springframework.http.codec.multipart.FilePart",
        setup -> {
          AnnotationConfigApplicationContext context = Apps.bare(setup);
          context.register(Flux.class);
          return context;
        },
        context -> {
          HttpHandler handler = WebHttpHandlerBuilder.applicationContext(context).build();
          return (path, query) -> {
            MockServerHttpRequest request =
                query.equals("files")
                    ? MockServerHttpRequest.post(path)
                        .header(
                            HttpHeaders.CONTENT_TYPE, "multipart/form-data; boundary=" + BOUNDARY)
                        .body(part + part + "--" + BOUNDARY + "--\r\n")
                    : MockServerHttpRequest.get(path + "?" + query).header("n", "5,4").build();
            MockServerHttpResponse response = new MockServerHttpResponse();
            handler.handle(request, response).block();
            int status = response.getStatusCode() == null ? 200 : response.getStatusCode().value();
            return answer(status, status == 200 ? response.getBodyAsString().block() : "");
          };
        });
  }
}
