package dev.firn.twins;

import dev.firn.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A line of {@code differences.tsv}: a way in which Firn's types are known to differ.
 *
 * @param suite a pattern for the whole names of the suites in which it must occur
 * @param scenario a pattern that is found in the names of the scenarios that it excuses
 * @param outcome a pattern that is found in what those give on Firn's types
 * @param reason why, in words that stand in the manual
 */
record Difference(String suite, String scenario, String outcome, String reason) {
  static ImmutableList<Difference> known() {
    return ImmutableList.copyOf(read(root().resolve("twin-harness/differences.tsv")).lines())
        .filterNot(line -> line.isBlank() || line.startsWith("#"))
        .map(Difference::parse);
  }

  private static Difference parse(String line) {
    String[] cells = line.split("\t", -1);
    if (cells.length != 4 || cells[3].isBlank()) {
      throw new IllegalArgumentException("A difference needs four cells: " + line);
    }
    return new Difference(cells[0], cells[1], cells[2], cells[3]);
  }

  boolean isInTheManual() {
    try (Stream<Path> pages = Files.list(root().resolve("docs"))) {
      return pages.anyMatch(page -> read(page).replaceAll("\\s+", " ").contains(reason));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path root() {
    for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("twin-harness"))) {
        return folder;
      }
    }
    throw new IllegalStateException("The tests must run inside the checkout");
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
