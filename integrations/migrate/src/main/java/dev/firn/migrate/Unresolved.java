package dev.firn.migrate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/**
 * Where the parser lacks a class, it cannot tell what a name means. So each declaration of that
 * name stays on Guava.
 */
final class Unresolved {
  private record Declared(String name, Object place, J tree) {}

  private final List<Declared> declarations = new ArrayList<>();
  private final Set<String> used = new HashSet<>();

  static boolean is(@Nullable JavaType type) {
    return type == null
        || type instanceof JavaType.Unknown
        || (type instanceof JavaType.Method method
            && (is(method.getDeclaringType()) || is(method.getReturnType())));
  }

  void addDeclaration(String name, Object place, J tree) {
    declarations.add(new Declared(name, place, tree));
  }

  void addUse(String name) {
    used.add(name);
  }

  void settle(Plan plan) {
    for (Declared each : declarations) {
      if (used.contains(each.name())) {
        plan.pin(
            each.place(),
            each.tree(),
            "a use of the name " + each.name() + " could not be resolved");
      }
    }
  }
}
