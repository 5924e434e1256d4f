package dev.firn.samples;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds the docs to the samples. Each Java or Kotlin block in the docs must be the text between an
 * {@code example: some-name} comment and an {@code end} comment in a sample. The function {@code
 * someName} in that file is run, and must print what the comments after its {@code println}s say. A
 * recipe is a marked region of a heavy test or of the Gradle consumer instead, which runs it. The
 * README shows its examples with their imports.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK =
      Pattern.compile("```(?:java|kotlin)\\n(.*?)```", Pattern.DOTALL);
  private static final Pattern REGION =
      Pattern.compile("// example: (\\S+)\\n(.*?)\\s*\\n *// end\\n", Pattern.DOTALL);
  private static final Pattern RECIPE =
      Pattern.compile("// recipe\\n(.*?)\\s*\\n *// end\\n", Pattern.DOTALL);

  private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)(?:#([^)]*))?\\)");

  private record Example(Path file, String name, String code) {}

  private static List<Path> files(Path folder, String endings) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().matches(".*\\.(" + endings + ")"))
          .sorted()
          .toList();
    }
  }

  private static List<Example> examples() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path file : files(Path.of("src/main"), "java|kt")) {
      for (Matcher region = REGION.matcher(Files.readString(file)); region.find(); ) {
        String imports = region.group(1).startsWith("readme") ? importsOf(file) + "\n" : "";
        examples.add(
            new Example(file, region.group(1), imports + region.group(2).stripIndent() + "\n"));
      }
    }
    return examples;
  }

  private static String importsOf(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> line.startsWith("import "))
        .collect(joining("\n", "", "\n"));
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(files(ROOT.resolve("docs"), "md"));
    pages.addAll(List.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")));
    return pages;
  }

  @Test
  void theReadmesDependencyIsThatOfAConsumer() throws IOException {
    Matcher block =
        Pattern.compile("(?s)```xml\\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve("README.md")));
    assertTrue(block.find());
    String consumer = Files.readString(ROOT.resolve(".ci/consumers/kotlin/pom.xml"));
    assertTrue(consumer.contains(block.group(1).indent(4)), block.group(1));
  }

  @Test
  void eachLinkLeadsToAFileAndAHeading() throws IOException {
    for (Path page : pages()) {
      for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(Files.exists(target), page + ": " + link.group());
        assertTrue(
            link.group(2) == null || anchorsOf(target).contains(link.group(2)),
            page + ": " + link.group());
      }
    }
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  @Test
  void theDocsShowExactlyTheExamples() throws IOException {
    Set<String> shown = new TreeSet<>();
    for (Path page : pages()) {
      BLOCK.matcher(Files.readString(page)).results().forEach(block -> shown.add(block.group(1)));
    }
    assertFalse(shown.isEmpty());
    Set<String> tested = new TreeSet<>(examples().stream().map(Example::code).toList());
    List<Path> recipes = new ArrayList<>(files(ROOT.resolve("heavy-tests/recipes/src"), "java|kt"));
    recipes.addAll(files(ROOT.resolve("heavy-tests/mongodb/src"), "java"));
    recipes.addAll(files(ROOT.resolve(".ci/consumers"), "kts"));
    for (Path file : recipes) {
      RECIPE
          .matcher(Files.readString(file))
          .results()
          .forEach(region -> tested.add(region.group(1).stripIndent() + "\n"));
    }
    assertEquals(tested, shown);
  }

  @TestFactory
  Stream<DynamicTest> eachExamplePrintsWhatItSays() throws IOException {
    return examples().stream()
        .map(
            example ->
                dynamicTest(
                    example.name(),
                    () -> {
                      String type =
                          example
                              .file()
                              .subpath(3, example.file().getNameCount())
                              .toString()
                              .replace(".java", "")
                              .replace(".kt", "Kt")
                              .replace(File.separatorChar, '.');
                      Method method =
                          Class.forName(type)
                              .getDeclaredMethod(
                                  Pattern.compile("-(.)")
                                      .matcher(example.name())
                                      .replaceAll(
                                          letter -> letter.group(1).toUpperCase(Locale.ROOT)));
                      method.setAccessible(true);
                      Output.assertPrintsWhatItSays(example.code(), () -> method.invoke(null));
                    }));
  }
}
