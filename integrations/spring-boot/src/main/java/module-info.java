/** Firn's types for Spring Boot 3 and 4. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({
  "requires-automatic",
  "requires-transitive-automatic"
}) // Spring has only module names.
module dev.firn.spring {
  requires transitive dev.firn;
  requires dev.firn.adapters;
  requires java.desktop;
  requires spring.beans;
  requires spring.boot;
  requires transitive spring.context;
  requires spring.core;
  requires static com.fasterxml.jackson.databind;
  requires static dev.firn.jackson2;
  requires static io.swagger.v3.core;
  requires static io.swagger.v3.oas.models;
  requires static org.apache.tomcat.embed.core;
  requires static org.reactivestreams;
  requires static org.springdoc.openapi.common;
  requires static reactor.core;
  requires static spring.data.commons;
  requires static spring.web;
  requires static spring.webflux;
  requires static spring.webmvc;

  exports dev.firn.spring;

  opens dev.firn.spring to
      spring.core;
}
