package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.multimap.BaseListMultimap;
import dev.firn.internal.multimap.ListMultimapBuilder;
import dev.firn.internal.multimap.MultimapFactory;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A map from each key to a list of values, which nobody can change. A key's values keep their
 * order, and may repeat. Keys are in insertion order, and a key goes with its last value. See
 * {@link ImmutableCollection} for the promises.
 *
 * <p>It is no {@link Map}: {@link #asMap} gives one. Two of this type are equal if those maps are.
 * Updates take O(log n) and share structure, and one that changes nothing returns the same
 * instance. Removing a value takes time in proportion to the list of its key.
 */
@CheckReturnValue
public sealed interface ImmutableListMultimap<
        K extends @Nullable Object, V extends @Nullable Object>
    permits BaseListMultimap {

  /** Returns the empty multimap. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableListMultimap<K, V> of() {
    return MultimapFactory.<K, V>emptyListMultimap();
  }

  /** Returns a multimap of one pair. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableListMultimap<K, V> of(
      K k1, V v1) {
    return ImmutableListMultimap.<K, V>builder().append(k1, v1).build();
  }

  /** Returns a multimap of two pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableListMultimap<K, V> of(
      K k1, V v1, K k2, V v2) {
    return ImmutableListMultimap.<K, V>builder().append(k1, v1).append(k2, v2).build();
  }

  /** Returns a multimap of three pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableListMultimap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3) {
    return ImmutableListMultimap.<K, V>builder()
        .append(k1, v1)
        .append(k2, v2)
        .append(k3, v3)
        .build();
  }

  /** Returns a multimap of four pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableListMultimap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return ImmutableListMultimap.<K, V>builder()
        .append(k1, v1)
        .append(k2, v2)
        .append(k3, v3)
        .append(k4, v4)
        .build();
  }

  /** Returns a multimap of five pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableListMultimap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return ImmutableListMultimap.<K, V>builder()
        .append(k1, v1)
        .append(k2, v2)
        .append(k3, v3)
        .append(k4, v4)
        .append(k5, v5)
        .build();
  }

  /** Returns a multimap of each key with its values. A key that has none is left out. */
  static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableListMultimap<K, V> copyOf(Map<? extends K, ? extends Iterable<? extends V>> map) {
    Builder<K, V> builder = builder();
    checkNotNull(map, "map").forEach((key, values) -> builder.appendAll(key, values));
    return builder.build();
  }

  /** Returns a multimap of the pairs in {@code entries}. */
  static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableListMultimap<K, V> copyOf(
          Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    Builder<K, V> builder = builder();
    checkNotNull(entries, "entries")
        .forEach(entry -> builder.append(checkNotNull(entry, "entry").getKey(), entry.getValue()));
    return builder.build();
  }

  /** Returns an empty builder. */
  static <K extends @Nullable Object, V extends @Nullable Object> Builder<K, V> builder() {
    return ImmutableListMultimap.<K, V>of().toBuilder();
  }

  /** Returns a collector of one pair for each item, in the order of the stream. */
  static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, ImmutableListMultimap<K, V>> collector(
          Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
    checkNotNull(keyOf, "keyOf");
    checkNotNull(valueOf, "valueOf");
    return Collector.<T, Builder<K, V>, ImmutableListMultimap<K, V>>of(
        ImmutableListMultimap::builder,
        (builder, item) -> builder.append(keyOf.apply(item), valueOf.apply(item)),
        (left, right) -> left.appendAll(right.build()),
        Builder::build);
  }

  /** Returns the number of pairs. */
  int size();

  /** Returns whether there is no pair. */
  boolean isEmpty();

  /** Returns the values of {@code key}, which are none if it is absent. */
  ImmutableList<V> get(@Nullable Object key);

  /** Returns whether {@code key} has a value. */
  boolean containsKey(@Nullable Object key);

  /** Returns whether {@code value} is among those of {@code key}. */
  boolean containsEntry(@Nullable Object key, @Nullable Object value);

  /** Returns each key with its values, of which there is at least one. O(1). */
  ImmutableMap<K, ImmutableList<V>> asMap();

  /** Returns the keys, each once. O(1). */
  ImmutableSet<K> keySet();

  /** Returns the values, key by key. O(n). */
  ImmutableList<V> values();

  /** Returns the pairs, key by key. O(n). */
  ImmutableList<Map.Entry<K, V>> entries();

  /** Passes each pair to {@code action}, key by key. */
  void forEach(BiConsumer<? super K, ? super V> action);

  /** Returns a multimap from each value to its keys. O(n). */
  ImmutableListMultimap<V, K> inverse();

  /** Returns this multimap with {@code value} after the others of {@code key}. */
  ImmutableListMultimap<K, V> putting(K key, V value);

  /** Returns this multimap with {@code values} after the others of {@code key}. */
  ImmutableListMultimap<K, V> puttingAll(K key, Iterable<? extends V> values);

  /** Returns this multimap without the first such pair. */
  ImmutableListMultimap<K, V> removing(@Nullable Object key, @Nullable Object value);

  /** Returns this multimap without {@code key} and all its values. */
  ImmutableListMultimap<K, V> removingKey(@Nullable Object key);

  /** Returns a builder that starts with these pairs. O(1). */
  Builder<K, V> toBuilder();

  /** Gathers pairs. It can go on after {@link #build}, and belongs to one thread at a time. */
  sealed interface Builder<K extends @Nullable Object, V extends @Nullable Object>
      permits ListMultimapBuilder {
    /** Adds a pair, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<K, V> append(K key, V value);

    /** Adds a pair for each of {@code values}, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<K, V> appendAll(K key, Iterable<? extends V> values);

    /** Adds the pairs of {@code multimap}, and returns this builder. */
    @CanIgnoreReturnValue
    default Builder<K, V> appendAll(ImmutableListMultimap<? extends K, ? extends V> multimap) {
      checkNotNull(multimap, "multimap").asMap().forEach(this::appendAll);
      return this;
    }

    /** Returns the pairs so far, as a value that nothing done to this builder can reach. */
    @CheckReturnValue
    ImmutableListMultimap<K, V> build();
  }
}
