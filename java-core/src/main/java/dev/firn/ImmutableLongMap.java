package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.Checks;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.common.Membership;
import dev.firn.internal.longmap.BaseLongMap;
import dev.firn.internal.longmap.LongMapBuilder;
import dev.firn.internal.longmap.LongMapFactory;
import dev.firn.internal.ops.MapCollectors;
import dev.firn.internal.ops.MapUpdates;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A map with keys of type {@code long}, in ascending order, that nobody can change. It stores no
 * boxed key, and the methods that take a {@code long} make none. Choose it for many entries under
 * numeric ids or times, where boxes would cost too much memory.
 *
 * <pre>{@code
 * ImmutableLongMap<String> users = ImmutableLongMap.of(42, "Bo");
 * System.out.println(users.putting(7, "Ada")); // {7=Ada, 42=Bo}
 * }</pre>
 *
 * <p>See {@link ImmutableCollection} for the promises.
 *
 * <p>A look-up or an update takes O(log n), and never more than 13 steps. An update shares
 * structure, and one that changes nothing returns the same instance. A factory that is given a key
 * twice throws {@link IllegalArgumentException} and names it. No key is null.
 *
 * <p>In Java, its own methods take a key of any integer type, boxed or not. Through the type {@code
 * Map} or {@code Set}, as in any {@code Map<Long, V>}, only a {@code Long} is found.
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

  /**
   * Like {@link Map#get}, but takes an {@code Integer}, {@code Short} or {@code Byte} for the same
   * {@code long}.
   */
  default @Nullable V get(@Nullable Number key) {
    return get(LongMapFactory.widened(key));
  }

  /**
   * Like {@link Map#containsKey}, but takes an {@code Integer}, {@code Short} or {@code Byte} for
   * the same {@code long}.
   */
  default boolean containsKey(@Nullable Number key) {
    return containsKey(LongMapFactory.widened(key));
  }

  /**
   * Like {@link Map#getOrDefault}, but takes an {@code Integer}, {@code Short} or {@code Byte} for
   * the same {@code long}.
   */
  default V getOrDefault(@Nullable Number key, V defaultValue) {
    return getOrDefault(LongMapFactory.widened(key), defaultValue);
  }

  /** Returns this map with {@code value} for {@code key}. */
  ImmutableLongMap<V> putting(long key, V value);

  /** Returns this map with the entries of {@code map}, whose values win. */
  default ImmutableLongMap<V> puttingAll(Map<Long, ? extends V> map) {
    return (isEmpty() && map instanceof ImmutableLongMap && !map.isEmpty())
        ? copyOf(map)
        : toBuilder().appendAll(map).build();
  }

  /** Returns this map without {@code key}. */
  ImmutableLongMap<V> removing(long key);

  /**
   * Returns this map without {@code key} if its value equals {@code value}, and otherwise as it is.
   */
  default ImmutableLongMap<V> removing(long key, @Nullable Object value) {
    return Membership.containsEntry(this, key, value) ? removing(key) : this;
  }

  /**
   * Returns this map with what {@code update} makes of the value of {@code key}, as {@link
   * ImmutableMap#updating} does.
   */
  default ImmutableLongMap<V> updating(
      long key, Function<? super @Nullable V, ? extends V> update) {
    return putting(key, checkNotNull(update, "update").apply(cast(get(key))));
  }

  /** Returns this map without {@code keys}, at the cost of {@link ImmutableSet#removingAll}. */
  ImmutableLongMap<V> removingAll(Iterable<?> keys);

  /** Returns this map without the entries that match. O(n). */
  default ImmutableLongMap<V> removingIf(BiPredicate<? super Long, ? super V> predicate) {
    return MapUpdates.<Long, V, ImmutableLongMap<V>>removingIf(
        this, predicate, this::removingAll, this::retainingAll);
  }

  /**
   * Returns this map, in its order, with only {@code keys}, at the cost of {@link
   * ImmutableSet#retainingAll}.
   */
  ImmutableLongMap<V> retainingAll(Iterable<?> keys);

  /**
   * Returns this map with the entries of {@code other}, and with what {@code both} makes of the two
   * values of a common key, as {@link ImmutableMap#merging} does.
   */
  default ImmutableLongMap<V> merging(Map<Long, ? extends V> other, BinaryOperator<V> both) {
    return MapUpdates.<Long, V, Builder<V>>merge(toBuilder(), other, both).build();
  }

  /**
   * Returns what {@code newer} adds, removes and changes, at the cost of {@link ImmutableSet#diff}.
   */
  default ImmutableMap.Diff<Long, V> diff(ImmutableLongMap<? extends V> newer) {
    return Diffs.<Long, V>ofMaps(this, newer);
  }

  /** Returns the entry with the lowest key, or null if there is none. */
  default Map.@Nullable Entry<Long, V> firstEntry() {
    return ceilingEntry(Long.MIN_VALUE);
  }

  /** Returns the entry with the highest key, or null if there is none. */
  default Map.@Nullable Entry<Long, V> lastEntry() {
    return floorEntry(Long.MAX_VALUE);
  }

  /**
   * Returns the entry with the highest key that is at most {@code key}, or null if there is none.
   */
  Map.@Nullable Entry<Long, V> floorEntry(long key);

  /**
   * Returns the entry with the lowest key that is at least {@code key}, or null if there is none.
   */
  Map.@Nullable Entry<Long, V> ceilingEntry(long key);

  /**
   * Returns the keys, in ascending order. O(1); the set keeps the values alive, and {@code copyOf}
   * lets them go.
   */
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

    /** Puts each entry of {@code map}, or none if one is refused, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<V> appendAll(Map<Long, ? extends V> map);

    /**
     * Adds the entries of {@code map}, whose keys are all absent, and returns this builder.
     *
     * @throws IllegalArgumentException if a key is present or repeated; it is named, and nothing
     *     changes
     */
    @CanIgnoreReturnValue
    Builder<V> appendAllUnique(Map<Long, ? extends V> map);

    /**
     * Like {@link Map#get}, but takes an {@code Integer}, {@code Short} or {@code Byte} for the
     * same {@code long}.
     */
    default @Nullable V get(@Nullable Number key) {
      return get(LongMapFactory.widened(key));
    }

    /**
     * Like {@link Map#containsKey}, but takes an {@code Integer}, {@code Short} or {@code Byte} for
     * the same {@code long}.
     */
    default boolean containsKey(@Nullable Number key) {
      return containsKey(LongMapFactory.widened(key));
    }

    /**
     * Like {@link Map#getOrDefault}, but takes an {@code Integer}, {@code Short} or {@code Byte}
     * for the same {@code long}.
     */
    default V getOrDefault(@Nullable Number key, V defaultValue) {
      return getOrDefault(LongMapFactory.widened(key), defaultValue);
    }

    /**
     * Like {@link Map#remove(Object)}, but takes an {@code Integer}, {@code Short} or {@code Byte}
     * for the same {@code long}.
     */
    @CanIgnoreReturnValue
    default @Nullable V remove(@Nullable Number key) {
      return remove(LongMapFactory.widened(key));
    }

    /**
     * Like {@link Map#remove(Object, Object)}, but takes an {@code Integer}, {@code Short} or
     * {@code Byte} for the same {@code long}.
     */
    @CanIgnoreReturnValue
    default boolean remove(@Nullable Number key, @Nullable Object value) {
      return remove(LongMapFactory.widened(key), value);
    }

    /** Returns the entries so far, as a value that nothing done to this builder can reach. */
    @CheckReturnValue
    ImmutableLongMap<V> build();
  }
}
