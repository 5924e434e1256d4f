package dev.firn.internal.hashed;

import dev.firn.ImmutableCollection;
import dev.firn.ImmutableSet;
import dev.firn.internal.common.CommonMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the maps that hold a structure of their own do alike: their values and entries. */
public abstract sealed class CommonImmutableMap<
        K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMap<K, V>
    permits BaseMap, dev.firn.internal.sorted.BaseSortedMap, dev.firn.internal.longmap.BaseLongMap {

  protected CommonImmutableMap() {}

  protected abstract Iterator<V> valueIterator();

  protected abstract Iterator<Map.Entry<K, V>> entryIterator();

  /** Returns the stored key that this map takes for {@code key}, with its value, or null. */
  protected abstract Map.@Nullable Entry<K, V> entryOf(@Nullable Object key);

  protected abstract CommonImmutableMap<K, V> without(@Nullable Object key);

  @Override
  public final ImmutableCollection<V> values() {
    return new ValueCollection<>(this);
  }

  @Override
  public final ImmutableSet<Map.Entry<K, V>> entrySet() {
    return new EntrySet<Map.Entry<K, V>>(this, null);
  }

  /** Returns the keys, for a map whose structure cannot serve as a set. */
  protected final ImmutableSet<K> keysThroughMap() {
    return new KeySet<K>(this, null);
  }

  /**
   * Whether {@code keys} came from {@link #keysThroughMap} of some map, and has not been updated
   * since.
   */
  protected static boolean isKeysThroughMap(Object keys) {
    return keys instanceof KeySet<?> set && set.isWhole();
  }
}
