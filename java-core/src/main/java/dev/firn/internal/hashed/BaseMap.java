package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.SerialMap;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.common.Membership;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.flat.FlatTable;
import dev.firn.internal.structure.flat.TableEditor;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An insertion-ordered immutable map, read and updated through a {@link Table}. */
public abstract sealed class BaseMap<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonImmutableMap<K, V> implements ImmutableMap<K, V>
    permits TableMap, SingleMap, ProxyMap {

  /** Protected for deserialization, which calls it on behalf of a proxy. */
  protected BaseMap() {}

  abstract Table<K, V> table();

  /** Whether {@code table} is what {@link #table} gave, unchanged. */
  boolean holds(Table<K, V> table) {
    return table == table();
  }

  /** Returns {@code table} as a map, which is this one if the table is its own. */
  final BaseMap<K, V> with(Table<K, V> table) {
    return holds(table) ? this : TableMap.of(table);
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  protected @Nullable Object find(@Nullable Object key, @Nullable Object absent) {
    return table().find(key, absent);
  }

  @Override
  public ImmutableSet<K> keySet() {
    return TableSet.of(table());
  }

  @Override
  protected Iterator<V> valueIterator() {
    return table().values();
  }

  @Override
  protected Iterator<Map.Entry<K, V>> entryIterator() {
    return table().entries();
  }

  @Override
  protected final boolean allUnshared(Map<?, ?> other, Predicate<Map.Entry<K, V>> test) {
    return (this instanceof TableMap<K, V> && other instanceof TableMap<?, ?> that)
        ? table().allUnshared(that.table(), test)
        : super.allUnshared(other, test);
  }

  @Override
  public final int hashCode() {
    return table() instanceof FlatTable<K, V> flat ? flat.sumOfEntryHashes() : super.hashCode();
  }

  @Override
  public final ImmutableMap<K, V> putting(K key, V value) {
    return with(table().put(key, value));
  }

  @Override
  public final ImmutableMap<K, V> puttingAll(Map<? extends K, ? extends V> map) {
    return isEmpty()
        ? MapFactory.<K, V>copyOf(map)
        : with(TableAlgebra.withEntries(table(), checkNotNull(map, "map")));
  }

  @Override
  public final ImmutableMap<K, V> updating(
      K key, Function<? super @Nullable V, ? extends V> update) {
    return putting(key, checkNotNull(update, "update").apply(cast(get(key))));
  }

  @Override
  protected final Map.@Nullable Entry<K, V> entryOf(@Nullable Object key) {
    return table().entryOf(key);
  }

  @Override
  protected final BaseMap<K, V> without(@Nullable Object key) {
    return with(table().remove(key));
  }

  @Override
  public final ImmutableMap<K, V> removing(@Nullable Object key) {
    return without(key);
  }

  @Override
  public final ImmutableMap<K, V> removingAll(Iterable<?> keys) {
    return with(TableAlgebra.without(table(), checkNotNull(keys, "keys")));
  }

  @Override
  public final ImmutableMap<K, V> retainingAll(Iterable<?> keys) {
    return with(TableAlgebra.within(table(), Membership.toAsk(checkNotNull(keys, "keys"))));
  }

  @Override
  public final <R extends @Nullable Object> ImmutableMap<K, R> mapValues(
      BiFunction<? super K, ? super V, ? extends R> transform) {
    checkNotNull(transform, "transform");
    return cast(
        with(
            TableEditor.<K, V>mapValues(
                table(), (key, value) -> cast(transform.apply(key, value)))));
  }

  @Override
  public final Builder<K, V> toBuilder() {
    return new MapBuilder<>(this);
  }

  @Override
  public final Diff<K, V> diff(ImmutableMap<K, ? extends V> newer) {
    return Diffs.<K, V>ofMaps(this, newer);
  }

  final Object writeReplace() {
    return new SerialMap<>(Pending.of(this));
  }
}
