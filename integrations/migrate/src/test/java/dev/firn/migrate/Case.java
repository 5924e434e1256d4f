package dev.firn.migrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A small program from a file of cases. Each starts with a line {@code == OUTCOME: name}, and has a
 * function {@code run}. A line {@code // has: text} names something that the result must contain.
 */
record Case(String id, Outcome outcome, String name, String code) {
  enum Outcome {
    /** Nothing of the old library's immutable types is left, and there is no comment. */
    MOVES,
    /** It moves, with a comment that says what to check. */
    MARKED,
    /** It is not right until the user has done what a comment says. */
    UNFINISHED,
    /** Some of it is left as it was, with a comment that says why. */
    STAYS
  }

  static List<Case> in(String file) throws IOException {
    List<Case> cases = new ArrayList<>();
    Matcher part =
        Pattern.compile("(?ms)^== (\\w+): ([^\\n]*)\\n(.*?)(?=^== |\\z)")
            .matcher(Files.readString(Path.of("src/test/resources", file)));
    while (part.find()) {
      cases.add(
          new Case(
              "c" + cases.size(),
              Outcome.valueOf(part.group(1).toUpperCase(Locale.ROOT)),
              part.group(2),
              part.group(3).strip() + "\n"));
    }
    return cases;
  }

  /** {@code oldNames} finds a use of the old library's types. */
  void checkShape(String result, Pattern oldNames) {
    String code = result.replaceAll("// (has|Firn): .*|/\\* Firn: .*?\\*/", "");
    assertEquals(outcome != Outcome.MOVES, result.contains("Firn: "), result);
    if (outcome != Outcome.UNFINISHED) {
      assertEquals(outcome == Outcome.STAYS, oldNames.matcher(code).find(), result);
    }
    assertTrue(outcome == Outcome.STAYS || code.contains("dev.firn"), result);
    Pattern.compile("// has: (.*)")
        .matcher(result)
        .results()
        .forEach(has -> assertTrue(code.contains(has.group(1)), result));
  }
}
