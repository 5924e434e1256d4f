package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import com.google.errorprone.annotations.DoNotCall;
import dev.firn.internal.Checks;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.common.Membership;
import dev.firn.internal.common.Refusal;
import dev.firn.internal.ops.MapCollectors;
import dev.firn.internal.ops.MapUpdates;
import dev.firn.internal.sorted.BaseSortedMap;
import dev.firn.internal.sorted.SortedMapBuilder;
import dev.firn.internal.sorted.SortedMapFactory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map that nobody can change, in the order of a comparator of its keys. Choose it for ranges,
 * nearest keys or ranks. For look-up alone, choose {@link ImmutableMap}.
 *
 * <pre>{@code
 * ImmutableSortedMap<Integer, String> grades = ImmutableSortedMap.of(50, "C", 70, "B");
 * System.out.println(grades.floorEntry(65)); // 50=C
 * }</pre>
 *
 * <p>See {@link ImmutableCollection} for the promises, and {@link ImmutableSortedSet} for the costs
 * and for what the comparator decides.
 *
 * <p>A factory that is given the same key twice throws {@link IllegalArgumentException} and names
 * it; only when it copies a {@link Map} does the last value win.
 */
@CheckReturnValue
@SuppressWarnings("DoNotCall") // It asks for final methods; being sealed does the same job.
public sealed interface ImmutableSortedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends ReadOnlyMap<K, V>, NavigableMap<K, V> permits BaseSortedMap {
  /** Returns an empty map, in natural order. */
  static <K extends Comparable<? super K>, V extends @Nullable Object>
      ImmutableSortedMap<K, V> of() {
    return ImmutableSortedMap.<K, V>of((Comparator<K>) null);
  }

