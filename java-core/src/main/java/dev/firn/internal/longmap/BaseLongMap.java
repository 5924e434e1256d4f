package dev.firn.internal.longmap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableSet;
import dev.firn.internal.Checks;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.hashed.CommonImmutableMap;
import dev.firn.internal.structure.radix.LongTrie;
import dev.firn.internal.structure.radix.LongTrieIterator;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A trie, as a map. */
public abstract sealed class BaseLongMap<V extends @Nullable Object>
    extends CommonImmutableMap<Long, V> implements ImmutableLongMap<V>
    permits TrieLongMap, SerialLongMap {
  BaseLongMap() {}

  abstract LongTrie trie();

  @Override
  public @Nullable V get(long key) {
    return cast(trie().find(key, null));
  }

  @Override
  public boolean containsKey(long key) {
    return trie().find(key, Slots.ABSENT) != Slots.ABSENT;
  }

  @Override
  protected @Nullable Object find(@Nullable Object key, @Nullable Object absent) {
    LongTrie root = trie();
    return key instanceof Long number ? root.find(number, absent) : absent;
  }

  @Override
  public BaseLongMap<V> putting(long key, V value) {
    if (isEmpty()) {
      return new TrieLongMap<V>(LongTrie.of(key, value), 1);
    }
    long nearest = trie().nearest(key);
    LongTrie updated = trie().put(key, value, nearest);
    return updated == trie()
        ? this
        : new TrieLongMap<V>(updated, Checks.grown(size(), nearest == key ? 0 : 1));
  }

  @Override
  public BaseLongMap<V> removing(long key) {
    return containsKey(key) ? new TrieLongMap<V>(trie().remove(key), size() - 1) : this;
  }

  @Override
  protected BaseLongMap<V> without(@Nullable Object key) {
    return key instanceof Long number ? removing(number) : this;
  }

  @Override
  protected Map.@Nullable Entry<Long, V> entryOf(@Nullable Object key) {
    Object value = find(key, Slots.ABSENT);
    return value == Slots.ABSENT ? null : new FixedEntry<Long, V>(cast(key), cast(value));
  }

  @Override
  protected Iterator<V> valueIterator() {
    return new LongTrieIterator<>(trie(), false);
  }

  @Override
  protected Iterator<Map.Entry<Long, V>> entryIterator() {
    return new LongTrieIterator<>(trie(), true);
  }

  @Override
  public ImmutableSet<Long> keySet() {
    return keysThroughMap();
  }

  @Override
  public Builder<V> toBuilder() {
    return new LongMapBuilder<>(this);
  }

  Object writeReplace() {
    return new SerialLongMap<V>(
        ImmutableList.of(ImmutableLongArray.copyOf(keySet()), ImmutableList.copyOf(values())),
        null);
  }
}
