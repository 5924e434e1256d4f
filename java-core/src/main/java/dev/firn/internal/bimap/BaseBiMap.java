package dev.firn.internal.bimap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.internal.Slots;
import dev.firn.internal.common.CommonMap;
import dev.firn.internal.common.Membership;
import dev.firn.internal.common.Sharing;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A map, and its inverse in the same order and with the same instances. */
public abstract sealed class BaseBiMap<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMap<K, V> implements ImmutableBiMap<K, V> permits PairedBiMap, SerialBiMap {
  BaseBiMap() {}

  abstract ImmutableMap<K, V> map();

  @Override
  public abstract BaseBiMap<V, K> inverse();

  static IllegalArgumentException taken(
      @Nullable Object value, @Nullable Object holder, @Nullable Object key) {
    return new IllegalArgumentException(
        "The value "
            + value
            + " belongs to the key "
            + holder
            + ", so the key "
            + key
            + " cannot have it: use forcePutting to move it");
  }

  @Override
  public int size() {
    return map().size();
  }

  @Override
  protected @Nullable Object find(@Nullable Object key, @Nullable Object absent) {
    return map().getOrDefault(key, cast(absent));
  }

  @Override
  protected boolean allUnshared(Map<?, ?> other, Predicate<Map.Entry<K, V>> test) {
    return Sharing.<K, V>allUnshared(
        map(), other instanceof BaseBiMap<?, ?> that ? that.map() : other, test);
  }

  @Override
  public ImmutableSet<K> keySet() {
    return map().keySet();
  }

  @Override
  public ImmutableSet<V> values() {
    return inverse().keySet();
  }

  @Override
  public ImmutableSet<Map.Entry<K, V>> entrySet() {
    return map().entrySet();
  }

  @Override
  public ImmutableBiMap<K, V> putting(K key, V value) {
    Object holder = inverse().find(value, Slots.ABSENT);
    if (holder == Slots.ABSENT) {
      BaseBiMap<K, V> rest = removing(key);
      return new PairedBiMap<K, V>(
          rest.map().putting(key, value), rest.inverse().map().putting(value, key));
    }
    if (!Objects.equals(key, holder)) {
      throw taken(value, holder, key);
    }
    return this;
  }

  @Override
  public ImmutableBiMap<K, V> forcePutting(K key, V value) {
    return Membership.containsEntry(this, key, value)
        ? this
        : inverse().removing(value).inverse().putting(key, value);
  }

  @Override
  public BaseBiMap<K, V> removing(@Nullable Object key) {
    Object value = find(key, Slots.ABSENT);
    return value == Slots.ABSENT
        ? this
        : new PairedBiMap<K, V>(map().removing(key), inverse().map().removing(value));
  }

  @Override
  public ImmutableBiMap<K, V> removingAll(Iterable<?> keys) {
    return reducedTo(map().removingAll(keys));
  }

  @Override
  public ImmutableBiMap<K, V> retainingAll(Iterable<?> keys) {
    return reducedTo(map().retainingAll(keys));
  }

  /** Returns the bimap of {@code rest}, which removals have made of {@link #map}. */
  private ImmutableBiMap<K, V> reducedTo(ImmutableMap<K, V> rest) {
    if (rest.size() == size()) {
      return this;
    }
    return rest.size() <= size() / 2
        ? BiMapFactory.<K, V>flatCopyOf(rest)
        : new PairedBiMap<K, V>(
            rest, inverse().map().removingAll(map().diff(rest).removed().values()));
  }

  @Override
  public Builder<K, V> toBuilder() {
    return new BiMapBuilder<>(this);
  }

  /**
   * Both maps are written, since each must see for itself that its keys can be found after a cycle.
   */
  Object writeReplace() {
    return new SerialBiMap<K, V>(ImmutableList.of(map(), inverse().map()), null);
  }
}
