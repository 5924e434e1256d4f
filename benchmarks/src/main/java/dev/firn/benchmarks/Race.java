package dev.firn.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The one JMH benchmark. Its parameter names a suite, a job, and the libraries and sizes that are
 * to take turns in one JVM, an iteration at a time.
 */
@State(Scope.Thread)
public class Race {
  private static final long SPELL_NANOS = 50_000_000;
  private static final long TURN_NANOS = 200_000;
  private static final int QUIET_SPELLS = 4;
  private static final int MAX_SPELLS = 160;

  @Param("MAIN/Copied list: get/0/Firn=1000")
  public String entry = "";

  private List<Job.Operation> operations = List.of();
  private Job.Operation operation = sink -> {};
  private int turn;

  /** One library's part in one row. */
  record Turn(Row row, String library) {}

  static String entry(Suite suite, int round, List<Turn> turns) {
    return suite
        + "/"
        + turns.get(0).row().job().name()
        + "/"
        + round
        + turns.stream()
            .map(turn -> "/" + turn.library() + "=" + turn.row().size())
            .collect(Collectors.joining());
  }

  @Setup
  public void prepare(Blackhole sink) {
    String[] parts = entry.split("/", -1);
    Job job =
        Suite.valueOf(parts[0]).jobs().stream()
            .filter(candidate -> candidate.name().equals(parts[1]))
            .findFirst()
            .orElseThrow();
    operations =
        Arrays.stream(parts)
            .skip(3)
            .map(part -> part.split("=", -1))
            .map(part -> (Job.Operation) job.prepare(part[0], new Data(Integer.parseInt(part[1]))))
            .toList();
    System.gc(); // Long-lived values are compacted; so is this one.
    runUntilCompiled(sink);
  }

  /**
   * A fixed warm-up is too short for some jobs and a waste for most. So this runs all the turns
   * until no other thread has had much to do for a while, which means that the JIT is done.
   */
  private void runUntilCompiled(Blackhole sink) {
    for (int quiet = 0, spells = 0; quiet < QUIET_SPELLS && spells < MAX_SPELLS; spells++) {
      long before = cpuOfOtherThreads();
      for (long end = System.nanoTime() + SPELL_NANOS; System.nanoTime() < end; ) {
        for (Job.Operation each : operations) {
          long turnEnd = System.nanoTime() + TURN_NANOS;
          do {
            each.run(sink);
          } while (System.nanoTime() < turnEnd);
        }
      }
      quiet = cpuOfOtherThreads() - before < SPELL_NANOS * 2 / 5 ? quiet + 1 : 0;
    }
  }

  private static long cpuOfOtherThreads() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos()
        - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  @Setup(Level.Iteration)
  public void nextTurn() {
    operation = operations.get(turn++ % operations.size());
  }

  @Benchmark
  public void run(Blackhole sink) {
    operation.run(sink);
  }
}
