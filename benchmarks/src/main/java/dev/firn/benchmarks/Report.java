package dev.firn.benchmarks;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes rows as a Markdown table and as an SVG chart. */
final class Report {
  private static final int LINE = 18;
  private static final int MIDDLE = 590;

  /** Pixels for each doubling of the ratio. */
  private static final int SCALE = 55;

  private Report() {}

  /** Rows of one job and one target share a line. */
  private static Collection<List<Row>> byJob(List<Row> rows) {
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
          Job.USUAL.contains(first.size())
              ? Job.USUAL
              : first.size() < 1000 ? Jobs.SMALL : first.job().sizes();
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
    return row.job().sizes().size() == 1
        && !Job.USUAL.contains(row.size())
        && row.size() != Jobs.MILLION;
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

  /** Draws the jobs that race a peer and have a target, on a logarithmic scale. */
  static String chart(List<Row> rows) {
    StringBuilder marks = new StringBuilder();
    int y = 44;
    for (List<Row> line : byJob(rows.stream().filter(row -> row.job().target() < 4).toList())) {
      y += LINE;
      marks.append(text(350, y + 4, "end", line.get(0).job().name()));
      for (Row row : line) {
        int x = x(row.ratio());
        marks.append(
            box(
                Math.min(x, MIDDLE),
                row.size() == Job.USUAL.get(0) ? y - 6 : y,
                Math.abs(x - MIDDLE),
                6,
                row.misses() ? "#c2410c" : "#1d6fa5"));
      }
      marks.append(box(x(line.get(0).job().target()) - 1, y - 8, 2, 16, "#111"));
    }
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"740\" height=\""
                + (y + LINE)
                + "\" font-family=\"sans-serif\" font-size=\"12\">\n");
    svg.append(box(0, 0, 740, y + LINE, "#fff"));
    svg.append(
        text(
            370,
            18,
            "middle",
            "Firn over the best peer: left is better. Upper bar 1,000 elements, lower any other size. The black mark is the target."));
    for (double ratio = 0.0625; ratio <= 4; ratio *= 2) {
      svg.append(box(x(ratio), 48, 1, y - 38, "#ccc"))
          .append(
              text(
                  x(ratio), 42, "middle", ratio < 1 ? "1/" + (int) (1 / ratio) : "" + (int) ratio));
    }
    return svg.append(marks).append("</svg>\n").toString();
  }

  private static int x(double ratio) {
    return MIDDLE
        + (int) Math.round(SCALE * Math.max(-4.2, Math.min(2.5, Math.log(ratio) / Math.log(2))));
  }

  private static String box(int x, int y, int width, int height, String colour) {
    return String.format(
        Locale.ROOT,
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>%n",
        x,
        y,
        width,
        height,
        colour);
  }

  private static String text(int x, int y, String anchor, String text) {
    return String.format(
        Locale.ROOT, "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\">%s</text>%n", x, y, anchor, text);
  }
}
