package dev.firn.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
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
  private Main() {}

  /** Takes a regular expression, which is searched for in each row's {@code job/size}. */
  public static void main(String[] args) throws IOException, RunnerException {
    List<Row> rows = measure(Pattern.compile(args[0]), Integer.getInteger("bench.rounds", 2), 30);
    System.out.println(Report.table(rows));
    Files.writeString(Path.of("ratios.md"), Report.table(rows));
    Files.writeString(Path.of("ratios.svg"), Report.chart(rows));
  }

  static List<Row> measure(Pattern filter, int rounds, int millis) throws RunnerException {
    List<Row> rows = new ArrayList<>();
    for (Job job : Jobs.all()) {
      for (int size : job.sizes()) {
        if (filter.matcher(job.name() + "/" + size).find()) {
          rows.add(new Row(job, size, new LinkedHashMap<>()));
        }
      }
    }
    if (rows.isEmpty()) {
      throw new IllegalArgumentException(
          "No row matches " + filter + ": try a part of \"Copied list: get/1000\"");
    }
    Map<String, DoubleConsumer> forks = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Row row : rows) {
        enter(row, round, forks);
      }
    }
    for (RunResult result : forks.isEmpty() ? List.<RunResult>of() : race(forks.keySet(), millis)) {
      requireNonNull(forks.get(result.getParams().getParam("entry")))
          .accept(result.getPrimaryResult().getStatistics().getMin());
    }
    return rows;
  }

  /** Weighs a row of bytes, or lists the JVMs that are to time it, with where their times go. */
  private static void enter(Row row, int round, Map<String, DoubleConsumer> forks) {
    Job job = row.job();
    if (round > 0 && (!job.isTimed() || row.size() == Jobs.MILLION)) {
      return; // Bytes do not vary, and a million elements take long to set up.
    }
    for (String library : job.entrants().keySet()) {
      if (job.isTimed()) {
        forks.put(
            Race.entry(job, row.size(), library) + "/" + round,
            time -> row.figures().merge(library, time, Math::min));
      } else {
        row.figures().put(library, weigh(job, library, new Data(row.size())));
      }
    }
  }

  /**
   * A shared host only ever adds time, and does so in bursts. So each entry gets many short
   * iterations, in rounds that lie minutes apart, and the fastest one counts.
   */
  private static Collection<RunResult> race(Set<String> entries, int millis)
      throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Race.class.getName())
                .param("entry", entries.toArray(String[]::new))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(7L * millis))
                .measurementIterations(15)
                .measurementTime(TimeValue.milliseconds(millis))
                .forks(1)
                .jvmArgs(
                    "-Xms768m",
                    "-Xmx768m",
                    "-XX:+UseG1GC",
                    "-Xmn256m",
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
