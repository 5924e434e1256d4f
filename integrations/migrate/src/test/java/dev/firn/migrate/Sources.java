package dev.firn.migrate;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Parser;
import org.openrewrite.Recipe;
import org.openrewrite.Result;
import org.openrewrite.SourceFile;
import org.openrewrite.internal.InMemoryLargeSourceSet;
import org.openrewrite.java.tree.JavaSourceFile;

/** Runs a recipe on sources, and runs what has been compiled from them. */
final class Sources {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Sources() {}

  static List<Path> libraries() {
    return Stream.of(CLASS_PATH.split(File.pathSeparator))
        .filter(
            entry ->
                entry.matches(
                    ".*(guava|immutable-jvm|kotlin-stdlib-|java-core|kotlin-ext|firn-core|firn-kotlin|jspecify).*"))
        .map(Path::of)
        .toList();
  }

  static String classPath() {
    return libraries().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Takes and returns the text of each file, by its path. */
  static Map<String, String> rewritten(Recipe recipe, Parser parser, Map<String, String> files) {
    ExecutionContext context =
        new InMemoryExecutionContext(
            failure -> {
              throw new AssertionError(failure);
            });
    List<SourceFile> parsed =
        parser
            .parseInputs(
                files.entrySet().stream()
                    .map(file -> Parser.Input.fromString(Path.of(file.getKey()), file.getValue()))
                    .toList(),
                null,
                context)
            .toList();
    parsed.forEach(
        file ->
            assertTrue(
                file instanceof JavaSourceFile || file.getSourcePath().endsWith("Unparsed.java"),
                () -> file.getSourcePath() + ": " + file.getMarkers()));
    Map<String, String> result = new TreeMap<>(files);
    for (Result change :
        recipe.run(new InMemoryLargeSourceSet(parsed), context).getChangeset().getAllResults()) {
      result.put(change.getAfter().getSourcePath().toString(), change.getAfter().printAll());
    }
    return result;
  }

  static List<String> write(Map<String, String> files, Path folder) throws IOException {
    List<String> paths = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      paths.add(Files.writeString(path, file.getValue()).toString());
    }
    return paths;
  }

  /** Returns what the static method {@code run} gives, or the class of what it throws. */
  static String outcomeOf(String type, Path classes) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, Sources.class.getClassLoader())) {
      var run = loader.loadClass(type).getDeclaredMethod("run");
      run.setAccessible(true);
      return Arrays.deepToString(new Object[] {run.invoke(null)});
    } catch (InvocationTargetException e) {
      assertFalse(e.getCause() instanceof Error, () -> e.getCause().toString());
      return "throws " + e.getCause().getClass();
    }
  }
}
