package dev.firn.internal.structure.flat;

import static dev.firn.internal.Slots.cast;
import static java.util.Objects.requireNonNull;

import dev.firn.internal.ArrayIterator;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.collision.SecretHash;
import dev.firn.internal.structure.trie.TrieTable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A table made in bulk, or a tiny one: its entries in one array, in order, and an index. O(1)
 * look-up. An update copies a tiny table, and turns any other into a trie.
 */
public final class FlatTable<K extends @Nullable Object, V extends @Nullable Object>
    extends Table<K, V> {
  private static final Table<?, ?> EMPTY_SET = new FlatTable<>(Slots.NONE, null, 0, 0, false);
  private static final Table<?, ?> EMPTY_MAP = new FlatTable<>(Slots.NONE, null, 0, 1, false);

  @SuppressWarnings("rawtypes") // Class literals are raw.
  private static final AtomicReferenceFieldUpdater<FlatTable, TrieTable> TRIE =
      AtomicReferenceFieldUpdater.newUpdater(FlatTable.class, TrieTable.class, "trie");

  /** Entry {@code i} has its key at {@code i << wide}, and its value {@code wide} later. */
  private final @Nullable Object[] slots;

  /** A {@link FlatIndex}, or null if {@link #tags} is the index. */
  private final int @Nullable [] cells;

  /** A {@link TinyIndex}. */
  private final int tags;

  /** A byte, so that the table fits in 32 bytes. */
  private final byte wide;

  /** Whether strings are indexed by their {@link SecretHash}. */
  private final boolean secret;

  /** Made by the first update. Racing threads agree on one, so that all later versions share it. */
  private volatile @Nullable TrieTable<K, V> trie;

  FlatTable(@Nullable Object[] slots, int @Nullable [] cells, int tags, int wide, boolean secret) {
    this.tags = tags;
    this.slots = slots;
    this.cells = cells;
    this.wide = (byte) wide;
    this.secret = secret;
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> empty(
      boolean withValues) {
    return cast(withValues ? EMPTY_MAP : EMPTY_SET);
  }

  @Override
  public int size() {
    return slots.length >> wide;
  }

  @Override
  public boolean hasValues() {
    return wide == 1;
  }

  @Override
  public @Nullable Object find(@Nullable Object key, @Nullable Object absent) {
    int slot = slotOf(key);
    return slot < 0 ? absent : slots[slot + wide];
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return slotOf(key) >= 0;
  }

  private int slotOf(@Nullable Object key) {
    return slotOf(key, FlatIndex.hash(key, secret));
  }

  private int slotOf(@Nullable Object key, int hash) {
    return cells == null
        ? TinyIndex.find(tags, slots, wide, hash, key)
        : FlatIndex.probe(cells, slots, hash, key);
  }

  @Override
  public @Nullable FixedEntry<K, V> entryOf(@Nullable Object key) {
    int slot = slotOf(key);
    return slot < 0 ? null : entryFrom(slot >> wide);
  }

  @Override
  public @Nullable FixedEntry<K, V> entryFrom(int position) {
    return position < size() ? entryAt(slots, wide, position) : null;
  }

  static <K extends @Nullable Object, V extends @Nullable Object> FixedEntry<K, V> entryAt(
      @Nullable Object[] slots, int wide, int position) {
    int at = position << wide;
    return new FixedEntry<K, V>(cast(slots[at]), cast(wide == 0 ? null : slots[at + 1]), position);
  }

  @Override
  public Iterator<K> keys() {
    return new ArrayIterator<>(slots, 0, 1 << wide);
  }

  @Override
  public Iterator<V> values() {
    return new ArrayIterator<>(slots, 1, 2);
  }

  @Override
  public Iterator<Map.Entry<K, V>> entries() {
    return new ReadOnlyIterator<>() {
      private int position;

      @Override
      public boolean hasNext() {
        return position < size();
      }

      @Override
      public Map.Entry<K, V> next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return entryAt(slots, wide, position++);
      }
    };
  }

  @Override
  public Table<K, V> put(K key, V value) {
    if (cells != null && trie != null) {
      return orThis(trie().put(key, value));
    }
    int hash = FlatIndex.hash(key, secret);
    int slot = slotOf(key, hash);
    if (slot >= 0 && keeps(value, slots[slot + wide])) {
      return this;
    }
    if (cells != null || (slot < 0 && size() == TinyIndex.MAX_SIZE)) {
      return trie().put(key, value);
    }
    if (slot >= 0) {
      return withPairs(Slots.<@Nullable Object>replaced(slots, slot + 1, value));
    }
    @Nullable Object[] longer = Arrays.copyOf(slots, slots.length + (1 << wide), Object[].class);
    longer[slots.length + wide] = value;
    longer[slots.length] = key; // Last, because without values the two slots are one.
    return new FlatTable<>(longer, null, TinyIndex.with(tags, size(), hash), wide, secret);
  }

  @Override
  public Table<K, V> remove(@Nullable Object key) {
    if (cells != null) {
      return (trie == null && !contains(key)) ? this : orThis(trie().remove(key));
    }
    int slot = slotOf(key);
    if (slot < 0) {
      return this;
    }
    @Nullable Object[] shorter =
        Slots.<@Nullable Object>resized(slots, slot, slot + (1 << wide), 0);
    return new FlatTable<>(shorter, null, TinyIndex.without(tags, slot >> wide), wide, secret);
  }

  boolean isTiny() {
    return cells == null;
  }

  private Table<K, V> orThis(Table<K, V> updated) {
    return updated == trie ? this : updated;
  }

  @Override
  public boolean allUnshared(Table<?, ?> other, Predicate<Map.Entry<K, V>> test) {
    return (trie != null && other.trieIfBuilt() != null)
        ? trie().allUnshared(other, test)
        : super.allUnshared(other, test);
  }

  /** Takes over {@code pairs}: this table's keys, in order, each followed by a new value. */
  Table<K, V> withPairs(@Nullable Object[] pairs) {
    return new FlatTable<>(pairs, cells, tags, wide, secret);
  }

  @Override
  public TrieTable<K, V> trie() {
    if (trie == null) {
      TRIE.compareAndSet(this, null, trieOf(slots, wide, size()));
    }
    return requireNonNull(trie);
  }

  @Override
  public @Nullable TrieTable<K, V> trieIfBuilt() {
    return trie;
  }

  /** Builds the tries over distinct keys that are laid out as they are here. O(n). */
  static <K extends @Nullable Object, V extends @Nullable Object> TrieTable<K, V> trieOf(
      @Nullable Object[] slots, int wide, int size) {
    return TrieTable.<K, V>of(
        size, position -> FlatTable.<K, V>entryAt(slots, wide, position), wide == 1);
  }
}
