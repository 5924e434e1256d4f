package dev.firn.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jol.info.GraphLayout;

/**
 * Runs the rows that match a pattern, prints their ratios, and writes them as a table and a chart.
 */
public final class Main {
  /** This warms up JMH's own loop. {@link Race} has warmed up the job. */
  private static final int WARM_UP_MILLIS = 180;

  private Main() {}

  /**
   * Takes a suite, and a regular expression, which is searched for in each row's {@code job/size}.
   */
  public static void main(String[] args) throws IOException, RunnerException {
    Suite suite = Suite.valueOf(args[0].toUpperCase(Locale.ROOT));
    List<Row> rows =
        measure(suite, Pattern.compile(args[1]), Integer.getInteger("bench.rounds", 2));
    String table = Summary.of(suite, rows) + "\n" + Report.table(rows);
    System.out.println(table);
    Files.writeString(Path.of(args[0] + ".md"), table);
    Files.writeString(Path.of(args[0] + ".tsv"), Report.figures(rows));
    if (suite == Suite.MAIN) {
      Files.writeString(Path.of("ratios.svg"), Chart.of(rows));
    }
  }

  static List<Row> measure(Suite suite, Pattern filter, int rounds) throws RunnerException {
    List<Row> rows = new ArrayList<>();
    List<List<Race.Turn>> jvms = new ArrayList<>();
    for (Job job : suite.jobs()) {
      List<Race.Turn> turns = new ArrayList<>();
      for (int size : job.sizes()) {
        if (filter.matcher(job.name() + "/" + size).find()) {
          Row row = new Row(job, size, new LinkedHashMap<>());
          rows.add(row);
          job.entrants().keySet().forEach(library -> turns.add(new Race.Turn(row, library)));
        }
      }
      if (!job.isTimed()) {
        turns.forEach(
            turn ->
                turn.row()
                    .figures()
                    .put(turn.library(), weigh(job, turn.library(), new Data(turn.row().size()))));
      } else if (!suite.oneJvmPerJob) {
        turns.forEach(turn -> jvms.add(List.of(turn)));
      } else if (!turns.isEmpty()) {
        jvms.add(turns);
      }
    }
    if (rows.isEmpty()) {
      throw new IllegalArgumentException(
          "No row matches " + filter + ": try a part of \"" + suite.jobs().get(0).name() + "\"");
    }
    if (!jvms.isEmpty()) {
      time(suite, jvms, rounds);
    }
    return rows;
  }

  /**
   * A shared host only ever adds time, and does so in bursts. So each entry gets many short
   * iterations, in rounds that lie minutes apart, and the fastest one counts.
   */
  private static void time(Suite suite, List<List<Race.Turn>> jvms, int rounds)
      throws RunnerException {
    Map<String, List<Race.Turn>> entries = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (List<Race.Turn> turns : jvms) {
        entries.put(Race.entry(suite, round, turns), turns);
      }
    }
    int mostTurns = jvms.stream().mapToInt(List::size).max().orElseThrow();
    for (RunResult result : race(suite, entries.keySet(), mostTurns)) {
      List<Race.Turn> turns = requireNonNull(entries.get(result.getParams().getParam("entry")));
      int count = suite.warmUps * mostTurns;
      for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
        Race.Turn turn = turns.get(count++ % turns.size());
        turn.row()
            .figures()
            .merge(turn.library(), iteration.getPrimaryResult().getScore(), Math::min);
      }
    }
  }

  private static Collection<RunResult> race(Suite suite, Set<String> entries, int turns)
      throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Race.class.getName())
                .param("entry", entries.toArray(String[]::new))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(suite.warmUps * turns)
                .warmupTime(TimeValue.milliseconds(WARM_UP_MILLIS / (suite.warmUps * turns)))
                .measurementIterations(suite.measurements * turns)
                .measurementTime(TimeValue.milliseconds(suite.millis))
                .forks(1)
                .jvmArgs(
                    "-Xms" + suite.heapMegabytes + "m",
                    "-Xmx" + suite.heapMegabytes + "m",
                    "-Xmn" + suite.heapMegabytes / 3 + "m",
                    "-XX:+UseG1GC",
                    "-XX:+AlwaysPreTouch",
                    "-XX:+UseTransparentHugePages")
                .shouldFailOnError(true)
                .output("jmh.log")
                .build())
        .run();
  }

  /** Returns what one more value costs: not its elements, and not what all values share. */
  private static double weigh(Job job, String library, Data data) {
    Object first = job.prepare(library, data);
    Object second = job.prepare(library, data);
    return (double)
        (GraphLayout.parseInstance(first, second).totalSize()
            - GraphLayout.parseInstance(first).totalSize());
  }
}
