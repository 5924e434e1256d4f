package dev.firn.benchmarks;

import static dev.firn.benchmarks.Job.bytes;
import static dev.firn.benchmarks.Job.making;
import static dev.firn.benchmarks.Job.time;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.benchmarks.Job.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Multimaps and bimaps, beside Guava's. A multimap's size is its pairs, which are dealt at random
 * to a fifth as many keys.
 */
final class MultimapJobs {
  private record Library<M>(
      String name,
      BiFunction<String[], List<String>, M> build,
      BiFunction<M, String, Collection<String>> get)
      implements Job.Named {
    private static String[] keysOf(Data data) {
      int size = data.keys.size();
      return new Random(4).ints(size, 0, size / 5).mapToObj(data.keys::get).toArray(String[]::new);
    }

    M make(Data data) {
      return build.apply(keysOf(data), data.keys);
    }

    Operation building(Data data) {
      String[] keys = keysOf(data);
      return making(() -> build.apply(keys, data.keys));
    }

    Operation getting(Data data) {
      M multimap = make(data);
      String[] keys = keysOf(new Data(data.keys.size())); // Equal, and not the same objects.
      String[] reads = Arrays.stream(data.reads).mapToObj(at -> keys[at]).toArray(String[]::new);
      return sink -> {
        for (String key : reads) {
          sink.consume(get.apply(multimap, key));
        }
      };
    }
  }

  private record BiMaps<M extends Map<String, String>>(
      String name, Function<Map<String, String>, M> copy, UnaryOperator<M> inverse)
      implements Job.Named {
    /**
     * Each key has the next one for its value. It is weighed with its inverse, which Guava makes at
     * first use.
     */
    M make(Data data) {
      Map<String, String> pairs = new LinkedHashMap<>();
      for (int i = 0; i < data.keys.size(); i++) {
        pairs.put(data.keys.get(i), data.keys.get((i + 1) % data.keys.size()));
      }
      return inverse.apply(inverse.apply(copy.apply(pairs)));
    }

    Operation gettingByValue(Data data) {
      Map<String, String> map = inverse.apply(make(data));
      return sink -> {
        for (String key : data.readKeys) {
          sink.consume(map.get(key));
        }
      };
    }
  }

  private MultimapJobs() {}

  private static <B> B filled(
      B builder, BiConsumer<String, String> put, String[] keys, List<String> values) {
    for (int i = 0; i < keys.length; i++) {
      put.accept(keys[i], values.get(i));
    }
    return builder;
  }

  private static List<Job> of(String name, List<Library<?>> libraries) {
    return List.of(
        time(name + ": building it", 1.2, libraries, Library::building),
        time(name + ": get", 1.2, libraries, Library::getting),
        bytes(name, 1.2, libraries, Library::make));
  }

  static List<Job> all() {
    List<BiMaps<?>> biMaps =
        List.of(
            new BiMaps<ImmutableBiMap<String, String>>(
                "Firn", ImmutableBiMap::copyOf, ImmutableBiMap::inverse),
            new BiMaps<com.google.common.collect.ImmutableBiMap<String, String>>(
                "Guava",
                com.google.common.collect.ImmutableBiMap::copyOf,
                com.google.common.collect.ImmutableBiMap::inverse));
    List<Job> jobs = new ArrayList<>();
    jobs.addAll(
        of(
            "List multimap",
            List.of(
                new Library<ImmutableListMultimap<String, String>>(
                    "Firn",
                    (keys, values) -> {
                      var builder = ImmutableListMultimap.<String, String>builder();
                      return filled(builder, builder::append, keys, values).build();
                    },
                    ImmutableListMultimap::get),
                new Library<com.google.common.collect.ImmutableListMultimap<String, String>>(
                    "Guava",
                    (keys, values) -> {
                      var builder =
                          com.google.common.collect.ImmutableListMultimap.<String, String>builder();
                      return filled(builder, builder::put, keys, values).build();
                    },
                    com.google.common.collect.ImmutableListMultimap::get))));
    jobs.addAll(
        of(
            "Set multimap",
            List.of(
                new Library<ImmutableSetMultimap<String, String>>(
                    "Firn",
                    (keys, values) -> {
                      var builder = ImmutableSetMultimap.<String, String>builder();
                      return filled(builder, builder::append, keys, values).build();
                    },
                    ImmutableSetMultimap::get),
                new Library<com.google.common.collect.ImmutableSetMultimap<String, String>>(
                    "Guava",
                    (keys, values) -> {
                      var builder =
                          com.google.common.collect.ImmutableSetMultimap.<String, String>builder();
                      return filled(builder, builder::put, keys, values).build();
                    },
                    com.google.common.collect.ImmutableSetMultimap::get))));
    jobs.add(time("Bimap: get by value", 1.2, biMaps, BiMaps::gettingByValue));
    jobs.add(bytes("Bimap", 1.2, biMaps, BiMaps::make));
    return jobs;
  }
}
