package dev.firn.internal.multimap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A multimap of lists. */
public abstract sealed class BaseListMultimap<
        K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMultimap<K, V, ImmutableList<V>, BaseListMultimap<K, V>>
    implements ImmutableListMultimap<K, V> permits MappedListMultimap, SerialListMultimap {
  BaseListMultimap() {}

  @Override
  BaseListMultimap<K, V> make(ImmutableMap<K, ImmutableList<V>> map, int size) {
    return new MappedListMultimap<K, V>(map, size);
  }

  @Override
  public ImmutableList<V> get(@Nullable Object key) {
    return asMap().getOrDefault(key, ImmutableList.<V>of());
  }

  @Override
  Class<?> groupType() {
    return ImmutableList.class;
  }

  @Override
  ImmutableList<V> none() {
    return ImmutableList.of();
  }

  @Override
  ImmutableList<V> with(ImmutableList<V> group, V value) {
    return group.adding(value);
  }

  @Override
  ImmutableList<V> withAll(ImmutableList<V> group, Iterable<? extends V> values) {
    return group.addingAll(values);
  }

  @Override
  ImmutableList<V> without(ImmutableList<V> group, @Nullable Object value) {
    return group.removing(value);
  }

  @Override
  ImmutableList<V> withoutMatches(ImmutableList<V> group, Predicate<V> predicate) {
    return group.removingIf(predicate);
  }

  @Override
  public ImmutableListMultimap<V, K> inverse() {
    return cast(inverted());
  }

  @Override
  public <R extends @Nullable Object> ImmutableListMultimap<K, R> mapValues(
      BiFunction<? super K, ? super V, ? extends R> transform) {
    return cast(mapped(cast(transform)));
  }

  @Override
  public Builder<K, V> toBuilder() {
    return new ListMultimapBuilder<>(this);
  }

  Object writeReplace() {
    return new SerialListMultimap<K, V>(asMap(), null);
  }
}
