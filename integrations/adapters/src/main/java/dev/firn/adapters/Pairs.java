package dev.firn.adapters;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map for a framework to fill, which keeps every entry that is put, in order. It is for a type
 * whose keys a hashed map would wrongly merge: a multimap, or a map with a comparator.
 */
public final class Pairs<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> {
  private final List<Map.Entry<K, V>> entries = new ArrayList<>();

  /** The framework calls this. */
  public Pairs() {}

  @Override
  public @Nullable V put(K key, V value) {
    entries.add(new SimpleEntry<>(key, value));
    return null;
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Map.Entry<K, V>> iterator() {
        return entries.iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }
}
