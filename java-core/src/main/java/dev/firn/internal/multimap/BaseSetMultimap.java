package dev.firn.internal.multimap;

import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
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
  public ImmutableSetMultimap<V, K> inverse() {
    Builder<V, K> inverse = ImmutableSetMultimap.builder();
    forEach((key, value) -> inverse.append(value, key));
    return inverse.build();
  }

  @Override
  public Builder<K, V> toBuilder() {
    return new SetMultimapBuilder<>(this);
  }

  Object writeReplace() {
    return new SerialSetMultimap<K, V>(asMap(), null);
  }
}
