package dev.firn;

import static dev.firn.internal.Checks.constructed;

import dev.firn.internal.hash.Table;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entries of an immutable map. It reads from the map, and is hashed only if it is updated. */
final class MapEntries<K extends @Nullable Object, V extends @Nullable Object>
    extends PersistentSet<Map.Entry<K, V>> implements Serializable {
  private final transient BaseImmutableMap<K, V> map;

  /** Racy on purpose: a table is safe to publish so, and two threads would make equal ones. */
  private transient @Nullable Table<Map.Entry<K, V>, ?> hashed;

  MapEntries(BaseImmutableMap<K, V> map) {
    this.map = map;
  }

  @Override
  Table<Map.Entry<K, V>, ?> table() {
    Table<Map.Entry<K, V>, ?> table = hashed;
    if (table == null) {
      table = HashedSet.<Map.Entry<K, V>>distinct(toArray()).table();
      hashed = table;
    }
    return table;
  }

  @Override
  public int size() {
    return constructed(map).size();
  }

  @Override
  public boolean contains(@Nullable Object entry) {
    return Membership.containsEntry(constructed(map), entry);
  }

  @Override
  public Iterator<Map.Entry<K, V>> iterator() {
    return constructed(map).entryIterator();
  }
}
