/** Firn's types for Spring Boot 3 and 4. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({
  "requires-automatic",
  "requires-transitive-automatic"
}) // Spring has only module names.
module dev.firn.spring {
  requires transitive dev.firn;
  requires dev.firn.adapters;
  requires spring.beans;
  requires spring.boot;
  requires transitive spring.context;
  requires spring.core;
  requires static com.fasterxml.jackson.databind;
  requires static dev.firn.jackson2;
  requires static spring.web;
  requires static spring.webmvc;

  exports dev.firn.spring;
}
