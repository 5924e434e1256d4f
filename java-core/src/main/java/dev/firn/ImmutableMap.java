package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.Checks;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.common.Membership;
import dev.firn.internal.hashed.BaseMap;
import dev.firn.internal.hashed.MapBuilder;
import dev.firn.internal.hashed.MapFactory;
import dev.firn.internal.ops.MapCollectors;
import dev.firn.internal.ops.MapUpdates;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map that nobody can change, and that iterates in insertion order. Replacing a value keeps the
 * key's place. Choose it unless you need sorted keys ({@link ImmutableSortedMap}), look-up by value
 * ({@link ImmutableBiMap}) or several values to a key ({@link ImmutableMultimap}).
 *
 * <pre>{@code
 * ImmutableMap<String, Integer> stock = ImmutableMap.of("tea", 2);
 * System.out.println(stock.putting("jam", 1)); // {tea=2, jam=1}
 * }</pre>
 *
 * <p>See {@link ImmutableCollection} for the promises, and {@link ImmutableSet} for the cost of a
 * look-up.
 *
 * <p>A factory that is given the same key twice throws {@link IllegalArgumentException} and names
 * it.
 */
@CheckReturnValue
public sealed interface ImmutableMap<K extends @Nullable Object, V extends @Nullable Object>
    extends ReadOnlyMap<K, V> permits BaseMap {

  /** Returns the empty map. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> of() {
    return MapFactory.empty();
  }

  /** Returns a map of one entry. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> of(
      K k1, V v1) {
    return MapFactory.ofPairs(k1, v1);
  }

  /** Returns a map of two entries. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> of(
      K k1, V v1, K k2, V v2) {
    return MapFactory.ofPairs(k1, v1, k2, v2);
  }

  /** Returns a map of three entries. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3) {
    return MapFactory.ofPairs(k1, v1, k2, v2, k3, v3);
  }

  /** Returns a map of four entries. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return MapFactory.ofPairs(k1, v1, k2, v2, k3, v3, k4, v4);
  }

  /** Returns a map of five entries. For more, use {@link #ofEntries} or {@link #builder()}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return MapFactory.ofPairs(k1, v1, k2, v2, k3, v3, k4, v4, k5, v5);
  }

  /** Returns a map of the keys and values that {@code entries} have now. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> ofEntries(
      Map.Entry<? extends K, ? extends V>... entries) {
    return copyOf(Arrays.asList(checkNotNull(entries, "entries")));
  }

  /**
   * Returns a map of the entries of {@code map}, in its order: O(n), or free for an {@code
   * ImmutableMap}. If it yields equal keys, as an {@link java.util.IdentityHashMap} can, the last
   * value wins.
   */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> copyOf(
      Map<? extends K, ? extends V> map) {
    return MapFactory.copyOf(map);
  }

  /** Returns a map of the keys and values that {@code entries} have now. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return MapFactory.ofPairs(Inputs.pairs(entries));
  }

  /** Returns a map of the remaining {@code entries}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> copyOf(
      Iterator<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return MapFactory.ofPairs(Inputs.pairs(Inputs.once(checkNotNull(entries, "entries"))));
  }

  /** Returns a map of {@code entries}, in encounter order. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> copyOf(
      Stream<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return copyOf(checkNotNull(entries, "entries").iterator());
  }

  /** Returns an empty builder. */
  static <K extends @Nullable Object, V extends @Nullable Object> Builder<K, V> builder() {
    return builder(0);
  }

  /**
   * Returns an empty builder with room for {@code expectedSize} entries.
   *
   * @throws IllegalArgumentException if {@code expectedSize} is negative
   */
  static <K extends @Nullable Object, V extends @Nullable Object> Builder<K, V> builder(
      int expectedSize) {
    return MapFactory.builder(expectedSize);
  }

  /**
   * Returns a collector into a map, in encounter order. On a repeated key it throws {@link
   * IllegalStateException} and names it.
   */
  static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, ImmutableMap<K, V>> collector(
          Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
    return MapCollectors.<T, K, V, Builder<K, V>, ImmutableMap<K, V>>of(
        ImmutableMap::builder, Builder::build, keyOf, valueOf, null);
  }

  /**
   * Returns a collector into a map that merges the values of a repeated key, earlier one first. A
   * null from {@code merge} is stored like any value.
   */
  static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, ImmutableMap<K, V>> collector(
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf,
          BinaryOperator<V> merge) {
    return MapCollectors.<T, K, V, Builder<K, V>, ImmutableMap<K, V>>of(
        ImmutableMap::builder, Builder::build, keyOf, valueOf, checkNotNull(merge, "merge"));
  }

  /**
   * Returns this map with {@code value} for {@code key}. O(log n). Nothing changes only if the
   * value there is the same object, or an equal boxed primitive.
   */
  ImmutableMap<K, V> putting(K key, V value);

  /** Returns this map with the entries of {@code map}, whose values win. O(m log n). */
  ImmutableMap<K, V> puttingAll(Map<? extends K, ? extends V> map);

  /**
   * Returns this map with what {@code update} makes of the value of {@code key}. It is given null
   * if the key is absent, and a null that it returns is stored like any value. O(log n).
   */
  ImmutableMap<K, V> updating(K key, Function<? super @Nullable V, ? extends V> update);

  /** Returns this map without {@code key}. O(log n). */
  ImmutableMap<K, V> removing(@Nullable Object key);

  /**
   * Returns this map without {@code key} if its value equals {@code value}, and otherwise as it is.
   */
  default ImmutableMap<K, V> removing(@Nullable Object key, @Nullable Object value) {
    return Membership.containsEntry(this, key, value) ? removing(key) : this;
  }

  /** Returns this map without {@code keys}, at the cost of {@link ImmutableSet#removingAll}. */
  ImmutableMap<K, V> removingAll(Iterable<?> keys);

  /** Returns this map without the entries that match. O(n). */
  default ImmutableMap<K, V> removingIf(BiPredicate<? super K, ? super V> predicate) {
    return MapUpdates.<K, V, ImmutableMap<K, V>>removingIf(
        this, predicate, this::removingAll, this::retainingAll);
  }

  /**
   * Returns this map, in its order, with only {@code keys}, at the cost of {@link
   * ImmutableSet#retainingAll}.
   */
  ImmutableMap<K, V> retainingAll(Iterable<?> keys);

  /**
   * Returns this map with the entries of {@code other}. Where both have a key, it keeps its place,
   * and gets what {@code both} makes of the value here and the value there. A null that it returns
   * is stored like any value. O(m log n), for an argument of m.
   */
  default ImmutableMap<K, V> merging(Map<? extends K, ? extends V> other, BinaryOperator<V> both) {
    return MapUpdates.<K, V, Builder<K, V>>merge(toBuilder(), other, both).build();
  }

  /**
   * Returns the keys, in order. O(1). The set keeps the values alive; {@code copyOf} lets them go.
   */
  @Override
  ImmutableSet<K> keySet();

  /** Returns the values, in order. O(1). It equals only the values of this same map instance. */
  @Override
  ImmutableCollection<V> values();

  /** Returns the entries, in order. O(1). */
  @Override
  ImmutableSet<Map.Entry<K, V>> entrySet();

  /** Returns a builder that starts with these entries. O(1). */
  Builder<K, V> toBuilder();

  /**
   * Returns what {@code newer} adds, removes and changes, at the cost of {@link ImmutableSet#diff}.
   */
  Diff<K, V> diff(ImmutableMap<K, ? extends V> newer);

  /** What changed between two versions of a map. */
  sealed interface Diff<K extends @Nullable Object, V extends @Nullable Object>
      permits Diffs.BaseMapDiff {
    /** Returns the entries whose keys only the newer map holds, in its order. */
    ImmutableMap<K, V> added();

    /** Returns the entries whose keys only the older map holds, in its order. */
    ImmutableMap<K, V> removed();

    /** Returns the keys whose two values are not equal, in the older map's order. */
    ImmutableMap<K, ValueChange<V>> changed();

    /** Whether nothing changed. */
    default boolean isEmpty() {
      return added().isEmpty() && removed().isEmpty() && changed().isEmpty();
    }
  }

  /** A mutable, insertion-ordered map that builds immutable ones. Its iterators are fail-fast. */
  sealed interface Builder<K extends @Nullable Object, V extends @Nullable Object> extends Map<K, V>
      permits MapBuilder {
    /** Puts {@code value} for {@code key}, replacing any other, and returns this builder. */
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

    /** Puts the entries of {@code map}, or none if one fails, and returns this builder. */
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

    /** Returns the current entries, at the cost of what changed since the last build. */
    @CheckReturnValue
    ImmutableMap<K, V> build();
  }
}
