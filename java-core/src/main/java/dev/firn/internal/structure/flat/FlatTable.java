package dev.firn.internal.structure.flat;

import static dev.firn.internal.Slots.cast;
import static java.util.Objects.requireNonNull;

import dev.firn.internal.ArrayIterator;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Keys;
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
 * look-up. An update copies a tiny table, and so does the first put in a small one. Any other
 * builds a trie.
 */
public final class FlatTable<K extends @Nullable Object, V extends @Nullable Object>
    extends Table<K, V> {
  private static final Table<?, ?> EMPTY_SET = new FlatTable<>(Slots.NONE, null, 0, 0, false);
  private static final Table<?, ?> EMPTY_MAP = new FlatTable<>(Slots.NONE, null, 0, 1, false);

  /** Up to this size, the first put copies the table. */
  private static final int MAX_COPIED = 256;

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

  /**
   * Whether a put has copied this table, or made it as a copy. Many tables get one put and no more,
   * and for those a copy is far cheaper than a trie. A race can only cause one more copy.
   */
  private boolean copied;

  /**
   * Made by the first update that does not copy. Racing threads agree on one, so that all later
   * versions share it.
   */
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

  /**
   * Takes over {@code slots}, and indexes them where they lie. Returns null if a key is repeated or
   * the keys are crowded, which needs a {@link FlatDraft}.
   */
  static <K extends @Nullable Object, V extends @Nullable Object> @Nullable Table<K, V> indexed(
      @Nullable Object[] slots, int wide) {
    int size = slots.length >> wide;
    if (size <= TinyIndex.MAX_SIZE) {
      int tags = 0;
      for (int at = 0; at < slots.length; at += 1 << wide) {
        int hash = FlatIndex.hash(slots[at], false);
        if (TinyIndex.find(tags, slots, at, wide, hash, slots[at]) >= 0) {
          return null;
        }
        tags = TinyIndex.with(tags, at >> wide, hash);
      }
      return new FlatTable<K, V>(slots, null, tags, wide, false);
    }
    int[] cells = size > FlatIndex.MAX_SIZE ? null : FlatIndex.ofDistinct(slots, wide);
    return cells == null ? null : new FlatTable<K, V>(slots, cells, 0, wide, false);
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
        ? TinyIndex.find(tags, slots, slots.length, wide, hash, key)
        : FlatIndex.probe(cells, slots, hash, key);
  }

  @Override
  public @Nullable FixedEntry<K, V> entryOf(@Nullable Object key) {
    int slot = slotOf(key);
    return slot < 0 ? null : entryFrom(slot >> wide);
  }

  @Override
  public @Nullable FixedEntry<K, V> entryFrom(int position) {
    return position < size() ? entryAt(slots, wide, position << wide) : null;
  }

  static <K extends @Nullable Object, V extends @Nullable Object> FixedEntry<K, V> entryAt(
      @Nullable Object[] slots, int wide, int at) {
    return new FixedEntry<K, V>(
        cast(slots[at]), cast(wide == 0 ? null : slots[at + 1]), at >> wide);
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
      private int at;

      @Override
      public boolean hasNext() {
        return at < slots.length;
      }

      @Override
      public Map.Entry<K, V> next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        FixedEntry<K, V> entry = entryAt(slots, wide, at);
        at += 1 << wide;
        return entry;
      }
    };
  }

  @Override
  public @Nullable Object[] toArray(boolean withValues) {
    return withValues == hasValues() ? slots.clone() : super.toArray(withValues);
  }

  /** Returns the hash code of a map that has this table. */
  public int sumOfEntryHashes() {
    int sum = 0;
    for (int at = 1; at < slots.length; at += 2) {
      sum += Keys.hashCodeOf(slots[at - 1]) ^ Keys.hashCodeOf(slots[at]);
    }
    return sum;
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
    boolean copies =
        cells == null
            ? slot >= 0 || size() < TinyIndex.MAX_SIZE
            : !copied
                && size() <= MAX_COPIED
                && (slot >= 0 || FlatIndex.canTakeOneMore(cells, size(), slot));
    if (!copies) {
      return trie().put(key, value);
    }
    FlatTable<K, V> copy =
        slot >= 0
            ? withPairs(Slots.<@Nullable Object>replaced(slots, slot + 1, value))
            : appending(~slot, hash, key, value);
    if (cells != null) {
      copied = true;
      copy.copied = true;
    }
    return copy;
  }

  private FlatTable<K, V> appending(int freeCell, int hash, K key, V value) {
    @Nullable Object[] longer = Arrays.copyOf(slots, slots.length + (1 << wide), Object[].class);
    longer[slots.length + wide] = value;
    longer[slots.length] = key; // Last, because without values the two slots are one.
    if (cells == null) {
      return new FlatTable<>(longer, null, TinyIndex.with(tags, size(), hash), wide, secret);
    }
    int[] index = cells.clone();
    FlatIndex.fill(index, freeCell, hash, slots.length);
    return new FlatTable<>(longer, index, 0, wide, secret);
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
  FlatTable<K, V> withPairs(@Nullable Object[] pairs) {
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
        size, position -> FlatTable.<K, V>entryAt(slots, wide, position << wide), wide == 1);
  }
}
