package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkConstructed;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableSet;
import dev.firn.internal.ArrayIterator;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Keys;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.flat.FlatTable;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map of one entry, which is common enough to be worth keeping without a table. Its key is never
 * null.
 */
final class SingleMap<K extends @Nullable Object, V extends @Nullable Object> extends BaseMap<K, V>
    implements Serializable {
  private final transient K key;
  private final transient V value;

  private SingleMap(K key, V value) {
    this.key = key;
    this.value = value;
  }

  static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> holding(
      K key, V value) {
    return key != null ? new SingleMap<K, V>(key, value) : TableMap.<K, V>ofNullKey(value);
  }

  private K key() {
    return cast(checkConstructed(key));
  }

  @Override
  Table<K, V> table() {
    return FlatTable.<K, V>empty(true).put(key(), value);
  }

  @Override
  boolean holds(Table<K, V> table) {
    return table.size() == 1
        && Slots.same(table.keys().next(), key())
        && Slots.same(table.values().next(), value);
  }

  @Override
  public int size() {
    checkConstructed(key);
    return 1;
  }

  @Override
  protected @Nullable Object find(@Nullable Object candidate, @Nullable Object absent) {
    return Keys.equal(candidate, key()) ? value : absent;
  }

  @Override
  public ImmutableSet<K> keySet() {
    return SingleSet.<K>holding(key());
  }

  @Override
  protected Iterator<V> valueIterator() {
    checkConstructed(key);
    return ArrayIterator.<V>of(value);
  }

  @Override
  protected Iterator<Map.Entry<K, V>> entryIterator() {
    return ArrayIterator.<Map.Entry<K, V>>of(new FixedEntry<>(key(), value));
  }
}
