package dev.firn;

import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the insertion-ordered and the sorted map do alike: their values and entries. */
abstract class CommonImmutableMap<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMap<K, V> {
  private static final long serialVersionUID = 1;

  abstract Iterator<V> valueIterator();

  abstract Iterator<Map.Entry<K, V>> entryIterator();

  /** Returns the stored key that this map takes for {@code key}, with its value, or null. */
  abstract Map.@Nullable Entry<K, V> entryOf(@Nullable Object key);

  abstract CommonImmutableMap<K, V> without(@Nullable Object key);

  @Override
  public final ImmutableCollection<V> values() {
    return new ValueCollection<>(this);
  }

  @Override
  public final ImmutableSet<Map.Entry<K, V>> entrySet() {
    return new EntrySet<Map.Entry<K, V>>(this, null);
  }
}
