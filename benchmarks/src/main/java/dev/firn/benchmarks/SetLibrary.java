package dev.firn.benchmarks;

import dev.firn.ImmutableSet;
import dev.firn.benchmarks.Job.Operation;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentSet;

/** A library's set, and a way to make one. */
record SetLibrary(String name, Function<List<String>, Set<String>> make) implements Job.Named {
  static final List<SetLibrary> COPIED =
      List.of(
          new SetLibrary("Firn", ImmutableSet::copyOf),
          new SetLibrary("JDK", Set::copyOf),
          new SetLibrary("Guava", com.google.common.collect.ImmutableSet::copyOf));
  static final List<SetLibrary> GROWN =
      List.of(
          new SetLibrary(
              "Firn",
              keys ->
                  SetLibrary.<ImmutableSet<String>>grow(
                      ImmutableSet.of(), keys, ImmutableSet::adding)),
          new SetLibrary(
              "kotlinx",
              keys ->
                  SetLibrary.<PersistentSet<String>>grow(
                      ExtensionsKt.persistentSetOf(), keys, PersistentSet::adding)));

  private static <S> S grow(S set, List<String> keys, BiFunction<S, String, S> add) {
    for (String key : keys) {
      set = add.apply(set, key);
    }
    return set;
  }

  Operation asking(Data data) {
    Set<String> set = make.apply(data.keys);
    return sink -> {
      for (String key : data.readKeys) {
        sink.consume(set.contains(key));
      }
    };
  }
}
