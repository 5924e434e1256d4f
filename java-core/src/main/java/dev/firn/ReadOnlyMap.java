package dev.firn;

import com.google.errorprone.annotations.CheckReturnValue;
import com.google.errorprone.annotations.DoNotCall;
import dev.firn.internal.common.Refusal;
import dev.firn.internal.ops.MapTransforms;
import dev.firn.internal.view.MapView;
import dev.firn.internal.view.ViewFactory;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import kotlin.jvm.internal.markers.KMappedMarker;
import org.jspecify.annotations.Nullable;

/**
 * A map that you cannot change, though its owner may. Choose it to hand out a map that you go on
 * changing, with no copy, or to take any of Firn's maps: {@link ImmutableMap} is not the parent of
 * the sorted map, the bimap or the long map.
 *
 * <pre>{@code
 * Map<String, Integer> stock = new HashMap<>();
 * ReadOnlyMap<String, Integer> view = ReadOnlyMap.viewOf(stock);
 * stock.put("tea", 2);
 * System.out.println(view); // {tea=2}
 * }</pre>
 *
 * <p>See {@link ReadOnlyCollection} for the promises. {@code null} is an ordinary key and value.
 */
@SuppressWarnings("DoNotCall") // It asks for final methods; being sealed does the same job.
@CheckReturnValue
public sealed interface ReadOnlyMap<K extends @Nullable Object, V extends @Nullable Object>
    extends Map<K, V>, KMappedMarker
    permits ImmutableMap, ImmutableSortedMap, ImmutableBiMap, ImmutableLongMap, MapView {

  /**
   * Returns a live view of {@code source}, or {@code source} itself if it is a Firn value. O(1).
   */
  static <K extends @Nullable Object, V extends @Nullable Object> ReadOnlyMap<K, V> viewOf(
      Map<? extends K, ? extends V> source) {
    return ViewFactory.map(source);
  }

  /**
   * Returns a map of what {@code supplier} gives, in its order, made as in {@link
   * ReadOnlyList#lazy}.
   */
  static <K extends @Nullable Object, V extends @Nullable Object> ReadOnlyMap<K, V> lazy(
      Supplier<? extends Map<? extends K, ? extends V>> supplier) {
    return ViewFactory.lazyMap(supplier);
  }

  /** Returns a live, read-only view of the keys. */
  @Override
  ReadOnlySet<K> keySet();

  /** Returns a live, read-only view of the values. */
  @Override
  ReadOnlyCollection<V> values();

  /**
   * Returns a live, read-only view of the entries. Each entry is a snapshot, taken as it is read.
   */
  @Override
  ReadOnlySet<Map.Entry<K, V>> entrySet();

  /** Whether there is an entry. */
  default boolean isNotEmpty() {
    return !isEmpty();
  }

  /**
   * Returns the value of {@code key}, which may be null.
   *
   * @throws NoSuchElementException if the key is absent, and names it
   */
  default V getValue(K key) {
    return MapTransforms.<K, V>getValue(this, key);
  }

  /**
   * Returns the keys, each with what {@code transform} makes of it and its value. An {@code
   * ImmutableMap} returns itself if no value changes.
   */
  default <R extends @Nullable Object> ImmutableMap<K, R> mapValues(
      BiFunction<? super K, ? super V, ? extends R> transform) {
    return MapTransforms.<K, V, R>mapValues(this, transform);
  }

  /**
   * Returns the values, each under the key that {@code transform} makes of its key and itself. A
   * repeated key keeps its first place and its last value.
   */
  default <R extends @Nullable Object> ImmutableMap<R, V> mapKeys(
      BiFunction<? super K, ? super V, ? extends R> transform) {
    return MapTransforms.<K, V, R>mapKeys(this, transform);
  }

  /** Returns the entries that match. An {@code ImmutableMap} returns itself if all do. */
  default ImmutableMap<K, V> filter(BiPredicate<? super K, ? super V> predicate) {
    return MapTransforms.<K, V>filter(this, predicate);
  }

  /** Like {@link #filter}, by key. */
  default ImmutableMap<K, V> filterKeys(Predicate<? super K> predicate) {
    return MapTransforms.<K, V>filterKeys(this, predicate);
  }

  /** Like {@link #filter}, by value. */
  default ImmutableMap<K, V> filterValues(Predicate<? super V> predicate) {
    return MapTransforms.<K, V>filterValues(this, predicate);
  }

  // The mutators of java.util

  /**
   * Always throws.
   *
   * @deprecated Use {@code putting(key, value)} on an immutable map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default V put(K key, V value) {
    throw Refusal.of(this, "putting(key, value)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code puttingAll(map)} on an immutable map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default void putAll(Map<? extends K, ? extends V> map) {
    throw Refusal.of(this, "puttingAll(map)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code toBuilder().putIfAbsent(key, value)}, then {@code build()}, on an
   *     immutable map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default V putIfAbsent(K key, V value) {
    throw Refusal.of(this, "toBuilder().putIfAbsent(key, value)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code removing(key)} on an immutable map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default V remove(@Nullable Object key) {
    throw Refusal.of(this, "removing(key)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code removing(key, value)} on an immutable map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default boolean remove(@Nullable Object key, @Nullable Object value) {
    throw Refusal.of(this, "removing(key, value)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code toBuilder().replace(key, value)}, then {@code build()}, on an immutable
   *     map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default V replace(K key, V value) {
    throw Refusal.of(this, "toBuilder().replace(key, value)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code toBuilder().replace(key, oldValue, newValue)}, then {@code build()}, on
   *     an immutable map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default boolean replace(K key, V oldValue, V newValue) {
    throw Refusal.of(this, "toBuilder().replace(key, oldValue, newValue)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code toBuilder().replaceAll(function)}, then {@code build()}, on an immutable
   *     map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw Refusal.of(this, "toBuilder().replaceAll(function)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code toBuilder().compute(key, function)}, then {@code build()}, on an
   *     immutable map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    throw Refusal.of(this, "toBuilder().compute(key, function)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code toBuilder().computeIfAbsent(key, function)}, then {@code build()}, on an
   *     immutable map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    throw Refusal.of(this, "toBuilder().computeIfAbsent(key, function)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code toBuilder().computeIfPresent(key, function)}, then {@code build()}, on
   *     an immutable map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    throw Refusal.of(this, "toBuilder().computeIfPresent(key, function)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code toBuilder().merge(key, value, function)}, then {@code build()}, on an
   *     immutable map.
   */
  @Deprecated
  @DoNotCall
  @Override
  default V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    throw Refusal.of(this, "toBuilder().merge(key, value, function)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code of()}, or for a sorted map {@code of(comparator())}.
   */
  @Deprecated
  @DoNotCall
  @Override
  default void clear() {
    throw Refusal.of(this, "of()");
  }
}
