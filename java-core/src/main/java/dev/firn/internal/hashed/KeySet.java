package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.structure.Table;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a map that has no table. It reads from the map, and is hashed only if it is updated.
 */
final class KeySet<K extends @Nullable Object> extends BaseSet<K> implements Serializable {
  private final transient CommonImmutableMap<K, ?> map;

  /** Racy on purpose: a table is safe to publish so, and two threads would make equal ones. */
  private transient @Nullable Table<K, ?> hashed;

  KeySet(CommonImmutableMap<K, ?> map) {
    this.map = map;
  }

  @Override
  Table<K, ?> table() {
    Table<K, ?> table = hashed;
    if (table == null) {
      table = SetFactory.<K>distinct(toArray()).table();
      hashed = table;
    }
    return table;
  }

  @Override
  public int size() {
    return checkConstructed(map).size();
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return checkConstructed(map).containsKey(key);
  }

  @Override
  public Iterator<K> iterator() {
    Iterator<? extends Map.Entry<K, ?>> entries = checkConstructed(map).entryIterator();
    return new ReadOnlyIterator<K>() {
      @Override
      public boolean hasNext() {
        return entries.hasNext();
      }

      @Override
      public K next() {
        return entries.next().getKey();
      }
    };
  }
}
