package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.multimap.BaseListMultimap;
import dev.firn.internal.multimap.ListMultimapBuilder;
import dev.firn.internal.multimap.MultimapFactory;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A map from each key to a list of values, which nobody can change. A key's values keep their
 * order, and may repeat. Choose it in place of a map of lists: an absent key gives an empty list.
 *
 * <pre>{@code
 * ImmutableListMultimap<String, Integer> rolls = ImmutableListMultimap.of("Ada", 6);
 * System.out.println(rolls.putting("Ada", 6)); // {Ada=[6, 6]}
 * }</pre>
 *
 * <p>See {@link ImmutableMultimap} for what the two kinds share.
 *
 * <p>Updates take O(log n) and share structure, and one that changes nothing returns the same
 * instance. Removing a value takes time in proportion to the list of its key.
 */
@CheckReturnValue
public sealed interface ImmutableListMultimap<
        K extends @Nullable Object, V extends @Nullable Object>
    extends ImmutableMultimap<K, V> permits BaseListMultimap {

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

  /** Returns the values of {@code key}, in order: an empty list if it is absent. */
  @Override
  ImmutableList<V> get(@Nullable Object key);

  /** Returns each key with its list, which is never empty. O(1). */
  @Override
  ImmutableMap<K, ImmutableList<V>> asMap();

  /** Returns a list multimap from each value to its keys. O(n). */
  @Override
  ImmutableListMultimap<V, K> inverse();

  @Override
  ImmutableListMultimap<K, V> filterKeys(Predicate<? super K> predicate);

  @Override
  <R extends @Nullable Object> ImmutableListMultimap<K, R> mapValues(
      BiFunction<? super K, ? super V, ? extends R> transform);

  /** Returns this multimap with {@code value} after the others of {@code key}. */
  ImmutableListMultimap<K, V> putting(K key, V value);

  /** Returns this multimap with {@code values} after the others of {@code key}. */
  ImmutableListMultimap<K, V> puttingAll(K key, Iterable<? extends V> values);

  /** Returns this multimap without the first such pair. */
  ImmutableListMultimap<K, V> removing(@Nullable Object key, @Nullable Object value);

  /** Returns this multimap without {@code key} and all its values. */
  ImmutableListMultimap<K, V> removingKey(@Nullable Object key);

  /** Returns this multimap without the pairs that match. O(n). */
  ImmutableListMultimap<K, V> removingIf(BiPredicate<? super K, ? super V> predicate);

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

    /** Removes the first such pair, and returns whether there was one. */
    @CanIgnoreReturnValue
    boolean remove(@Nullable Object key, @Nullable Object value);

    /** Removes {@code key} with all its values, and returns whether it had any. */
    @CanIgnoreReturnValue
    boolean removeKey(@Nullable Object key);

    /** Returns the pairs so far, as a value that nothing done to this builder can reach. */
    @CheckReturnValue
    ImmutableListMultimap<K, V> build();
  }
}
