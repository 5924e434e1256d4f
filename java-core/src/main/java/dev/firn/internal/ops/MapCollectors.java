package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** Collects a stream through any map builder. */
public final class MapCollectors {
  private MapCollectors() {}

  /**
   * Returns a collector that merges the values of a repeated key or, without {@code merge}, refuses
   * it.
   */
  public static <
          T extends @Nullable Object,
          K extends @Nullable Object,
          V extends @Nullable Object,
          B extends Map<K, V>,
          R>
      Collector<T, B, R> of(
          Supplier<B> newBuilder,
          Function<B, R> build,
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf,
          @Nullable BinaryOperator<V> merge) {
    checkNotNull(keyOf, "keyOf");
    checkNotNull(valueOf, "valueOf");
    return Collector.<T, B, R>of(
        newBuilder,
        (builder, item) ->
            MapCollectors.<K, V>add(builder, keyOf.apply(item), valueOf.apply(item), merge),
        (left, right) -> {
          right.forEach((key, value) -> add(left, key, value, merge));
          return left;
        },
        build);
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> void add(
      Map<K, V> builder, K key, V value, @Nullable BinaryOperator<V> merge) {
    int before = builder.size();
    V old = cast(builder.put(key, value));
    if (builder.size() == before) {
      if (merge == null) {
        throw new IllegalStateException(
            "Duplicate key "
                + key
                + ", with the values "
                + old
                + " and "
                + value
                + ": give the collector a merge function");
      }
      builder.put(key, merge.apply(old, value));
    }
  }
}
