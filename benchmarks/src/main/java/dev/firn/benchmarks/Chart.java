package dev.firn.benchmarks;

import java.util.List;
import java.util.Locale;

/** Draws rows as an SVG chart. */
final class Chart {
  private static final int LINE = 18;
  private static final int MIDDLE = 590;

  /** Pixels for each doubling of the ratio. */
  private static final int SCALE = 55;

  private Chart() {}

  /** Draws the jobs that race a peer and have a target, on a logarithmic scale. */
  static String of(List<Row> rows) {
    StringBuilder marks = new StringBuilder();
    int y = 44;
    for (List<Row> line :
        Report.byJob(rows.stream().filter(row -> row.job().target() < 4).toList())) {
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
