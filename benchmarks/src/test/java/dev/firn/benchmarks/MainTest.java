package dev.firn.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void oneBriefCaseGivesARatioAndAChart() throws Exception {
    List<Row> rows =
        Main.measure(Suite.MAIN, Pattern.compile("List view: get/|Copied list: bytes/1000$"), 1);
    assertTrue(
        Report.table(rows)
            .matches("(?s).*\\| List view: get \\| 1.1 \\| \\**\\d+\\.\\d+\\** \\(JDK\\).*"),
        Report.table(rows));
    assertEquals(4.0, rows.get(0).firn() / 1000, 0.1);
    assertTrue(Chart.of(rows).contains(">Copied list: bytes</text>"));
  }

  @Test
  void aRatioIsAgainstTheBestPeerAndAMissIsMarked() {
    Job job = new Job("Job", 1.2, Job.USUAL, Map.of());
    List<Row> rows =
        List.of(
            new Row(job, 1000, Map.of("Firn", 3.0, "A", 2.0, "B", 9.0)),
            new Row(job, 100_000, Map.of("Firn", 1.0, "A", 4.0, "B", 2.0)));
    assertTrue(Report.table(rows).endsWith("| Job | 1.2 | **1.50** (A) | 0.50 (B) |\n"));
  }

  @Test
  void theSweepGivesEachSizeItsOwnTimes() throws Exception {
    List<Row> rows = Main.measure(Suite.SWEEP, Pattern.compile("^Map, from a list of pairs/"), 1);
    assertEquals(Sweep.SIZES, rows.stream().map(Row::size).toList());
    for (Row row : rows) {
      assertEquals(Set.of("Firn", "stdlib"), row.figures().keySet());
    }
  }

  @Test
  void theSummaryHasTheGeometricMeanAndTheWorstRow() {
    List<Row> rows =
        List.of(
            new Row(new Job("Slow", 1.3, List.of(5), Map.of()), 5, Map.of("Firn", 2.0, "A", 1.0)),
            new Row(new Job("Fast", 1.3, List.of(5), Map.of()), 5, Map.of("Firn", 1.0, "A", 8.0)));
    assertTrue(
        Summary.of(Suite.SWEEP, rows)
            .endsWith(
                "size 5 | Kotlin's standard library, kotlinx | 2 | 0.50 | 1 | 2.00: Slow |\n"));
  }
}
