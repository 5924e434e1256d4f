package dev.firn.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The one JMH benchmark. Its parameter names a job, a size and a library, and each gets its own
 * JVMs.
 */
@State(Scope.Thread)
public class Race {
  @Param("Copied list: get/1000/Firn")
  public String entry = "";

  private Job.Operation operation = sink -> {};

  static String entry(Job job, int size, String library) {
    return job.name() + "/" + size + "/" + library;
  }

  @Setup
  public void prepare() {
    String[] parts = entry.split("/", -1);
    Job job =
        Jobs.all().stream()
            .filter(candidate -> candidate.name().equals(parts[0]))
            .findFirst()
            .orElseThrow();
    operation = (Job.Operation) job.prepare(parts[2], new Data(Integer.parseInt(parts[1])));
    System.gc(); // Long-lived values are compacted; so is this one.
  }

  @Benchmark
  public void run(Blackhole sink) {
    operation.run(sink);
  }
}
