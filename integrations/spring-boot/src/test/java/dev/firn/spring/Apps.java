package dev.firn.spring;

import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Starts a real application, with no set-up for Firn. */
final class Apps {
  private Apps() {}

  static SpringApplicationBuilder of(Class<?>... sources) {
    return new SpringApplicationBuilder(sources)
        .web(WebApplicationType.NONE)
        .registerShutdownHook(false)
        .properties("spring.main.banner-mode=off", "logging.level.root=off");
  }
}
