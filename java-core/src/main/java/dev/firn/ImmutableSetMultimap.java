package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.multimap.BaseSetMultimap;
import dev.firn.internal.multimap.MultimapFactory;
import dev.firn.internal.multimap.SetMultimapBuilder;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A map from each key to a set of values, which nobody can change. A key's values keep their order,
 * and a pair is held once. Choose it in place of a map of sets, as for tags or the edges of a
 * graph.
 *
 * <pre>{@code
 * ImmutableSetMultimap<String, String> tags = ImmutableSetMultimap.of("tea", "hot");
 * System.out.println(tags.putting("tea", "hot").inverse()); // {hot=[tea]}
 * }</pre>
 *
 * <p>See {@link ImmutableMultimap} for what the two kinds share.
 *
 * <p>Updates take O(log n) and share structure, and one that changes nothing returns the same
 * instance.
 */
@CheckReturnValue
public sealed interface ImmutableSetMultimap<K extends @Nullable Object, V extends @Nullable Object>
    extends ImmutableMultimap<K, V> permits BaseSetMultimap {

  /** Returns the empty multimap. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSetMultimap<K, V> of() {
    return MultimapFactory.<K, V>emptySetMultimap();
  }

  /** Returns a multimap of one pair. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSetMultimap<K, V> of(
      K k1, V v1) {
    return ImmutableSetMultimap.<K, V>builder().append(k1, v1).build();
  }

  /** Returns a multimap of two pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSetMultimap<K, V> of(
      K k1, V v1, K k2, V v2) {
    return ImmutableSetMultimap.<K, V>builder().append(k1, v1).append(k2, v2).build();
  }

  /** Returns a multimap of three pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSetMultimap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3) {
    return ImmutableSetMultimap.<K, V>builder()
        .append(k1, v1)
        .append(k2, v2)
        .append(k3, v3)
        .build();
  }

  /** Returns a multimap of four pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSetMultimap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return ImmutableSetMultimap.<K, V>builder()
        .append(k1, v1)
        .append(k2, v2)
        .append(k3, v3)
        .append(k4, v4)
        .build();
  }

  /** Returns a multimap of five pairs. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSetMultimap<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return ImmutableSetMultimap.<K, V>builder()
        .append(k1, v1)
        .append(k2, v2)
        .append(k3, v3)
        .append(k4, v4)
        .append(k5, v5)
        .build();
  }

  /** Returns a multimap of each key with its values. A key that has none is left out. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSetMultimap<K, V> copyOf(
      Map<? extends K, ? extends Iterable<? extends V>> map) {
    Builder<K, V> builder = builder();
    checkNotNull(map, "map").forEach((key, values) -> builder.appendAll(key, values));
    return builder.build();
  }

  /** Returns a multimap of the pairs in {@code entries}. */
  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSetMultimap<K, V> copyOf(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    Builder<K, V> builder = builder();
    checkNotNull(entries, "entries")
        .forEach(entry -> builder.append(checkNotNull(entry, "entry").getKey(), entry.getValue()));
    return builder.build();
  }

  /** Returns an empty builder. */
  static <K extends @Nullable Object, V extends @Nullable Object> Builder<K, V> builder() {
    return ImmutableSetMultimap.<K, V>of().toBuilder();
  }

  /** Returns a collector of one pair for each item, in the order of the stream. */
  static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, ImmutableSetMultimap<K, V>> collector(
          Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
    checkNotNull(keyOf, "keyOf");
    checkNotNull(valueOf, "valueOf");
    return Collector.<T, Builder<K, V>, ImmutableSetMultimap<K, V>>of(
        ImmutableSetMultimap::builder,
        (builder, item) -> builder.append(keyOf.apply(item), valueOf.apply(item)),
        (left, right) -> left.appendAll(right.build()),
        Builder::build);
  }

  /** Returns the values of {@code key}, in order: an empty set if it is absent. */
  @Override
  ImmutableSet<V> get(@Nullable Object key);

  /** Returns each key with its set, which is never empty. O(1). */
  @Override
  ImmutableMap<K, ImmutableSet<V>> asMap();

  /** Returns a set multimap from each value to its keys. O(n). */
  @Override
  ImmutableSetMultimap<V, K> inverse();

  @Override
  ImmutableSetMultimap<K, V> filterKeys(Predicate<? super K> predicate);

  /** {@inheritDoc} Of equal results for one key, the first is kept. */
  @Override
  <R extends @Nullable Object> ImmutableSetMultimap<K, R> mapValues(
      BiFunction<? super K, ? super V, ? extends R> transform);

  /** Returns this multimap with {@code value} after the others of {@code key}. */
  ImmutableSetMultimap<K, V> putting(K key, V value);

  /** Returns this multimap with {@code values} after the others of {@code key}. */
  ImmutableSetMultimap<K, V> puttingAll(K key, Iterable<? extends V> values);

  /** Returns this multimap without that pair. */
  ImmutableSetMultimap<K, V> removing(@Nullable Object key, @Nullable Object value);

  /** Returns this multimap without {@code key} and all its values. */
  ImmutableSetMultimap<K, V> removingKey(@Nullable Object key);

  /** Returns this multimap without the pairs that match. O(n). */
  ImmutableSetMultimap<K, V> removingIf(BiPredicate<? super K, ? super V> predicate);

  /** Returns a builder that starts with these pairs. O(1). */
  Builder<K, V> toBuilder();

  /** Gathers pairs. It can go on after {@link #build}, and belongs to one thread at a time. */
  sealed interface Builder<K extends @Nullable Object, V extends @Nullable Object>
      permits SetMultimapBuilder {
    /** Adds a pair, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<K, V> append(K key, V value);

    /** Adds a pair for each of {@code values}, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<K, V> appendAll(K key, Iterable<? extends V> values);

    /** Adds the pairs of {@code multimap}, and returns this builder. */
    @CanIgnoreReturnValue
    default Builder<K, V> appendAll(ImmutableSetMultimap<? extends K, ? extends V> multimap) {
      checkNotNull(multimap, "multimap").asMap().forEach(this::appendAll);
      return this;
    }

    /** Removes such a pair, and returns whether there was one. */
    @CanIgnoreReturnValue
    boolean remove(@Nullable Object key, @Nullable Object value);

    /** Removes {@code key} with all its values, and returns whether it had any. */
    @CanIgnoreReturnValue
    boolean removeKey(@Nullable Object key);

    /** Returns the pairs so far, as a value that nothing done to this builder can reach. */
    @CheckReturnValue
    ImmutableSetMultimap<K, V> build();
  }
}
