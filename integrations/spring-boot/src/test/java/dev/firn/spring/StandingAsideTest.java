package dev.firn.spring;

import dev.firn.twins.Setup;
import dev.firn.twins.Suite;
import dev.firn.twins.Twin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.mock.web.MockServletContext;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.support.GenericWebApplicationContext;

/**
 * The adapter meets an application's own converters, editors and binders, and classes that it
 * cannot load.
 */
class StandingAsideTest {
  private static final Twin TWIN =
      new Twin(
          """
          import org.springframework.boot.context.properties.*;
          import org.springframework.boot.context.properties.bind.DefaultValue;
          import org.springframework.core.convert.converter.Converter;
          import org.springframework.format.FormatterRegistry;
          import org.springframework.web.bind.WebDataBinder;
          import org.springframework.web.bind.annotation.*;
          import org.springframework.web.servlet.config.annotation.*;
          public class Own {
            static class Gone {}
            public static class Optional { Gone gone; public Optional() {} public Optional(Gone gone) {} }
            @ConfigurationProperties("app") public static class Bean {
              String n; Optional o; ReadOnlyMap<String, String> m = ImmutableSortedMap.<String, String>of(String.CASE_INSENSITIVE_ORDER, "Key", "old");
              public void setN(String n) { this.n = n; }
              public void setO(Optional o) { this.o = o; }
              public ReadOnlyMap<String, String> getM() { return m; }
              public void setM(ReadOnlyMap<String, String> m) { this.m = m; }
              public String toString() { return n + " " + m; }
            }
            @ConfigurationProperties("app") public record Parts(@DefaultValue ImmutableList<String> none, ImmutableIntArray ints) {}
            @EnableConfigurationProperties({Bean.class, Parts.class}) public static class Settings {}

            public record Form(ImmutableSet<String> tags) {}
            public static class Edited { ImmutableList<String> tags; public void setTags(ImmutableList<String> tags) { this.tags = tags; } }
            public static class Loose { String n; Optional unused; public void setN(String n) { this.n = n; } }
            static class Splitting implements Converter<String, ImmutableSet<String>> {
              public ImmutableSet<String> convert(String text) { return ImmutableSet.copyOf(text.split(";")); }
            }
            @EnableWebMvc @RestController public static class Web implements WebMvcConfigurer {
              int binders;
              public void addFormatters(FormatterRegistry registry) { registry.addConverter(new Splitting()); }
              @InitBinder("form") void count(WebDataBinder binder) { binders += binder.getTargetType().toClass() == Form.class ? 1 : 0; }
              @InitBinder("edited") void edit(WebDataBinder binder) {
                binder.registerCustomEditor(ImmutableList.class, "tags", new java.beans.PropertyEditorSupport() {
                  public void setAsText(String text) { setValue(ImmutableList.copyOf(text.split(";"))); }
                });
              }
              @RequestMapping("/form") String form(Form form) { return form + " " + binders; }
              @RequestMapping("/edited") String edited(Edited edited) { return "" + edited.tags; }
              @RequestMapping("/loose") String loose(Loose loose) { return loose.n; }
            }
          }
          """);

  static {
    for (Setup setup : List.of(Setup.PLAIN, Setup.FIRN)) {
      try {
        Path folder =
            Path.of(TWIN.load(setup).getProtectionDomain().getCodeSource().getLocation().toURI());
        Files.delete(folder.resolve("twin/Own$Gone.class"));
      } catch (Exception e) {
        throw new LinkageError("The optional class could not be removed", e);
      }
    }
  }

  @Test
  void settingsBindAlikeWithOrWithoutAConversionService() {
    try (Suite suite = new Suite("Spring, standing aside")) {
      for (boolean conversions : List.of(true, false)) {
        suite.compare(
            "a conversion service: " + conversions,
            setup -> {
              var builder =
                  Apps.of(TWIN.load(setup, "Settings")).setAddConversionService(conversions);
              try (var app =
                  Apps.of(setup, builder).run("--app.n=x", "--app.m.key=new", "--app.ints=2,1")) {
                return app.getBean(TWIN.load(setup, "Bean"))
                    + " "
                    + app.getBean(TWIN.load(setup, "Parts"));
              }
            });
      }
    }
  }

  @Test
  void formsBindAlike() {
    try (Suite suite = new Suite("Spring, standing aside")) {
      for (String request :
          List.of(
              "/form?_tags=on",
              "/form?tags=a;b",
              "/edited?_tags=on",
              "/edited?tags=a;b",
              "/loose?n=x")) {
        suite.compare(
            request,
            setup -> {
              try (var context = new GenericWebApplicationContext(new MockServletContext())) {
                new AnnotatedBeanDefinitionReader(context).register(TWIN.load(setup, "Web"));
                if (setup.hasAdapter()) {
                  new FirnInitializer().initialize(context);
                }
                context.refresh();
                return MockMvcBuilders.webAppContextSetup(context)
                    .build()
                    .perform(MockMvcRequestBuilders.get(request))
                    .andReturn()
                    .getResponse()
                    .getContentAsString();
              }
            });
      }
    }
  }
}
