package dev.firn.internal.longmap;

import static dev.firn.internal.Checks.checkNotNull;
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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A trie, as a map. The node of the highest keys is held aside, so that adding rising keys seldom
 * copies a path.
 */
public abstract sealed class BaseLongMap<V extends @Nullable Object>
    extends CommonImmutableMap<Long, V> implements ImmutableLongMap<V>
    permits TrieLongMap, SerialLongMap {
  BaseLongMap() {}

  /** Every key in it lies below those that belong in the tail. */
  abstract LongTrie body();

  /** A node at the lowest digit, which may be empty. */
  abstract LongTrie tail();

  boolean isKeySetOfPeer(Object keys) {
    return isKeysThroughMap(keys);
  }

  private LongTrie trieOf(long key) {
    return tail().sideOf(key) == 0 ? tail() : body();
  }

  private BaseLongMap<V> with(long key, LongTrie updated, int size) {
    return tail().sideOf(key) == 0
        ? new TrieLongMap<V>(body(), updated, size)
        : new TrieLongMap<V>(updated, tail(), size);
  }

  @Override
  public @Nullable V get(long key) {
    return cast(trieOf(key).find(key, null));
  }

  @Override
  public boolean containsKey(long key) {
    return trieOf(key).find(key, Slots.ABSENT) != Slots.ABSENT;
  }

  @Override
  protected @Nullable Object find(@Nullable Object key, @Nullable Object absent) {
    return size() > 0 && key instanceof Long number ? trieOf(number).find(number, absent) : absent;
  }

  @Override
  public BaseLongMap<V> putting(long key, V value) {
    if (tail().sideOf(key) > 0) {
      return new TrieLongMap<V>(
          body().graft(tail()), LongTrie.of(key, value), Checks.sizeAfterAdding(size(), 1));
    }
    LongTrie trie = trieOf(key);
    long nearest = trie.nearest(key);
    LongTrie updated = trie.put(key, value, nearest);
    return updated == trie
        ? this
        : with(key, updated, Checks.sizeAfterAdding(size(), nearest == key ? 0 : 1));
  }

  @Override
  public BaseLongMap<V> removing(long key) {
    return containsKey(key) ? with(key, trieOf(key).remove(key), size() - 1) : this;
  }

  @Override
  public ImmutableLongMap<V> removingAll(Iterable<?> keys) {
    return LongMapAlgebra.<V>without(this, checkNotNull(keys, "keys"));
  }

  @Override
  public ImmutableLongMap<V> retainingAll(Iterable<?> keys) {
    return LongMapAlgebra.<V>within(this, checkNotNull(keys, "keys"));
  }

  @Override
  public Map.@Nullable Entry<Long, V> floorEntry(long key) {
    Map.Entry<Long, V> entry = tail().<V>closest(key, false);
    return entry != null ? entry : body().<V>closest(key, false);
  }

  @Override
  public Map.@Nullable Entry<Long, V> ceilingEntry(long key) {
    Map.Entry<Long, V> entry = body().<V>closest(key, true);
    return entry != null ? entry : tail().<V>closest(key, true);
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
  protected boolean allUnshared(Map<?, ?> other, Predicate<Map.Entry<Long, V>> test) {
    return other instanceof BaseLongMap<?> that
        ? body().<V>allUnshared(that.body(), test) && tail().<V>allUnshared(that.tail(), test)
        : super.allUnshared(other, test);
  }

  @Override
  protected Iterator<V> valueIterator() {
    return new LongTrieIterator<>(body(), tail(), false);
  }

  @Override
  protected Iterator<Map.Entry<Long, V>> entryIterator() {
    return new LongTrieIterator<>(body(), tail(), true);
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
