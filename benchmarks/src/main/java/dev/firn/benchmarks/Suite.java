package dev.firn.benchmarks;

import java.util.List;

/** A list of jobs, and how they are timed. */
enum Suite {
  /** Large collections, beside many peers. Each size and library gets JVMs of its own. */
  MAIN(false, 768, 3, 12, 30),

  /**
   * All of the Kotlin module. A job's sizes take turns in one JVM, as they would at a call site. So
   * do the libraries, so that a busy spell of the host slows them alike.
   */
  SWEEP(true, 256, 1, 6, 10);

  final boolean oneJvmPerJob;
  final int heapMegabytes;

  /** These two count the iterations for each size and library. */
  final int warmUps;

  final int measurements;

  /** The length of an iteration that is measured. One that warms up is longer. */
  final int millis;

  Suite(boolean oneJvmPerJob, int heapMegabytes, int warmUps, int measurements, int millis) {
    this.oneJvmPerJob = oneJvmPerJob;
    this.heapMegabytes = heapMegabytes;
    this.warmUps = warmUps;
    this.measurements = measurements;
    this.millis = millis;
  }

  List<Job> jobs() {
    return this == MAIN ? Jobs.all() : Sweep.all();
  }
}
