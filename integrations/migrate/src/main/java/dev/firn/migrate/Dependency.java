package dev.firn.migrate;

import java.util.List;
import java.util.ResourceBundle;
import org.openrewrite.Recipe;

/** Adds Firn to a Maven or Gradle build. */
final class Dependency {
  private Dependency() {}

  /**
   * Returns the recipes that add {@code artifact} to each project that uses one of {@code types}.
   */
  static List<Recipe> onFirn(String artifact, String types) {
    String version = ResourceBundle.getBundle("dev.firn.migrate.firn").getString("version");
    return List.of(
        new org.openrewrite.maven.AddDependency(
            "dev.firn", artifact, version, null, null, null, types, null, null, null, null, null),
        new org.openrewrite.gradle.AddDependency(
            "dev.firn", artifact, version, null, null, types, null, null, null, null));
  }
}
