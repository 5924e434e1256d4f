package dev.firn.internal.hash;

import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.Difference;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A hash set or map that iterates in insertion order and never changes. One made in bulk is a
 * {@link FlatTable}; an update gives a {@link TrieTable}. The values of a set mean nothing.
 */
public abstract sealed class Table<K extends @Nullable Object, V extends @Nullable Object>
    permits FlatTable, TrieTable {
  Table() {}

  public static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> empty(
      boolean withValues) {
    return cast(withValues ? FlatTable.EMPTY_MAP : FlatTable.EMPTY_SET);
  }

  public abstract int size();

  /** Whether this is a map's table, which keeps values alive even when it is read as a set. */
  public abstract boolean hasValues();

  /** Returns the value of {@code key}, or {@code absent}. */
  public abstract @Nullable Object find(@Nullable Object key, @Nullable Object absent);

  public abstract boolean contains(@Nullable Object key);

  /** Returns the entry of {@code key}, with its position, or null. */
  public abstract @Nullable FixedEntry<K, V> entryOf(@Nullable Object key);

  /** Returns the first entry at or after {@code position}, or null. */
  public abstract @Nullable FixedEntry<K, V> entryFrom(int position);

  public abstract Iterator<K> keys();

  public abstract Iterator<V> values();

  public abstract Iterator<Map.Entry<K, V>> entries();

  /** Returns the same entries, at the same positions, in the form that can be updated. */
  abstract TrieTable<K, V> trie();

  /** Returns {@link #trie} if that costs nothing, and otherwise null. */
  abstract @Nullable TrieTable<K, V> trieIfBuilt();

  /** Adds at the end, or replaces a value in its place. Returns this table if nothing changes. */
  public final Table<K, V> put(K key, V value) {
    TrieTable<K, V> trie = trieIfBuilt();
    if (trie == null) {
      Object old = find(key, Slots.ABSENT);
      if (old != Slots.ABSENT && keeps(value, old)) {
        return this;
      }
      trie = trie();
    }
    int hash = HashTrie.hash(key);
    FixedEntry<K, V> old = trie.entryOf(hash, key);
    if (old == null) {
      return trie.append(hash, key, value, null);
    }
    return keeps(value, old.getValue()) ? this : trie.replace(hash, old, value, null);
  }

  /** Adds a key at the end. Returns this table if the key is present. */
  public final Table<K, V> add(K key) {
    return hasValues() && contains(key) ? this : put(key, cast(null));
  }

  /** Replaces every value, in order. Returns this table if none changes. */
  public final Table<K, V> mapValues(BiFunction<K, V, V> transform) {
    @Nullable Object[] pairs = new Object[2 * size()];
    boolean changed = false;
    int at = 0;
    for (Iterator<Map.Entry<K, V>> entries = entries(); entries.hasNext(); at += 2) {
      Map.Entry<K, V> entry = entries.next();
      pairs[at] = entry.getKey();
      pairs[at + 1] = transform.apply(entry.getKey(), entry.getValue());
      changed = changed || !Slots.same(pairs[at + 1], entry.getValue());
    }
    return changed ? withPairs(pairs) : this;
  }

  /** Takes over {@code pairs}: this table's keys, in order, each followed by a new value. */
  abstract Table<K, V> withPairs(@Nullable Object[] pairs);

  /** Whether putting {@code value} over {@code old} changes nothing. */
  final boolean keeps(@Nullable Object value, @Nullable Object old) {
    return !hasValues() || Slots.same(value, old);
  }

  /** Returns this table if {@code key} is absent. */
  public final Table<K, V> remove(@Nullable Object key) {
    if (trieIfBuilt() == null && !contains(key)) {
      return this;
    }
    TrieTable<K, V> trie = trie();
    int hash = HashTrie.hash(key);
    FixedEntry<K, V> old = trie.entryOf(hash, key);
    return old == null ? this : trie.remove(hash, old, null);
  }

  /**
   * Tests the entries in order until one fails, but may skip any that {@code other} holds too, with
   * the same value. Between versions that share history, it visits only what changed.
   */
  @CanIgnoreReturnValue
  public final boolean allUnshared(Table<?, ?> other, Predicate<Map.Entry<K, V>> test) {
    TrieTable<K, V> mine = trieIfBuilt();
    TrieTable<?, ?> theirs = other.trieIfBuilt();
    if (mine != null && theirs != null) {
      return mine.allUnsharedWith(theirs, test);
    }
    for (Iterator<Map.Entry<K, V>> entries = entries(); this != other && entries.hasNext(); ) {
      if (!test.test(entries.next())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reports the keys of this table in its order, and then those that only {@code newer} has, in
   * that one's.
   */
  public final void diff(Table<K, ?> newer, Difference<K> difference) {
    allUnshared(
        newer,
        entry -> {
          difference.accept(
              entry.getKey(), entry.getValue(), newer.find(entry.getKey(), Slots.ABSENT));
          return true;
        });
    newer.allUnshared(
        this,
        entry -> {
          if (!contains(entry.getKey())) {
            difference.accept(entry.getKey(), Slots.ABSENT, entry.getValue());
          }
          return true;
        });
  }
}
