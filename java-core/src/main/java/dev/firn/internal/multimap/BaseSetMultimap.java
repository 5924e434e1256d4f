package dev.firn.internal.multimap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A multimap of sets. */
public abstract sealed class BaseSetMultimap<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMultimap<K, V, ImmutableSet<V>, BaseSetMultimap<K, V>>
    implements ImmutableSetMultimap<K, V> permits MappedSetMultimap, SerialSetMultimap {
  BaseSetMultimap() {}

  @Override
  BaseSetMultimap<K, V> make(ImmutableMap<K, ImmutableSet<V>> map, int size) {
    return new MappedSetMultimap<K, V>(map, size);
  }

  /**
   * It is not shared, since casting a group to two interfaces in turn makes it four times as slow.
   */
  @Override
  public ImmutableSet<V> get(@Nullable Object key) {
    return asMap().getOrDefault(key, ImmutableSet.<V>of());
  }

  @Override
  Class<?> groupType() {
    return ImmutableSet.class;
  }

  @Override
  ImmutableSet<V> none() {
    return ImmutableSet.of();
  }

  @Override
  ImmutableSet<V> with(ImmutableSet<V> group, V value) {
    return group.adding(value);
  }

  @Override
  ImmutableSet<V> withAll(ImmutableSet<V> group, Iterable<? extends V> values) {
    return group.addingAll(values);
  }

  @Override
  ImmutableSet<V> without(ImmutableSet<V> group, @Nullable Object value) {
    return group.removing(value);
  }

  @Override
  ImmutableSet<V> withoutMatches(ImmutableSet<V> group, Predicate<V> predicate) {
    return group.removingIf(predicate);
  }

  @Override
  public ImmutableSetMultimap<V, K> inverse() {
    return cast(inverted());
  }

  @Override
  public <R extends @Nullable Object> ImmutableSetMultimap<K, R> mapValues(
      BiFunction<? super K, ? super V, ? extends R> transform) {
    return cast(mapped(cast(transform)));
  }

  @Override
  public Builder<K, V> toBuilder() {
    return new SetMultimapBuilder<>(this);
  }

  Object writeReplace() {
    return new SerialSetMultimap<K, V>(asMap(), null);
  }
}
