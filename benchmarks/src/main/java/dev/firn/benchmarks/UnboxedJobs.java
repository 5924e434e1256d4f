package dev.firn.benchmarks;

import static dev.firn.benchmarks.Job.bytes;
import static dev.firn.benchmarks.Job.making;
import static dev.firn.benchmarks.Job.time;

import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.benchmarks.Job.Operation;
import io.lacuna.bifurcan.IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.LongMap;
import scala.collection.immutable.LongMap$;

/** The long map, and the arrays of primitives. */
final class UnboxedJobs {
  private interface Put<M> {
    M put(M map, long key, Object value);
  }

  private interface Get<M> {
    @Nullable Object get(M map, long key);
  }

  private record Library<M>(String name, M empty, Put<M> put, Get<M> get) implements Job.Named {
    M grown(long[] keys) {
      M map = empty;
      for (long key : keys) {
        map = put.put(map, key, "value");
      }
      return map;
    }

    Operation growing(long[] keys) {
      return making(() -> grown(keys));
    }

    Operation getting(long[] keys, Data data) {
      M map = grown(keys);
      long[] reads = Arrays.stream(data.reads).mapToLong(at -> keys[at]).toArray();
      return sink -> {
        for (long key : reads) {
          sink.consume(get.get(map, key));
        }
      };
    }
  }

  private record Copying(String name, Function<int[], Object> copy) implements Job.Named {}

  private UnboxedJobs() {}

  private static long[] keysOf(Data data, boolean dense) {
    int size = data.keys.size();
    return (dense ? LongStream.range(1000, 1000 + size) : new Random(5).longs(size)).toArray();
  }

  private static int[] numbersOf(Data data) {
    return new Random(6).ints(data.keys.size()).toArray();
  }

  private static int sum(ImmutableIntArray array) {
    int sum = 0;
    for (int i = 0; i < array.size(); i++) {
      sum += array.get(i);
    }
    return sum;
  }

  private static int sum(int[] array) {
    int sum = 0;
    for (int each : array) {
      sum += each;
    }
    return sum;
  }

  private static <A> Function<Data, Operation> summing(
      Function<int[], A> copy, ToIntFunction<A> sum) {
    return data -> {
      A array = copy.apply(numbersOf(data));
      return sink -> sink.consume(sum.applyAsInt(array));
    };
  }

  static List<Job> all() {
    Library<?> firn =
        new Library<ImmutableLongMap<Object>>(
            "Firn", ImmutableLongMap.of(), ImmutableLongMap::putting, ImmutableLongMap::get);
    List<Library<?>> peers =
        List.of(
            firn,
            new Library<LongMap<Object>>(
                "Scala", LongMap$.MODULE$.empty(), LongMap::updated, LongMap::apply),
            new Library<IntMap<Object>>(
                "Bifurcan", new IntMap<>(), IntMap::put, (map, key) -> map.get(key, "absent")));
    List<Library<?>> boxed =
        List.of(
            firn,
            new Library<ImmutableMap<Long, Object>>(
                "ImmutableMap", ImmutableMap.of(), ImmutableMap::putting, ImmutableMap::get));
    List<Job> jobs = new ArrayList<>();
    for (boolean dense : List.of(true, false)) {
      String name = "Long map of " + (dense ? "dense" : "random") + " keys";
      jobs.add(
          time(name + ": get", 1.0, peers, (lib, data) -> lib.getting(keysOf(data, dense), data)));
      jobs.add(
          time(name + ": growing it", 1.0, peers, (lib, data) -> lib.growing(keysOf(data, dense))));
      jobs.add(bytes(name, 0.5, boxed, (lib, data) -> lib.grown(keysOf(data, dense))));
    }
    jobs.add(
        Job.duel(
            "Int array: sum in Java",
            1.1,
            summing(ImmutableIntArray::copyOf, UnboxedJobs::sum),
            "array",
            summing(int[]::clone, UnboxedJobs::sum)));
    jobs.add(
        Job.duel(
            "Int array: sum in Kotlin",
            1.1,
            summing(ImmutableIntArray::copyOf, Idioms::sumFirn),
            "array",
            summing(int[]::clone, Idioms::sumStdlib)));
    jobs.add(
        bytes(
            "Int array",
            1.1,
            List.of(
                new Copying("Firn", ImmutableIntArray::copyOf), new Copying("array", int[]::clone)),
            (lib, data) -> lib.copy.apply(numbersOf(data))));
    return jobs;
  }
}
