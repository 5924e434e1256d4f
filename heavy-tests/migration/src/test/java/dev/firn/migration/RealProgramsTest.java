package dev.firn.migration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealProgramsTest {
  @TempDir Path temp;

  /**
   * Moves a program and compiles it. So that the recipe cannot pass by doing little, half of its
   * files must be rid of Guava's types.
   */
  private Project moved(String name) throws Exception {
    Project project = new Project(name, temp);
    project.unpack(Project.library(name + "-[\\d.]+-sources.jar"));
    long before = filesOnGuava(project);
    project.migrate();
    project.maven("compile");

    long after = filesOnGuava(project);
    assertTrue(after <= before / 2, after + " of " + before + " files still name Guava's types");
    assertTrue(
        Files.readString(project.folder.resolve("pom.xml"))
            .contains("<artifactId>firn-core</artifactId>"));
    return project;
  }

  private static long filesOnGuava(Project project) throws Exception {
    return Project.sourcesIn(project.folder).values().stream()
        .filter(source -> source.contains("com.google.common.collect.Immutable"))
        .count();
  }

  private static String java(Project project, List<String> classPath, List<String> arguments)
      throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, classPath)));
    command.addAll(arguments);
    return project.run(command);
  }

  @Test
  void guiceCompilesAndASecondRunChangesNothing() throws Exception {
    Project guice = moved("guice");
    Map<String, String> once = Project.sourcesIn(guice.folder);
    String pom = Files.readString(guice.folder.resolve("pom.xml"));

    guice.migrate();
    assertEquals(once, Project.sourcesIn(guice.folder));
    assertEquals(pom, Files.readString(guice.folder.resolve("pom.xml")));
  }

  @Test
  void theFormatterGivesTheSameOutputOnFirnsOwnSources() throws Exception {
    Project formatter = moved("google-java-format");
    List<String> arguments = new ArrayList<>();
    Stream.of("api", "code", "file", "main", "parser", "tree", "util")
        .forEach(
            part ->
                arguments.add(
                    "--add-exports=jdk.compiler/com.sun.tools.javac." + part + "=ALL-UNNAMED"));
    arguments.add("com.google.googlejavaformat.java.Main");
    // Without their indents, since they are formatted already.
    for (Map.Entry<String, String> source :
        Project.sourcesIn(Project.ROOT.resolve("java-core/src")).entrySet()) {
      arguments.add("input/" + source.getKey());
      formatter.write("input/" + source.getKey(), source.getValue().replaceAll("(?m)^ +", ""));
    }

    String guava = Project.library("guava-[^/]*jar");
    String expected =
        java(
            formatter, List.of(Project.library("google-java-format-[\\d.]+jar"), guava), arguments);
    assertTrue(
        expected.contains("\n  static <E extends @Nullable Object> ImmutableList<E> of() {\n"));
    assertEquals(
        expected,
        java(
            formatter,
            List.of(
                "target/classes",
                guava,
                Project.library("firn-core-[^/]*jar"),
                Project.library("kotlin-stdlib-[^/]*jar")),
            arguments));
  }

  @Test
  void aMixedProjectMovesFromBothLibrariesAndPrintsWhatItDid() throws Exception {
    Project mixed = new Project("mixed", temp);
    mixed.write(
        "src/main/java/shop/Stock.java",
        """
        package shop;

        import com.google.common.collect.ImmutableMap;

        public class Stock {
          public static ImmutableMap<String, Integer> counts() {
            return ImmutableMap.<String, Integer>builder().put("figs", 2).build();
          }
        }
        """);
    mixed.write(
        "src/main/kotlin/shop/Main.kt",
        """
        package shop

        import kotlinx.collections.immutable.mutate
        import kotlinx.collections.immutable.toPersistentMap

        fun main() = println(Stock.counts().toPersistentMap().put("pears", 1).mutate { it.remove("none") })
        """);
    mixed.migrate();
    mixed.maven("compile");

    List<String> firnAlone =
        List.of(
            "target/classes",
            Project.library("firn-core-[^/]*jar"),
            Project.library("firn-kotlin-[^/]*jar"),
            Project.library("kotlin-stdlib-[^/]*jar"));
    assertEquals("{figs=2, pears=1}", java(mixed, firnAlone, List.of("shop.MainKt")).strip());
  }

  @Test
  void whatKotlinNeedsAsGuavasStaysSo() throws Exception {
    Project mixed = new Project("mixed", temp);
    mixed.write(
        "src/main/java/Stock.java",
        """
        import com.google.common.collect.*;

        public class Stock {
          public static ImmutableSet<String> names() { return ImmutableSet.of("figs"); }
          public static ImmutableList<Integer> counts() { return ImmutableList.of(2); }
        }
        """);
    mixed.write("src/main/kotlin/First.kt", "fun first(): String = Stock.names().asList()[0]\n");
    mixed.write("src/main/kotlin/Total.kt", "fun total(): Int = Stock.counts().sum()\n");
    mixed.migrate();
    mixed.maven("compile");

    assertEquals(
        List.of("import dev.firn.ImmutableList;"),
        Files.readAllLines(mixed.folder.resolve("src/main/java/Stock.java")).stream()
            .filter(line -> line.contains("dev.firn"))
            .toList());
  }
}
