package dev.firn.benchmarks;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes rows as a Markdown table. */
final class Report {
  private Report() {}

  /** Rows of one job and one target share a line. */
  static Collection<List<Row>> byJob(List<Row> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> row.job().name() + row.job().sizes(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  static String table(List<Row> rows) {
    Map<List<Integer>, StringBuilder> tables = new LinkedHashMap<>();
    for (List<Row> line : byJob(rows)) {
      Row first = line.get(0);
      if (isAlone(first)) {
        tables
            .computeIfAbsent(
                List.of(),
                unused -> new StringBuilder("| Job | Size | Target | Ratio |\n|---|---|---|---|\n"))
            .append(
                String.format(
                    Locale.ROOT,
                    "| %s | %,d | %s | %s |\n",
                    first.job().name(),
                    first.size(),
                    first.hasTarget() ? first.job().target() : "",
                    cell(first)));
        continue;
      }
      List<Integer> columns =
          Job.USUAL.containsAll(first.job().sizes()) ? Job.USUAL : first.job().sizes();
      boolean targets = columns.equals(Job.USUAL);
      StringBuilder table = tables.computeIfAbsent(columns, unused -> heading(columns, targets));
      table.append("| ").append(first.job().name());
      if (targets) {
        table.append(" | ").append(first.hasTarget() ? first.job().target() : "");
      }
      for (int size : columns) {
        table
            .append(" | ")
            .append(
                line.stream()
                    .filter(row -> row.size() == size)
                    .map(Report::cell)
                    .findFirst()
                    .orElse(""));
      }
      table.append(" |\n");
    }
    return String.join("\n", tables.values());
  }

  /** Whether a job has one size of its own, which no column has. */
  private static boolean isAlone(Row row) {
    return row.job().sizes().size() == 1 && !Job.USUAL.contains(row.size());
  }

  private static StringBuilder heading(List<Integer> sizes, boolean targets) {
    StringBuilder heading = new StringBuilder(targets ? "| Job | Target |" : "| Job |");
    sizes.forEach(size -> heading.append(String.format(Locale.ROOT, " %,d |", size)));
    return heading
        .append("\n|")
        .append("---|".repeat(sizes.size() + (targets ? 2 : 1)))
        .append('\n');
  }

  private static String cell(Row row) {
    String ratio = String.format(Locale.ROOT, row.ratio() < 0.1 ? "%.2g" : "%.2f", row.ratio());
    String peer = row.bestPeer().getKey();
    if (!row.job().isTimed() && row.size() < 1000 && !row.hasTarget()) {
      return String.format(
          Locale.ROOT, "%.0f B (%s %.0f B)", row.firn(), peer, row.bestPeer().getValue());
    }
    return (row.misses() ? "**" + ratio + "**" : ratio) + " (" + peer + ")";
  }

  /** Returns each library's nanoseconds or bytes, separated by tabs. */
  static String figures(List<Row> rows) {
    StringBuilder lines = new StringBuilder();
    for (Row row : rows) {
      row.figures()
          .forEach(
              (library, figure) ->
                  lines.append(
                      String.format(
                          Locale.ROOT,
                          "%s\t%d\t%s\t%.1f\n",
                          row.job().name(),
                          row.size(),
                          library,
                          figure)));
    }
    return lines.toString();
  }
}
