package dev.firn.migrate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/**
 * Follows each map builder from its puts to its builds. Guava decides about a repeated key when it
 * builds, and Firn when the key is put, so a put's new name depends on how its builder ends.
 */
final class MapBuilders {
  /**
   * {@code handler} is the nearest {@code try} that would catch a repeated key's exception, or "".
   */
  private record Use(J call, Object place, String name, Object handler) {
    boolean builds() {
      return name.startsWith("build");
    }
  }

  private static final Pattern CATCHES =
      Pattern.compile("java\\.lang\\.(Throwable|(IllegalArgument|Runtime|)Exception)");

  /**
   * Unlike those of the plan, these groups hold builders alone, and not the maps that they make.
   */
  final Groups groups = new Groups();

  private final List<Use> uses = new ArrayList<>();
  private final Set<Object> keepingLast = new HashSet<>();

  /**
   * Takes a call on a builder, or one that is passed a builder, that is in the group of {@code
   * place}.
   */
  void add(Cursor call, Object place, String name) {
    uses.add(new Use(call.getValue(), place, name, handlerOf(call)));
  }

  private static Object handlerOf(Cursor at) {
    for (Cursor cursor = at; cursor.getParent() != null; cursor = cursor.getParentTreeCursor()) {
      Object parent = cursor.getParentTreeCursor().getValue();
      if (parent instanceof J.Try attempt
          && attempt.getBody().equals(cursor.getValue())
          && attempt.getCatches().stream().anyMatch(MapBuilders::catchesRepeats)) {
        return attempt.getId();
      }
      // A lambda that only builds may well be run by someone who expects the exception.
      if (parent instanceof J.Lambda lambda
          && at.getValue() instanceof J.MethodInvocation call
          && call.getSimpleName().startsWith("build")
          && isArgumentOfAssertion(cursor.getParentTreeCursor())) {
        return lambda.getId();
      }
    }
    return "";
  }

  private static boolean isArgumentOfAssertion(Cursor lambda) {
    return lambda.getParentTreeCursor().getValue() instanceof J.MethodInvocation call
        && call.getSimpleName().contains("Throw");
  }

  private static boolean catchesRepeats(J.Try.Catch clause) {
    JavaType type = clause.getParameter().getTree().getType();
    List<JavaType> caught =
        type instanceof JavaType.MultiCatch many
            ? many.getThrowableTypes()
            : Collections.singletonList(type);
    return caught.stream().anyMatch(each -> CATCHES.matcher(GuavaTypes.nameOf(each)).matches());
  }

  /** Pins the builders for which no name of a put keeps the meaning. */
  void settle(Plan plan) {
    uses.stream()
        .collect(Collectors.groupingBy(use -> groups.of(use.place())))
        .forEach(
            (group, all) -> {
              List<Use> builds = all.stream().filter(Use::builds).toList();
              long lenient =
                  builds.stream().filter(use -> use.name().equals("buildKeepingLast")).count();
              if (builds.isEmpty()) {
                all.stream()
                    .filter(use -> use.name().startsWith("put"))
                    .forEach(
                        put ->
                            plan.pin(
                                put.place(),
                                put.call(),
                                "no build shows whether this builder refuses a repeated key"));
              }
              for (Use build : builds) {
                if (lenient == builds.size()) {
                  keepingLast.add(group);
                } else if (lenient > 0) {
                  plan.pin(
                      build.place(),
                      build.call(),
                      "this builder both refuses a repeated key and keeps its last value");
                } else if (all.stream()
                    .anyMatch(use -> !use.builds() && !use.handler().equals(build.handler()))) {
                  plan.pin(
                      build.place(),
                      build.call(),
                      "Firn would refuse a repeated key where it is put, which another handler covers");
                }
              }
            });
  }

  boolean keepsLast(Object place) {
    return keepingLast.contains(groups.of(place));
  }
}
