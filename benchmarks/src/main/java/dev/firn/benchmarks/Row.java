package dev.firn.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** One job at one size, with each library's nanoseconds or bytes. */
record Row(Job job, int size, Map<String, Double> figures) {
  double firn() {
    return requireNonNull(figures.get("Firn"));
  }

  Map.Entry<String, Double> bestPeer() {
    return figures.entrySet().stream()
        .filter(entry -> !entry.getKey().equals("Firn"))
        .min(Map.Entry.comparingByValue())
        .orElseThrow();
  }

  /** An empty collection weighs nothing on either side, which is a tie. */
  double ratio() {
    double peer = bestPeer().getValue();
    return firn() == peer ? 1 : firn() / peer;
  }

  boolean hasTarget() {
    return !Double.isNaN(job.target());
  }

  boolean misses() {
    return exceeds(job.target());
  }

  /** Goes by the ratio as it is printed. */
  boolean exceeds(double limit) {
    return Math.round(ratio() * 100) / 100.0 > limit;
  }
}
