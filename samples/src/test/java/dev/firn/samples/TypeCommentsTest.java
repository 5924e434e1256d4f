package dev.firn.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The comment of each public type says when to choose it, and has an example that runs. */
class TypeCommentsTest {
  private static final Path API = Path.of("../java-core/src/main/java/dev/firn");
  private static final Pattern COMMENT = Pattern.compile("(?ms)^/\\*\\*(.*?)\\*/");
  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\\n(.*?)}</pre>");

  static List<String> types() throws IOException {
    try (Stream<Path> files = Files.list(API)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("\\w+\\.java"))
          .map(name -> name.replace(".java", ""))
          .filter(TypeCommentsTest::isApi)
          .sorted()
          .toList();
    }
  }

  private static boolean isApi(String name) {
    try {
      Class<?> type = Class.forName("dev.firn." + name);
      return Modifier.isPublic(type.getModifiers()) && !type.isSynthetic();
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void theExamplePrintsWhatItSays(String type, @TempDir Path folder) throws Throwable {
    Matcher found = COMMENT.matcher(Files.readString(API.resolve(type + ".java")));
    assertTrue(found.find(), "There is no comment");
    String comment = found.group(1).replaceAll("(?m)^ \\*", "");
    assertTrue(comment.contains("Choose"), "The comment does not say when to choose the type");
    Matcher example = EXAMPLE.matcher(comment);
    assertTrue(example.find(), "The comment has no example");

    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            "import dev.firn.*; import java.io.*; import java.net.*; import java.util.*;"
                + " public class Example { public static void run() throws Exception {\n"
                + example.group(1)
                + "} }");
    String path = System.getProperty("java.class.path");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", path, source.toString()));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Output.assertPrintsWhatItSays(
          example.group(1), () -> loader.loadClass("Example").getMethod("run").invoke(null));
    }
  }
}
