package dev.firn.internal.hash;

import static dev.firn.internal.Slots.cast;
import static java.util.Objects.requireNonNull;

import dev.firn.internal.ArrayIterator;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.Slots;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/** A table made in bulk: its entries in one array, in order, and an index. O(1) look-up. */
final class FlatTable<K extends @Nullable Object, V extends @Nullable Object> extends Table<K, V> {
  static final Table<?, ?> EMPTY_SET = new FlatTable<>(Slots.NONE, null, 0, 0, false);
  static final Table<?, ?> EMPTY_MAP = new FlatTable<>(Slots.NONE, null, 0, 1, false);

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
    int hash = FlatIndex.hash(key, secret);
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
  Table<K, V> withPairs(@Nullable Object[] pairs) {
    return new FlatTable<>(pairs, cells, tags, wide, secret);
  }

  @Override
  TrieTable<K, V> trie() {
    if (trie == null) {
      TRIE.compareAndSet(this, null, TrieTable.copyOf(slots, wide, size()));
    }
    return requireNonNull(trie);
  }

  @Override
  @Nullable TrieTable<K, V> trieIfBuilt() {
    return trie;
  }
}
