package dev.firn.spring;

import dev.firn.twins.Setup;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Makes the contexts that scenarios run in. */
final class Apps {
  private Apps() {}

  /** A real application, with no set-up for Firn. */
  static SpringApplicationBuilder of(Class<?>... sources) {
    return new SpringApplicationBuilder(sources)
        .web(WebApplicationType.NONE)
        .registerShutdownHook(false)
        .properties("spring.main.banner-mode=off", "logging.level.root=off");
  }

  /** A real application, from which the adapter's initializer is removed unless it is wanted. */
  static SpringApplication of(Setup setup, SpringApplicationBuilder builder) {
    SpringApplication app = builder.build();
    app.setInitializers(
        app.getInitializers().stream()
            .filter(each -> setup.hasAdapter() || !(each instanceof FirnInitializer))
            .toList());
    return app;
  }

  /** A context that is not yet refreshed, with what Boot gives it before any bean. */
  static AnnotationConfigApplicationContext bare(Setup setup) {
    AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    ApplicationConversionService conversions = new ApplicationConversionService();
    context.getEnvironment().setConversionService(conversions);
    context.getBeanFactory().setConversionService(conversions);
    context.setAllowCircularReferences(false);
    if (setup.hasAdapter()) {
      new FirnInitializer().initialize(context);
    }
    return context;
  }

  /** Many scenarios are meant to fail, and Spring would log each. */
  static void silence() {
    ((ch.qos.logback.classic.Logger) org.slf4j.LoggerFactory.getLogger("ROOT"))
        .setLevel(ch.qos.logback.classic.Level.OFF);
  }
}
