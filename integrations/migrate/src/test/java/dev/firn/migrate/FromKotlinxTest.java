package dev.firn.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.openrewrite.kotlin.KotlinParser;

class FromKotlinxTest {
  private static final Pattern KOTLINX = Pattern.compile("kotlinx\\.collections");

  private static Map<String, String> rewritten(Map<String, String> files) {
    return Sources.rewritten(
        new FromKotlinx(), KotlinParser.builder().classpath(Sources.libraries()).build(), files);
  }

  private static Path compiled(Map<String, String> files, Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-no-stdlib",
                "-no-reflect",
                "-nowarn",
                "-jvm-target",
                "17",
                "-cp",
                Sources.classPath(),
                "-d",
                folder.toString()));
    arguments.addAll(Sources.write(files, folder));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        new K2JVMCompiler()
            .exec(
                new PrintStream(errors, true, StandardCharsets.UTF_8),
                arguments.toArray(String[]::new))
            .getCode();
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));
    return folder;
  }

  @TestFactory
  Stream<DynamicTest> eachCaseGivesWhatItDidAndASecondRunChangesNothing(@TempDir Path temp)
      throws IOException {
    List<Case> cases = Case.in("from-kotlinx.txt");
    Map<String, String> before = new TreeMap<>();
    for (Case test : cases) {
      String imports =
          test.code().startsWith("import ") ? "" : "import kotlinx.collections.immutable.*\n\n";
      before.put(test.id() + "/Main.kt", "package " + test.id() + "\n\n" + imports + test.code());
    }
    Map<String, String> after = rewritten(before);
    Map<String, String> again = rewritten(after);
    Path oldClasses = compiled(before, temp.resolve("before"));
    // What is left to the user need not compile.
    Map<String, String> finished = new TreeMap<>(after);
    cases.stream()
        .filter(test -> test.outcome() == Case.Outcome.UNFINISHED)
        .forEach(test -> finished.remove(test.id() + "/Main.kt"));
    Path newClasses = compiled(finished, temp.resolve("after"));
    return cases.stream()
        .map(
            test ->
                dynamicTest(
                    test.name(),
                    () -> {
                      String file = test.id() + "/Main.kt";
                      if (finished.containsKey(file)) {
                        assertEquals(
                            Sources.outcomeOf(test.id() + ".MainKt", oldClasses),
                            Sources.outcomeOf(test.id() + ".MainKt", newClasses),
                            after.get(file));
                      }
                      test.checkShape(after.get(file), KOTLINX);
                      assertEquals(after.get(file), again.get(file));
                    }));
  }
}
