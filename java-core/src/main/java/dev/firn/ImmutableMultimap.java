package dev.firn;

import com.google.errorprone.annotations.CheckReturnValue;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A map from each key to one or more values, which nobody can change.
 *
 * <pre>{@code
 * ImmutableMultimap<String, Integer> rolls = ImmutableListMultimap.of("Ada", 6, "Ada", 2);
 * System.out.println(rolls.get("Ada") + " " + rolls.get("Bo")); // [6, 2] []
 * }</pre>
 *
 * <p>Choose it where either an {@link ImmutableListMultimap} or an {@link ImmutableSetMultimap}
 * will do; those two have the factories and the updates. See {@link ImmutableCollection} for the
 * promises.
 *
 * <p>Keys are in insertion order, and removing a key's last value removes the key. It is no {@link
 * Map}: {@link #asMap} gives one. Two multimaps are equal if they are of one kind and those maps
 * are equal.
 */
@CheckReturnValue
public sealed interface ImmutableMultimap<K extends @Nullable Object, V extends @Nullable Object>
    permits ImmutableListMultimap, ImmutableSetMultimap {
  /** Returns the number of pairs. */
  int size();

  /** Returns whether there is no pair. */
  boolean isEmpty();

  /** Returns whether there is a pair. */
  default boolean isNotEmpty() {
    return !isEmpty();
  }

  /** Returns the values of {@code key}, which are none if it is absent. */
  ImmutableCollection<V> get(@Nullable Object key);

  /** Returns whether {@code key} has a value. */
  boolean containsKey(@Nullable Object key);

  /** Returns whether some key has {@code value}. O(n). */
  boolean containsValue(@Nullable Object value);

  /** Returns whether {@code value} is among those of {@code key}. */
  boolean containsEntry(@Nullable Object key, @Nullable Object value);

  /** Returns each key with its values, of which there is at least one. O(1). */
  ImmutableMap<K, ? extends ImmutableCollection<V>> asMap();

  /** Returns the keys, each once. O(1). */
  ImmutableSet<K> keySet();

  /** Returns the values, key by key. O(n). */
  ImmutableList<V> values();

  /** Returns the pairs, key by key. O(n). */
  ImmutableList<Map.Entry<K, V>> entries();

  /** Passes each pair to {@code action}, key by key. */
  void forEach(BiConsumer<? super K, ? super V> action);

  /** Returns a multimap of this kind from each value to its keys. O(n). */
  ImmutableMultimap<V, K> inverse();

  /** Returns the keys that match, with their values; or this multimap, if all do. */
  ImmutableMultimap<K, V> filterKeys(Predicate<? super K> predicate);

  /**
   * Returns a multimap of this kind, with what {@code transform} makes of each key and value in
   * place of that value; or this multimap, if no value changes.
   */
  <R extends @Nullable Object> ImmutableMultimap<K, R> mapValues(
      BiFunction<? super K, ? super V, ? extends R> transform);
}
