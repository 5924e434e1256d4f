package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.Checks;
import dev.firn.internal.common.Membership;
import dev.firn.internal.longmap.BaseLongMap;
import dev.firn.internal.longmap.LongMapBuilder;
import dev.firn.internal.longmap.LongMapFactory;
import dev.firn.internal.ops.MapCollectors;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A map with keys of type {@code long}, in ascending order, that nobody can change. It stores no
 * boxed key, and the methods that take a {@code long} make none. See {@link ImmutableCollection}
 * for the promises.
 *
 * <p>A look-up or an update takes O(log n), and never more than 13 steps. An update shares
 * structure, and one that changes nothing returns the same instance. A factory that is given a key
 * twice throws {@link IllegalArgumentException} and names it. No key is null.
 */
@CheckReturnValue
public sealed interface ImmutableLongMap<V extends @Nullable Object> extends ReadOnlyMap<Long, V>
    permits BaseLongMap {

  /** Returns the empty map. */
  static <V extends @Nullable Object> ImmutableLongMap<V> of() {
    return LongMapFactory.empty();
  }

  /** Returns a map of one entry. */
  static <V extends @Nullable Object> ImmutableLongMap<V> of(long k1, V v1) {
    return ImmutableLongMap.<V>builder().appendUnique(k1, v1).build();
  }

  /** Returns a map of two entries. */
  static <V extends @Nullable Object> ImmutableLongMap<V> of(long k1, V v1, long k2, V v2) {
    return ImmutableLongMap.<V>builder().appendUnique(k1, v1).appendUnique(k2, v2).build();
  }

  /** Returns a map of three entries. */
  static <V extends @Nullable Object> ImmutableLongMap<V> of(
      long k1, V v1, long k2, V v2, long k3, V v3) {
    return ImmutableLongMap.<V>builder()
        .appendUnique(k1, v1)
        .appendUnique(k2, v2)
        .appendUnique(k3, v3)
        .build();
  }

  /** Returns a map of four entries. */
  static <V extends @Nullable Object> ImmutableLongMap<V> of(
      long k1, V v1, long k2, V v2, long k3, V v3, long k4, V v4) {
    return ImmutableLongMap.<V>builder()
        .appendUnique(k1, v1)
        .appendUnique(k2, v2)
        .appendUnique(k3, v3)
        .appendUnique(k4, v4)
        .build();
  }

  /** Returns a map of five entries. */
  static <V extends @Nullable Object> ImmutableLongMap<V> of(
      long k1, V v1, long k2, V v2, long k3, V v3, long k4, V v4, long k5, V v5) {
    return ImmutableLongMap.<V>builder()
        .appendUnique(k1, v1)
        .appendUnique(k2, v2)
        .appendUnique(k3, v3)
        .appendUnique(k4, v4)
        .appendUnique(k5, v5)
        .build();
  }

  /** Returns a map of the entries of {@code map}; or {@code map} itself, if it is one. */
  static <V extends @Nullable Object> ImmutableLongMap<V> copyOf(Map<Long, ? extends V> map) {
    return LongMapFactory.copyOf(map);
  }

  /** Returns an empty builder. */
  static <V extends @Nullable Object> Builder<V> builder() {
    return ImmutableLongMap.<V>of().toBuilder();
  }

  /**
   * Returns a collector that refuses a repeated key as {@link ImmutableMap#collector(Function,
   * Function)} does.
   */
  static <T extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, ImmutableLongMap<V>> collector(
          ToLongFunction<? super T> keyOf, Function<? super T, ? extends V> valueOf) {
    return MapCollectors.<T, Long, V, Builder<V>, ImmutableLongMap<V>>of(
        ImmutableLongMap::builder,
        Builder::build,
        checkNotNull(keyOf, "keyOf")::applyAsLong,
        valueOf,
        null);
  }

  /** Returns the value of {@code key}, or null if it is absent. */
  @Nullable V get(long key);

  /** Returns whether {@code key} is present. */
  boolean containsKey(long key);

  /** Returns this map with {@code value} for {@code key}. */
  ImmutableLongMap<V> putting(long key, V value);

  /** Returns this map with the entries of {@code map}, whose values win. */
  default ImmutableLongMap<V> puttingAll(Map<Long, ? extends V> map) {
    return toBuilder().appendAll(map).build();
  }

  /** Returns this map without {@code key}. */
  ImmutableLongMap<V> removing(long key);

  /**
   * Returns this map without {@code key} if its value equals {@code value}, and otherwise as it is.
   */
  default ImmutableLongMap<V> removing(long key, @Nullable Object value) {
    return Membership.containsEntry(this, key, value) ? removing(key) : this;
  }

  /** Returns the keys, in ascending order. O(1); the first update of that set takes O(n). */
  @Override
  ImmutableSet<Long> keySet();

  /** Returns the values, in the order of their keys. O(1). */
  @Override
  ImmutableCollection<V> values();

  /** Returns the entries, in ascending order. O(1). */
  @Override
  ImmutableSet<Map.Entry<Long, V>> entrySet();

  /** Returns a builder that starts with these entries. O(1). */
  Builder<V> toBuilder();

  /** A mutable map that builds immutable ones. */
  sealed interface Builder<V extends @Nullable Object> extends Map<Long, V> permits LongMapBuilder {
    /** Puts an entry, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<V> append(long key, V value);

    /**
     * Adds a key that is absent, and returns this builder.
     *
     * @throws IllegalArgumentException if the key is present; it is named, and nothing changes
     */
    @CanIgnoreReturnValue
    default Builder<V> appendUnique(long key, V value) {
      Checks.absent(this, key);
      return append(key, value);
    }

    /** Puts each entry of {@code map}, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<V> appendAll(Map<Long, ? extends V> map);

    /** Returns the entries so far, as a value that nothing done to this builder can reach. */
    @CheckReturnValue
    ImmutableLongMap<V> build();
  }
}
