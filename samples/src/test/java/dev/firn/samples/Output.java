package dev.firn.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.function.Executable;

/** Captures what a sample prints. */
final class Output {
  private static final Pattern PRINTS = Pattern.compile("println\\(.*\\);? // (.*)");

  private Output() {}

  /**
   * Each comment after a {@code println} in {@code code} is a line that {@code program} must print.
   */
  static void assertPrintsWhatItSays(String code, Executable program) throws Throwable {
    List<String> expected = PRINTS.matcher(code).results().map(match -> match.group(1)).toList();
    assertFalse(expected.isEmpty(), "An example must show a result");
    assertEquals(expected, of(program));
  }

  static List<String> of(Executable program) throws Throwable {
    PrintStream original = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    try {
      program.execute();
    } finally {
      System.setOut(original);
    }
    return bytes.toString(StandardCharsets.UTF_8).lines().toList();
  }
}
