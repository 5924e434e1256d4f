package dev.firn.internal.structure;

import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A hash set or map that iterates in insertion order and never changes. One made in bulk is flat;
 * an update gives a trie. The values of a set mean nothing.
 */
public abstract sealed class Table<K extends @Nullable Object, V extends @Nullable Object>
    permits dev.firn.internal.structure.flat.FlatTable, dev.firn.internal.structure.trie.TrieTable {
  protected Table() {}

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

  /**
   * Returns the keys in order, each followed by its value if {@code withValues}, in a new array.
   */
  public @Nullable Object[] toArray(boolean withValues) {
    @Nullable Object[] slots = new Object[withValues ? 2 * size() : size()];
    Iterator<Map.Entry<K, V>> entries = entries();
    for (int at = 0; at < slots.length; ) {
      Map.Entry<K, V> entry = entries.next();
      slots[at++] = entry.getKey();
      if (withValues) {
        slots[at++] = entry.getValue();
      }
    }
    return slots;
  }

  /** Returns the same entries, at the same positions, in the form that can be updated. */
  public abstract Table<K, V> trie();

  /** Returns {@link #trie} if that costs nothing, and otherwise null. */
  public abstract @Nullable Table<K, V> trieIfBuilt();

  /** Adds at the end, or replaces a value in its place. Returns this table if nothing changes. */
  public abstract Table<K, V> put(K key, V value);

  /** Returns this table if {@code key} is absent. */
  public abstract Table<K, V> remove(@Nullable Object key);

  /** Adds a key at the end. Returns this table if the key is present. */
  public final Table<K, V> add(K key) {
    return hasValues() && contains(key) ? this : put(key, cast(null));
  }

  /** Whether putting {@code value} over {@code old} changes nothing. */
  public final boolean keeps(@Nullable Object value, @Nullable Object old) {
    return !hasValues() || Slots.same(value, old);
  }

  /**
   * Tests the entries in order until one fails, but may skip any that {@code other} holds too, with
   * the same value. Between versions that share history, it visits only what changed.
   */
  @CanIgnoreReturnValue
  public boolean allUnshared(Table<?, ?> other, Predicate<Map.Entry<K, V>> test) {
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
