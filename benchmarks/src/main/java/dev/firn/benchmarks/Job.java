package dev.firn.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.openjdk.jmh.infra.Blackhole;

/**
 * One row of the table, at each of its sizes.
 *
 * @param target the most that Firn's figure over the best peer's may be; NaN if it is only reported
 * @param entrants each library's part, Firn's first
 */
record Job(
    String name, double target, List<Integer> sizes, Map<String, Function<Data, Object>> entrants) {
  static final List<Integer> USUAL = List.of(1000, 100_000);
  static final double NONE = Double.NaN;

  /**
   * What an entrant gives in a job that is timed. In a job of bytes, it gives the value to weigh.
   */
  interface Operation {
    void run(Blackhole sink);
  }

  /** Something that takes part under a name. */
  interface Named {
    String name();
  }

  static <L extends Named> Job time(
      String name, double target, List<L> libraries, BiFunction<L, Data, Operation> part) {
    return of(name, target, libraries, part::apply);
  }

  static <L extends Named> Job bytes(
      String name, double target, List<L> libraries, BiFunction<L, Data, Object> part) {
    return of(name + ": bytes", target, libraries, part);
  }

  private static <L extends Named> Job of(
      String name, double target, List<L> libraries, BiFunction<L, Data, Object> part) {
    Map<String, Function<Data, Object>> entrants = new LinkedHashMap<>();
    libraries.forEach(library -> entrants.put(library.name(), data -> part.apply(library, data)));
    return new Job(name, target, USUAL, entrants);
  }

  /** A job with one rival, which may be Firn itself at another task. */
  static Job duel(
      String name,
      double target,
      Function<Data, Operation> firn,
      String rival,
      Function<Data, Operation> theirs) {
    Map<String, Function<Data, Object>> entrants = new LinkedHashMap<>();
    entrants.put("Firn", firn::apply);
    entrants.put(rival, theirs::apply);
    return new Job(name, target, USUAL, entrants);
  }

  /** An operation whose work is to make one value. */
  record Making(Supplier<Object> maker) implements Operation {
    @Override
    public void run(Blackhole sink) {
      sink.consume(maker.get());
    }
  }

  static Operation making(Supplier<Object> maker) {
    return new Making(maker);
  }

  Job at(Integer... others) {
    return new Job(name, target, List.of(others), entrants);
  }

  /** Returns this job at other sizes, where its ratio is only reported. */
  Job reportedAt(Integer... others) {
    return new Job(name, NONE, List.of(others), entrants);
  }

  boolean isTimed() {
    return !name.endsWith(": bytes");
  }

  Object prepare(String library, Data data) {
    return requireNonNull(entrants.get(library)).apply(data);
  }
}
