package dev.firn.benchmarks;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Writes a line of a Markdown table for each group of timed rows. */
final class Summary {
  private record Group(String name, String peers, Predicate<Row> holds) {}

  private static final List<Group> MAIN =
      List.of(
          named(
              "Reading and copying",
              "The JDK's and Guava's immutable types",
              "Copied (list|set|map)( of .*)?:.*"),
          named("Views", "The JDK's wrappers", ".* view:.*"),
          named(
              "Updated lists",
              "Persistent lists",
              "(Grown|Churned) list:.*|List( builder)?: (?!copyOf).*"),
          named("Updated maps", "Persistent maps that keep order", "(Grown map|Map builder):.*"),
          named(
              "Updated sets and maps",
              "Persistent ones that keep no order",
              ".*against unordered.*"),
          named("Sorted maps", "Guava's, and persistent ones", ".*[Ss]orted map.*"),
          named("Multimaps and bimaps", "Guava's", ".*(multimap|Bimap):.*"),
          named("Long maps", "Persistent ones", "Long map.*"));

  private Summary() {}

  private static Group named(String name, String peers, String jobs) {
    return new Group(name, peers, row -> row.job().isTimed() && row.job().name().matches(jobs));
  }

  private static Group ofSize(int size) {
    return new Group(
        String.format(Locale.ROOT, "Ordinary Kotlin, size %,d", size),
        "Kotlin's standard library, kotlinx",
        row -> row.size() == size);
  }

  static String of(Suite suite, List<Row> rows) {
    StringBuilder table =
        new StringBuilder(
            "| Jobs | Peers | Rows | Geometric mean | Over 1.3 | Worst |\n|---|---|---|---|---|---|\n");
    for (Group group :
        suite == Suite.MAIN ? MAIN : Sweep.SIZES.stream().map(Summary::ofSize).toList()) {
      List<Row> held = rows.stream().filter(group.holds()).toList();
      if (!held.isEmpty()) {
        Row worst = Collections.max(held, Comparator.comparingDouble(Row::ratio));
        table.append(
            String.format(
                Locale.ROOT,
                "| %s | %s | %d | %.2f | %d | %.2f: %s |\n",
                group.name(),
                group.peers(),
                held.size(),
                Math.exp(
                    held.stream().mapToDouble(row -> Math.log(row.ratio())).sum() / held.size()),
                held.stream().filter(row -> row.exceeds(1.3)).count(),
                worst.ratio(),
                worst.job().name()));
      }
    }
    return table.toString();
  }
}
