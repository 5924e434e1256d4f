package dev.firn.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.openrewrite.java.JavaParser;

class FromGuavaTest {
  private static final Pattern GUAVA =
      Pattern.compile("com\\.google\\.common\\.\\w+\\.Immutable(?!Range|Multiset)");
  private static final Pattern USED =
      Pattern.compile(
          "(?<![.\\w])(Immutable\\w+|Sets|Maps|Multimaps?|ListMultimap|BiMap|Ordering|FluentIterable|Iterables|UnmodifiableIterator|ArrayListMultimap)\\b");

  /**
   * A case is the body of a class, after any imports of its own. One that has no {@code run} is the
   * body of that.
   */
  private static String sourceOf(Case test) {
    Set<String> imports =
        new TreeSet<>(List.of("java.util.*", "java.util.function.*", "java.util.stream.*"));
    String own =
        test.code()
            .lines()
            .filter(line -> line.startsWith("import "))
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    String code = test.code().substring(own.length());
    if (!own.contains("collect.*")) {
      USED.matcher(code.replaceAll("// has.*", ""))
          .results()
          .map(found -> found.group(1))
          .filter(name -> !code.contains("class " + name))
          .forEach(
              name ->
                  imports.add(
                      "com.google.common."
                          + (name.endsWith("Array") ? "primitives." : "collect.")
                          + name));
    }
    String body =
        code.contains(" run(")
            ? code
            : "static Object run() throws Exception {\n" + code.indent(2) + "}\n";
    return "package "
        + test.id()
        + ";\n\n"
        + own
        + imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining())
        + "\nclass Main {\n"
        + body.indent(2)
        + "}\n";
  }

  private static Map<String, String> rewritten(Map<String, String> files) {
    return Sources.rewritten(
        new FromGuava(),
        JavaParser.fromJavaVersion().classpath(Sources.libraries()).build(),
        files);
  }

  private static Path compiled(Map<String, String> files, Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-nowarn", "-cp", Sources.classPath(), "-d", folder.toString()));
    arguments.addAll(Sources.write(files, folder));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8) + files.values());
    return folder;
  }

  private static List<String> linesOnFirn(String source) {
    return source.lines().filter(line -> line.contains("dev.firn")).toList();
  }

  /** Each case is a program of its own, since a cast in one would hold the values of another. */
  @TestFactory
  Stream<DynamicTest> eachCaseGivesWhatItDidAndASecondRunChangesNothing(@TempDir Path temp)
      throws IOException {
    return Case.in("from-guava.txt").stream()
        .map(
            test ->
                dynamicTest(
                    test.name(),
                    () -> {
                      String file = test.id() + "/Main.java";
                      Map<String, String> before = Map.of(file, sourceOf(test));
                      Map<String, String> after = rewritten(before);
                      assertEquals(
                          Sources.outcomeOf(
                              test.id() + ".Main", compiled(before, temp.resolve("before"))),
                          Sources.outcomeOf(
                              test.id() + ".Main", compiled(after, temp.resolve("after"))),
                          after.get(file));
                      test.checkShape(after.get(file), GUAVA);
                      assertEquals(after, rewritten(after));
                    }));
  }

  @Test
  void otherCodeAndItsFormattingAreLeftAlone() {
    String before =
        """
        // A licence
        package a;

        import static com.google.common.collect.ImmutableList.toImmutableList;
        import static java.util.Objects.hash;

        import com.google.common.collect.ImmutableList;
        import com.google.common.collect.Lists;
        import java.util.List;

        /** See {@link ImmutableList}. */
        class A {
        \tImmutableList< String >   names( List<String> all )   {
        \t\treturn ImmutableList.<String>builder()   // why
        \t\t    .add( /* first */ "a" )
        \t\t    .addAll(Lists.reverse(all).stream()
        \t\t        .collect( toImmutableList() ))
        \t\t    .build( ) ;
        \t}
        }
        """;
    String expected =
        before
            .replace("import static com.google.common.collect.ImmutableList.toImmutableList;\n", "")
            .replace("import com.google.common.collect.ImmutableList;\n", "")
            .replace(
                "import java.util.List;", "import dev.firn.ImmutableList;\nimport java.util.List;")
            .replace(".add", ".append")
            .replace("toImmutableList()", "ImmutableList.collector()");
    String other = "package a;\nimport java.util.*;\nclass B {   List<String> x ; }";
    for (String newline : List.of("\n", "\r\n")) {
      assertEquals(
          Map.of("a/A.java", expected.replace("\n", newline), "a/B.java", other),
          rewritten(Map.of("a/A.java", before.replace("\n", newline), "a/B.java", other)));
    }
  }

  @Test
  void aUseInOneFileKeepsADeclarationInAnotherOnGuava(@TempDir Path temp) throws IOException {
    String library =
        "package a;\nimport com.google.common.collect.*;\nclass A {\n  static ImmutableSetMultimap<String, Integer> tags() { return ImmutableSetMultimap.of(); }\n  static ImmutableList<String> names() { return ImmutableList.of(); }\n}\n";
    String user =
        "package a;\nclass B {\n  Object counts = A.tags().keys();\n  Object last = A.names().reverse();\n}\n";
    Map<String, String> after = rewritten(Map.of("a/A.java", library, "a/B.java", user));
    compiled(after, temp);
    assertEquals(
        library.replace("*;\n", "*;\nimport dev.firn.ImmutableList;\n"), after.get("a/A.java"));
    assertTrue(
        after
            .get("a/B.java")
            .contains(
                "  // Firn: left on Guava, because Firn has no match for this ImmutableSetMultimap.keys.\n  Object counts"),
        after.toString());
  }

  @Test
  void whatTheParserCannotResolveStays(@TempDir Path temp) throws IOException {
    String missing =
        "package b;\npublic class Missing { public static Missing ONE; public static void take(com.google.common.collect.ImmutableSet<?> set) {} }\n";
    String user =
        """
        package a;
        import b.Missing;
        import com.google.common.collect.*;
        class A {
          static final ImmutableSet<Missing> ALL = ImmutableSet.of(Missing.ONE);
          static ImmutableList<String> names(Missing from) { return ImmutableList.of(); }
          static ImmutableMap<String, String> free() { return ImmutableMap.of(); }
          void use(ImmutableSet<String> given) {
            ImmutableList<String> names = names(Missing.ONE);
            Missing.take(given);
          }
        }
        """;
    String after = rewritten(Map.of("a/A.java", user)).get("a/A.java");
    compiled(Map.of("a/A.java", after, "b/Missing.java", missing), temp);
    assertEquals(List.of("import dev.firn.ImmutableMap;"), linesOnFirn(after));
  }

  @Test
  void whatAFileThatCannotBeParsedMayUseStays(@TempDir Path temp) throws IOException {
    String library =
        "package a;\nimport com.google.common.collect.*;\nclass A {\n  static ImmutableSet<String> used() { return ImmutableSet.of(); }\n  static ImmutableList<String> free() { return ImmutableList.of(); }\n}\n";
    String unparsed =
        """
        package a;
        class Unparsed {
          String address = "//"; // It does not call free.
          @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface N {}
          Object tooHard(@N Object @N ... rest) { return A.used().asList(); }
        }
        """;
    Map<String, String> after = rewritten(Map.of("a/A.java", library, "a/Unparsed.java", unparsed));
    compiled(after, temp);
    assertEquals(unparsed, after.get("a/Unparsed.java"));
    assertEquals(List.of("import dev.firn.ImmutableList;"), linesOnFirn(after.get("a/A.java")));
  }
}
