package dev.firn.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableCollection;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Fills in the manual's table of verbs from the core's classes. With {@code -Dfirn.write}, it
 * rewrites the page.
 */
class VerbsTest {
  private static final Path PAGE = Path.of("../docs/java.md");

  /** Returns the types that can be built: collections, then maps, then the rest. */
  private static ImmutableList<Class<?>> types() throws Exception {
    Path core =
        Path.of(ImmutableList.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = Files.isDirectory(core) ? null : FileSystems.newFileSystem(core);
        Stream<Path> files =
            Files.list((jar == null ? core : jar.getPath("/")).resolve("dev/firn"))) {
      return ImmutableList.copyOf(files.map(file -> file.getFileName().toString()))
          .filter(name -> name.endsWith("$Builder.class"))
          .<Class<?>, ClassNotFoundException>mapChecked(
              name -> Class.forName("dev.firn." + name.replace("$Builder.class", "")))
          .sortedWith(
              Comparator.<Class<?>, Boolean>comparing(
                      type -> !ImmutableCollection.class.isAssignableFrom(type))
                  .thenComparing(type -> !Map.class.isAssignableFrom(type))
                  .thenComparing(type -> type.getName().endsWith("Array"))
                  .thenComparing(type -> type.getName().length())
                  .thenComparing(Class::getName));
    }
  }

  private static ImmutableList<Method> methodsOf(Class<?> type) {
    return ImmutableList.copyOf(type.getMethods())
        .filterNot(method -> method.isSynthetic() || method.isAnnotationPresent(Deprecated.class));
  }

  /**
   * Returns the names that an immutable type brings, and that it does not have from {@code
   * java.util}.
   */
  private static ImmutableList<String> ownVerbs(Class<?> type, boolean statics) {
    ImmutableList<String> inherited =
        ImmutableList.copyOf(type.getInterfaces())
            .filterNot(parent -> parent.getName().startsWith("dev.firn.Immutable"))
            .flatMap(VerbsTest::methodsOf)
            .map(Method::getName);
    return methodsOf(type)
        .filter(method -> method.getDeclaringClass().getName().startsWith("dev.firn.Immutable"))
        .filter(method -> Modifier.isStatic(method.getModifiers()) == statics)
        .map(Method::getName)
        .removingAll(inherited);
  }

  private static Class<?> builderOf(Class<?> type) {
    return ImmutableList.copyOf(type.getDeclaredClasses())
        .filter(nested -> nested.getSimpleName().equals("Builder"))
        .first();
  }

  /** Verbs that the same types have share a row. */
  private static String rows(String job, ImmutableList<Class<?>> types, boolean statics) {
    ImmutableMap<String, ImmutableList<String>> byMarks =
        types
            .flatMap(type -> ownVerbs(type, statics))
            .distinct()
            .sortedWith(Comparator.naturalOrder())
            .groupBy(
                verb ->
                    types.joinToString(
                        " | ",
                        type ->
                            methodsOf(type).any(method -> method.getName().equals(verb))
                                ? "●"
                                : ""));
    return byMarks
        .entrySet()
        .sortedBy(row -> -row.getKey().chars().filter(mark -> mark == '●').count())
        .joinToString(
            "",
            row ->
                "| "
                    + job
                    + row.getValue().joinToString(", ", verb -> "`" + verb + "`")
                    + " | "
                    + row.getKey()
                    + " |\n");
  }

  @Test
  void theManualShowsWhichTypeHasWhichVerb() throws Exception {
    ImmutableList<Class<?>> types = types();
    String table =
        "| Verb | "
            + types.joinToString(
                " | ",
                type ->
                    type.getSimpleName()
                        .replace("Immutable", "")
                        .replaceAll("(?<=[a-z]{2})(?=[A-Z])", " "))
            + " |\n|---|"
            + ":-:|".repeat(types.size())
            + "\n"
            + rows("Static: ", types, true)
            + rows("", types, false)
            + rows("Builder: ", types.map(VerbsTest::builderOf), false);
    String page = Files.readString(PAGE);
    int start = page.indexOf("| Verb |");
    assertTrue(start >= 0, "The page has no table of verbs");
    String shown = page.substring(start, page.indexOf("\n\n", start) + 1);
    if (Boolean.getBoolean("firn.write")) {
      Files.writeString(PAGE, page.replace(shown, table));
    } else {
      assertEquals(table, shown, "Run this test with -Dfirn.write");
    }
  }
}
