package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.Checks;
import dev.firn.internal.bimap.BaseBiMap;
import dev.firn.internal.bimap.BiMapBuilder;
import dev.firn.internal.bimap.BiMapFactory;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.common.Membership;
import dev.firn.internal.ops.MapUpdates;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A map whose values are as distinct as its keys, so that it reads both ways, and that nobody can
 * change. Choose it in place of two maps that must agree, as for names and their ids.
 *
 * <pre>{@code
 * ImmutableBiMap<String, Integer> ports = ImmutableBiMap.of("http", 80, "ssh", 22);
 * System.out.println(ports.inverse().get(22)); // ssh
 * }</pre>
 *
 * <p>Both directions have one order, in which a new or changed pair goes last. See {@link
 * ImmutableCollection} for the promises, and {@link ImmutableMap} for the costs.
 *
 * <p>Whatever is given a value that another key has throws {@link IllegalArgumentException}, names
 * both keys, and changes nothing. A factory refuses a repeated key too.
 */
@CheckReturnValue
public sealed interface ImmutableBiMap<K extends @Nullable Object, V extends @Nullable Object>
    extends ReadOnlyMap<K, V> permits BaseBiMap {

  /** Returns the empty bimap. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableBiMap<K, V> of() {
    return BiMapFactory.empty();
  }

  /** Returns a bimap of one pair. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableBiMap<K, V> of(
      K k1, V v1) {
    return ImmutableBiMap.<K, V>copyOf(ImmutableMap.<K, V>of(k1, v1));
  }

  /** Returns a bimap of two pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableBiMap<K, V> of(
      K k1, V v1, K k2, V v2) {
    return ImmutableBiMap.<K, V>copyOf(ImmutableMap.<K, V>of(k1, v1, k2, v2));
  }

  /** Returns a bimap of three pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableBiMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3) {
    return ImmutableBiMap.<K, V>copyOf(ImmutableMap.<K, V>of(k1, v1, k2, v2, k3, v3));
  }

  /** Returns a bimap of four pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableBiMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return ImmutableBiMap.<K, V>copyOf(ImmutableMap.<K, V>of(k1, v1, k2, v2, k3, v3, k4, v4));
  }

  /** Returns a bimap of five pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableBiMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return ImmutableBiMap.<K, V>copyOf(
        ImmutableMap.<K, V>of(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5));
  }

  /**
   * Returns a bimap of the entries of {@code map}, in its order; or {@code map} itself, if it is
   * one.
   */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableBiMap<K, V> copyOf(
      Map<? extends K, ? extends V> map) {
    return BiMapFactory.copyOf(map);
  }

  /** Returns a bimap of {@code entries}, in their order. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableBiMap<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return ImmutableBiMap.<K, V>copyOf(ImmutableMap.<K, V>copyOf(entries));
  }

  /** Returns an empty builder. */
  static <K extends @Nullable Object, V extends @Nullable Object> Builder<K, V> builder() {
    return ImmutableBiMap.<K, V>of().toBuilder();
  }

  /**
   * Returns a collector that refuses a repeated key as {@link ImmutableMap#collector(Function,
   * Function)} does.
   */
  static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, ImmutableBiMap<K, V>> collector(
          Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
    return Collectors.collectingAndThen(
        ImmutableMap.<T, K, V>collector(keyOf, valueOf), map -> ImmutableBiMap.<K, V>copyOf(map));
  }

  /** Returns the map from each value to its key, whose own inverse is this one. O(1). */
  ImmutableBiMap<V, K> inverse();

  /**
   * Returns this bimap with the pair at its end, in place of any other value of {@code key}; or as
   * it is, if it has that pair. O(log n).
   *
   * @throws IllegalArgumentException if another key has {@code value}
   */
  ImmutableBiMap<K, V> putting(K key, V value);

  /** Like {@link #putting}, but first removes any other key that has {@code value}. */
  ImmutableBiMap<K, V> forcePutting(K key, V value);

  /** Returns this bimap after {@link #putting} each entry of {@code map}. */
  default ImmutableBiMap<K, V> puttingAll(Map<? extends K, ? extends V> map) {
    return (isEmpty() && map instanceof ImmutableBiMap && !map.isEmpty())
        ? copyOf(map)
        : toBuilder().appendAll(map).build();
  }

  /** Returns this bimap without {@code key}. O(log n). */
  ImmutableBiMap<K, V> removing(@Nullable Object key);

  /**
   * Returns this map without {@code key} if its value equals {@code value}, and otherwise as it is.
   */
  default ImmutableBiMap<K, V> removing(@Nullable Object key, @Nullable Object value) {
    return Membership.containsEntry(this, key, value) ? removing(key) : this;
  }

  /**
   * Returns this map with what {@code update} makes of the value of {@code key}, as {@link
   * ImmutableMap#updating} does.
   *
   * @throws IllegalArgumentException if another key has that value
   */
  default ImmutableBiMap<K, V> updating(K key, Function<? super @Nullable V, ? extends V> update) {
    return putting(key, checkNotNull(update, "update").apply(cast(get(key))));
  }

  /** Returns this map without {@code keys}, at the cost of {@link ImmutableSet#removingAll}. */
  ImmutableBiMap<K, V> removingAll(Iterable<?> keys);

  /** Returns this map without the entries that match. O(n). */
  default ImmutableBiMap<K, V> removingIf(BiPredicate<? super K, ? super V> predicate) {
    return MapUpdates.<K, V, ImmutableBiMap<K, V>>removingIf(
        this, predicate, this::removingAll, this::retainingAll);
  }

  /**
   * Returns this map, in its order, with only {@code keys}, at the cost of {@link
   * ImmutableSet#retainingAll}.
   */
  ImmutableBiMap<K, V> retainingAll(Iterable<?> keys);

  /**
   * Returns what {@code newer} adds, removes and changes, at the cost of {@link ImmutableSet#diff}.
   */
  default ImmutableMap.Diff<K, V> diff(ImmutableBiMap<K, ? extends V> newer) {
    return Diffs.<K, V>ofMaps(this, newer);
  }

  /** Returns the keys. O(1). */
  @Override
  ImmutableSet<K> keySet();

  /** Returns the values, which are the keys of the inverse. O(1). */
  @Override
  ImmutableSet<V> values();

  /** Returns the entries. O(1). */
  @Override
  ImmutableSet<Map.Entry<K, V>> entrySet();

  /** Returns a builder that starts with these pairs. O(1). */
  Builder<K, V> toBuilder();

  /**
   * A mutable map that builds bimaps. Its {@code put} does as {@link #putting} does. Its {@code
   * replaceAll} is refused only if the outcome would hold a value twice. A refused edit changes
   * nothing.
   */
  sealed interface Builder<K extends @Nullable Object, V extends @Nullable Object> extends Map<K, V>
      permits BiMapBuilder {
    /** Puts a pair, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<K, V> append(K key, V value);

    /**
     * Adds a key that is absent, and returns this builder.
     *
     * @throws IllegalArgumentException if the key is present; it is named, and nothing changes
     */
    @CanIgnoreReturnValue
    default Builder<K, V> appendUnique(K key, V value) {
      Checks.absent(this, key);
      return append(key, value);
    }

    /** Puts each entry of {@code map}, or none if one is refused, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<K, V> appendAll(Map<? extends K, ? extends V> map);

    /**
     * Adds the entries of {@code map}, whose keys are all absent, and returns this builder.
     *
     * @throws IllegalArgumentException if a key is present or repeated; it is named, and nothing
     *     changes
     */
    @CanIgnoreReturnValue
    Builder<K, V> appendAllUnique(Map<? extends K, ? extends V> map);

    /** Returns the pairs so far, as a value that nothing done to this builder can reach. */
    @CheckReturnValue
    ImmutableBiMap<K, V> build();
  }
}