  /** Returns an empty map, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      @Nullable Comparator<? super K> comparator) {
    return SortedMapFactory.<K, V>empty(comparator);
  }

  /** Returns a map of one entry, in natural order. */
  static <K extends Comparable<? super K>, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      K k1, V v1) {
    return ImmutableSortedMap.<K, V>of((Comparator<K>) null, k1, v1);
  }

  /** Returns a map of one entry, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      @Nullable Comparator<? super K> comparator, K k1, V v1) {
    return SortedMapFactory.<K, V>ofPairs(comparator, k1, v1);
  }

  /** Returns a map of two entries, in natural order. */
  static <K extends Comparable<? super K>, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      K k1, V v1, K k2, V v2) {
    return ImmutableSortedMap.<K, V>of((Comparator<K>) null, k1, v1, k2, v2);
  }

  /** Returns a map of two entries, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      @Nullable Comparator<? super K> comparator, K k1, V v1, K k2, V v2) {
    return SortedMapFactory.<K, V>ofPairs(comparator, k1, v1, k2, v2);
  }

  /** Returns a map of three entries, in natural order. */
  static <K extends Comparable<? super K>, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3) {
    return ImmutableSortedMap.<K, V>of((Comparator<K>) null, k1, v1, k2, v2, k3, v3);
  }

  /** Returns a map of three entries, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      @Nullable Comparator<? super K> comparator, K k1, V v1, K k2, V v2, K k3, V v3) {
    return SortedMapFactory.<K, V>ofPairs(comparator, k1, v1, k2, v2, k3, v3);
  }

  /** Returns a map of four entries, in natural order. */
  static <K extends Comparable<? super K>, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return ImmutableSortedMap.<K, V>of((Comparator<K>) null, k1, v1, k2, v2, k3, v3, k4, v4);
  }

  /** Returns a map of four entries, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      @Nullable Comparator<? super K> comparator, K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return SortedMapFactory.<K, V>ofPairs(comparator, k1, v1, k2, v2, k3, v3, k4, v4);
  }

  /** Returns a map of five entries, in natural order. */
  static <K extends Comparable<? super K>, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return ImmutableSortedMap.<K, V>of(
        (Comparator<K>) null, k1, v1, k2, v2, k3, v3, k4, v4, k5, v5);
  }

  /** Returns a map of five entries, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> of(
      @Nullable Comparator<? super K> comparator,
      K k1,
      V v1,
      K k2,
      V v2,
      K k3,
      V v3,
      K k4,
      V v4,
      K k5,
      V v5) {
    return SortedMapFactory.<K, V>ofPairs(comparator, k1, v1, k2, v2, k3, v3, k4, v4, k5, v5);
  }

  /** Returns a map of {@code entries}, in natural order. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  static <K extends Comparable<? super K>, V extends @Nullable Object>
      ImmutableSortedMap<K, V> ofEntries(Map.Entry<? extends K, ? extends V>... entries) {
    return ImmutableSortedMap.<K, V>ofEntries(null, entries);
  }

  /** Returns a map of {@code entries}, in the order of {@code comparator}. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableSortedMap<K, V> ofEntries(
          @Nullable Comparator<? super K> comparator,
          Map.Entry<? extends K, ? extends V>... entries) {
    return ImmutableSortedMap.<K, V>copyOf(
        comparator, Arrays.asList(checkNotNull(entries, "entries")));
  }

  /**
   * Returns a map of the entries of {@code map}, in natural order. A {@link java.util.SortedMap}
   * keeps its own comparator instead, and an {@code ImmutableSortedMap} is free.
   *
   * @throws ClassCastException if the order is natural and the keys are not {@link Comparable}
   */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> copyOf(
      Map<? extends K, ? extends V> map) {
    return ImmutableSortedMap.<K, V>copyOf(Inputs.<K>orderOf(map), map);
  }

  /** Returns a map of the entries of {@code map}, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> copyOf(
      @Nullable Comparator<? super K> comparator, Map<? extends K, ? extends V> map) {
    return SortedMapFactory.<K, V>copyOf(comparator, map);
  }

  /** Returns a map of {@code entries}, in natural order. */
  static <K extends Comparable<? super K>, V extends @Nullable Object>
      ImmutableSortedMap<K, V> copyOf(
          Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return ImmutableSortedMap.<K, V>copyOf(null, entries);
  }

  /** Returns a map of {@code entries}, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> copyOf(
      @Nullable Comparator<? super K> comparator,
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return SortedMapFactory.<K, V>ofPairs(comparator, Inputs.pairs(entries));
  }

  /** Returns a map of the remaining {@code entries}, in natural order. */
  static <K extends Comparable<? super K>, V extends @Nullable Object>
      ImmutableSortedMap<K, V> copyOf(
          Iterator<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return ImmutableSortedMap.<K, V>copyOf(null, entries);
  }

  /** Returns a map of the remaining {@code entries}, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> copyOf(
      @Nullable Comparator<? super K> comparator,
      Iterator<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return SortedMapFactory.<K, V>ofPairs(
        comparator, Inputs.pairs(Inputs.once(checkNotNull(entries, "entries"))));
  }

  /** Returns a map of {@code entries}, in natural order. */
  static <K extends Comparable<? super K>, V extends @Nullable Object>
      ImmutableSortedMap<K, V> copyOf(
          Stream<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return ImmutableSortedMap.<K, V>copyOf(null, entries);
  }

  /** Returns a map of {@code entries}, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap<K, V> copyOf(
      @Nullable Comparator<? super K> comparator,
      Stream<? extends Map.Entry<? extends K, ? extends V>> entries) {
    return ImmutableSortedMap.<K, V>copyOf(comparator, checkNotNull(entries, "entries").iterator());
  }

  /** Returns an empty builder, in natural order. */
  static <K extends Comparable<? super K>, V extends @Nullable Object> Builder<K, V> builder() {
    return ImmutableSortedMap.<K, V>builder((Comparator<K>) null);
  }

  /** Returns an empty builder, in the order of {@code comparator}. */
  static <K extends @Nullable Object, V extends @Nullable Object> Builder<K, V> builder(
      @Nullable Comparator<? super K> comparator) {
    return SortedMapFactory.<K, V>empty(comparator).toBuilder();
  }

  /**
   * Returns an empty builder, in natural order, that expects {@code expectedSize} entries.
   *
   * @throws IllegalArgumentException if {@code expectedSize} is negative
   */
  static <K extends Comparable<? super K>, V extends @Nullable Object> Builder<K, V> builder(
      int expectedSize) {
    return ImmutableSortedMap.<K, V>builder((Comparator<K>) null, expectedSize);
  }

  /**
   * Returns an empty builder, in the order of {@code comparator}, that expects {@code expectedSize}
   * entries.
   *
   * @throws IllegalArgumentException if {@code expectedSize} is negative
   */
  static <K extends @Nullable Object, V extends @Nullable Object> Builder<K, V> builder(
      @Nullable Comparator<? super K> comparator, int expectedSize) {
    return SortedMapFactory.<K, V>builder(comparator, expectedSize);
  }

  /**
   * Returns a collector into a map, in natural order. On a repeated key it throws {@link
   * IllegalStateException} and names it.
   */
  static <T extends @Nullable Object, K extends Comparable<? super K>, V extends @Nullable Object>
      Collector<T, ?, ImmutableSortedMap<K, V>> collector(
          Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
    return ImmutableSortedMap.<T, K, V>collector(null, keyOf, valueOf);
  }

  /**
   * Returns a collector into a map, in the order of {@code comparator}. On a repeated key it throws
   * {@link IllegalStateException} and names it.
   */
  static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, ImmutableSortedMap<K, V>> collector(
          @Nullable Comparator<? super K> comparator,
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf) {
    return MapCollectors.<T, K, V, Builder<K, V>, ImmutableSortedMap<K, V>>of(
        () -> ImmutableSortedMap.<K, V>builder(comparator), Builder::build, keyOf, valueOf, null);
  }

  /** Returns a collector into a map, in natural order, that merges the values of a repeated key. */
  static <T extends @Nullable Object, K extends Comparable<? super K>, V extends @Nullable Object>
      Collector<T, ?, ImmutableSortedMap<K, V>> collector(
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf,
          BinaryOperator<V> merge) {
    return ImmutableSortedMap.<T, K, V>collector(null, keyOf, valueOf, merge);
  }

  /**
   * Returns a collector into a map, in the order of {@code comparator}, that merges the values of a
   * repeated key.
   */
  static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, ImmutableSortedMap<K, V>> collector(
          @Nullable Comparator<? super K> comparator,
          Function<? super T, ? extends K> keyOf,
          Function<? super T, ? extends V> valueOf,
          BinaryOperator<V> merge) {
    return MapCollectors.<T, K, V, Builder<K, V>, ImmutableSortedMap<K, V>>of(
        () -> ImmutableSortedMap.<K, V>builder(comparator),
        Builder::build,
        keyOf,
        valueOf,
        checkNotNull(merge, "merge"));
  }

  /** Returns this map with {@code value} for {@code key}, as {@link ImmutableMap#putting} does. */
  ImmutableSortedMap<K, V> putting(K key, V value);

  /**
   * Returns this map with the entries of {@code map}, whose values win, at the cost of {@link
   * ImmutableSortedSet#addingAll}.
   */
  ImmutableSortedMap<K, V> puttingAll(Map<? extends K, ? extends V> map);

  /**
   * Returns this map with what {@code update} makes of the value of {@code key}, as {@link
   * ImmutableMap#updating} does.
   */
  ImmutableSortedMap<K, V> updating(K key, Function<? super @Nullable V, ? extends V> update);

  /** Returns this map without {@code key}. */
  ImmutableSortedMap<K, V> removing(@Nullable Object key);

  /**
   * Returns this map without {@code key} if its value equals {@code value}, and otherwise as it is.
   */
  default ImmutableSortedMap<K, V> removing(@Nullable Object key, @Nullable Object value) {
    return Membership.containsEntry(this, key, value) ? removing(key) : this;
  }

  /** Returns this map without {@code keys}, at the cost of {@link ImmutableSortedSet#addingAll}. */
  ImmutableSortedMap<K, V> removingAll(Iterable<?> keys);

  /** Returns this map without the entries that match. O(n). */
  default ImmutableSortedMap<K, V> removingIf(BiPredicate<? super K, ? super V> predicate) {
    return MapUpdates.<K, V, ImmutableSortedMap<K, V>>removingIf(
        this, predicate, this::removingAll, this::retainingAll);
  }

  /**
   * Returns this map, in its order, with only {@code keys}, at the cost of {@link
   * ImmutableSortedSet#retainingAll}.
   */
  ImmutableSortedMap<K, V> retainingAll(Iterable<?> keys);

  /**
   * Returns this map with the entries of {@code other}, and with what {@code both} makes of the two
   * values of a common key, as {@link ImmutableMap#merging} does.
   */
  default ImmutableSortedMap<K, V> merging(
      Map<? extends K, ? extends V> other, BinaryOperator<V> both) {
    return MapUpdates.<K, V, Builder<K, V>>merge(toBuilder(), other, both).build();
  }

  /** Returns a builder that starts with these entries and this comparator. O(1). */
  Builder<K, V> toBuilder();

  /**
   * Returns what {@code newer} adds, removes and changes, at the cost of {@link
   * ImmutableSortedSet#diff}.
   */
  Diff<K, V> diff(ImmutableSortedMap<K, ? extends V> newer);

  /**
   * Returns the entry that has {@code index} others before it.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  Map.Entry<K, V> entryAt(int index);

  /** Returns how many keys come before {@code key}, or -1 if it is absent. */
  default int indexOfKey(@Nullable Object key) {
    return keySet().indexOf(key);
  }

  /** Returns the order of the keys, or null if it is the natural one. */
  @Override
  @Nullable Comparator<? super K> comparator();

  /**
   * Returns the keys, in order. O(1). The set keeps the values alive; {@code copyOf} lets them go.
   */
  @Override
  ImmutableSortedSet<K> keySet();

  /** Returns the values, in order. O(1). It equals only the values of this same map instance. */
  @Override
  ImmutableCollection<V> values();

  /** Returns the entries, in order. O(1). */
  @Override
  ImmutableSet<Map.Entry<K, V>> entrySet();

  /** Returns {@link #keySet}. */
  @Override
  default ImmutableSortedSet<K> navigableKeySet() {
    return keySet();
  }

  /** Returns the keys, last first. O(1). */
  @Override
  default ImmutableSortedSet<K> descendingKeySet() {
    return keySet().descendingSet();
  }

  /** Returns this map with the reverse comparator. O(1). */
  @Override
  ImmutableSortedMap<K, V> descendingMap();

  /**
   * Returns the first key in the comparator's order.
   *
   * @throws java.util.NoSuchElementException if there is none
   */
  @Override
  default K firstKey() {
    return keySet().first();
  }

  /**
   * Returns the last key in the comparator's order.
   *
   * @throws java.util.NoSuchElementException if there is none
   */
  @Override
  default K lastKey() {
    return keySet().last();
  }

  /** Returns the entry of the first key, or null if there is none. */
  @Override
  default Map.@Nullable Entry<K, V> firstEntry() {
    return isEmpty() ? null : entryAt(0);
  }

  /** Returns the entry of the last key, or null if there is none. */
  @Override
  default Map.@Nullable Entry<K, V> lastEntry() {
    return isEmpty() ? null : entryAt(size() - 1);
  }

  /** Returns the entry of the last key before {@code key}, or null. O(log n). */
  @Override
  Map.@Nullable Entry<K, V> lowerEntry(K key);

  /** Returns the last key before {@code key}, or null. O(log n). */
  @Override
  default @Nullable K lowerKey(K key) {
    return keySet().lower(key);
  }

  /** Returns the entry of the last key at or before {@code key}, or null. O(log n). */
  @Override
  Map.@Nullable Entry<K, V> floorEntry(K key);

  /** Returns the last key at or before {@code key}, or null. O(log n). */
  @Override
  default @Nullable K floorKey(K key) {
    return keySet().floor(key);
  }

  /** Returns the entry of the first key at or after {@code key}, or null. O(log n). */
  @Override
  Map.@Nullable Entry<K, V> ceilingEntry(K key);

  /** Returns the first key at or after {@code key}, or null. O(log n). */
  @Override
  default @Nullable K ceilingKey(K key) {
    return keySet().ceiling(key);
  }

  /** Returns the entry of the first key after {@code key}, or null. O(log n). */
  @Override
  Map.@Nullable Entry<K, V> higherEntry(K key);

  /** Returns the first key after {@code key}, or null. O(log n). */
  @Override
  default @Nullable K higherKey(K key) {
    return keySet().higher(key);
  }

  /** Returns the entries before {@code toKey}. O(log n). */
  @Override
  default ImmutableSortedMap<K, V> headMap(K toKey) {
    return headMap(toKey, false);
  }

  /** Returns the entries before {@code toKey}, or up to it if {@code inclusive}. O(log n). */
  @Override
  ImmutableSortedMap<K, V> headMap(K toKey, boolean inclusive);

  /** Returns the entries from {@code fromKey} on. O(log n). */
  @Override
  default ImmutableSortedMap<K, V> tailMap(K fromKey) {
    return tailMap(fromKey, true);
  }

  /** Returns the entries after {@code fromKey}, or from it on if {@code inclusive}. O(log n). */
  @Override
  ImmutableSortedMap<K, V> tailMap(K fromKey, boolean inclusive);

  /**
   * Returns the entries from {@code fromKey} on that are before {@code toKey}. O(log n).
   *
   * @throws IllegalArgumentException if {@code fromKey} comes after {@code toKey}
   */
  @Override
  default ImmutableSortedMap<K, V> subMap(K fromKey, K toKey) {
    return subMap(fromKey, true, toKey, false);
  }

  /**
   * Returns the entries between two bounds, each of which counts if it is inclusive. O(log n).
   *
   * @throws IllegalArgumentException if {@code fromKey} comes after {@code toKey}
   */
  @Override
  ImmutableSortedMap<K, V> subMap(K fromKey, boolean fromInclusive, K toKey, boolean toInclusive);

  /**
   * Always throws.
   *
   * @deprecated Use {@code removing(firstKey())}, unless it is empty.
   */
  @Deprecated
  @DoNotCall
  @Override
  default Map.Entry<K, V> pollFirstEntry() {
    throw Refusal.of(this, "removing(firstKey())");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code removing(lastKey())}, unless it is empty.
   */
  @Deprecated
  @DoNotCall
  @Override
  default Map.Entry<K, V> pollLastEntry() {
    throw Refusal.of(this, "removing(lastKey())");
  }

  // From Java 21 on, these two override the methods of NavigableMap.

  /**
   * Always throws.
   *
   * @deprecated Use {@code putting(key, value)}.
   */
  @Deprecated
  @DoNotCall
  default V putFirst(K key, V value) {
    throw Refusal.of(this, "putting(key, value)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code putting(key, value)}.
   */
  @Deprecated
  @DoNotCall
  default V putLast(K key, V value) {
    throw Refusal.of(this, "putting(key, value)");
  }

  /** What changed between two versions of a sorted map. */
  sealed interface Diff<K extends @Nullable Object, V extends @Nullable Object>
      permits Diffs.BaseSortedMapDiff {
    /** Returns the entries whose keys only the newer map holds, with its comparator. */
    ImmutableSortedMap<K, V> added();

    /** Returns the entries whose keys only the older map holds, with its comparator. */
    ImmutableSortedMap<K, V> removed();

    /** Returns the keys whose two values are not equal, with the older map's comparator. */
    ImmutableSortedMap<K, ValueChange<V>> changed();

    /** Whether nothing changed. */
    default boolean isEmpty() {
      return added().isEmpty() && removed().isEmpty() && changed().isEmpty();
    }
  }

  /**
   * A mutable map, in the order of a comparator, that builds immutable ones. Its iterators are
   * fail-fast.
   */
  sealed interface Builder<K extends @Nullable Object, V extends @Nullable Object> extends Map<K, V>
      permits SortedMapBuilder {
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
    ImmutableSortedMap<K, V> build();
  }
}
