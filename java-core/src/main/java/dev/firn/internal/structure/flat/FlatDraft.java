package dev.firn.internal.structure.flat;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.collision.SecretHash;
import dev.firn.internal.structure.trie.TrieTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A flat table that is still being filled. It can add and replace, but not remove. */
final class FlatDraft<K extends @Nullable Object, V extends @Nullable Object> {
  /** What {@link #put} returns, having changed nothing, when the key needs a trie. */
  static final Object REFUSED = new Object();

  /** Growing means indexing every key again, so it takes long strides while they are cheap. */
  private static final int QUADRUPLE_BELOW = 1 << 12;

  /** 1 if a value follows each key, and 0 if not. */
  private final int wide;

  /** The entries in order, laid out as in a {@link FlatTable}, and then spare room. */
  private @Nullable Object[] slots;

  /** A {@link FlatIndex} of the entries, or null while {@link #tags} is the index. */
  private int @Nullable [] cells;

  /** A {@link TinyIndex} of the first entries, by their own hash codes. */
  private int tags;

  /** Kept so that resizing runs no user code. */
  private int[] hashes;

  /** How many entries there are. */
  private int size;

  /** Whether strings are indexed by their {@link SecretHash}. */
  private boolean secret;

  FlatDraft(int expectedSize, boolean withValues) {
    int capacity = Math.min(expectedSize, FlatIndex.MAX_SIZE);
    wide = withValues ? 1 : 0;
    slots = new Object[capacity << wide];
    cells = capacity <= TinyIndex.MAX_SIZE ? null : FlatIndex.allocate(capacity, wide);
    hashes = new int[capacity];
  }

  int size() {
    return size;
  }

  @Nullable Object find(@Nullable Object key) {
    int slot = probe(FlatIndex.hash(key, secret), key);
    return slot < 0 ? Slots.ABSENT : slots[slot + wide];
  }

  private int probe(int hash, @Nullable Object key) {
    return cells == null
        ? TinyIndex.find(tags, slots, size << wide, wide, hash, key)
        : FlatIndex.probe(cells, slots, hash, key);
  }

  @Nullable FixedEntry<K, V> entryFrom(int position) {
    return position < size ? FlatTable.<K, V>entryAt(slots, wide, position << wide) : null;
  }

  /** Returns the old value, {@link Slots#ABSENT} or {@link #REFUSED}. */
  @Nullable Object put(K key, V value) {
    int hash = FlatIndex.hash(key, secret);
    int found = probe(hash, key);
    if (found >= 0) {
      Object old = slots[found + wide];
      if (wide == 1) {
        slots[found + 1] = value;
      }
      return old;
    }
    if (found == FlatIndex.CROWDED) {
      return turnSecret() ? put(key, value) : REFUSED;
    }
    if (size == hashes.length) {
      return (grow() || turnSecret()) ? put(key, value) : REFUSED;
    }
    hashes[size] = hash;
    int at = size << wide;
    if (cells != null) {
      FlatIndex.fill(cells, ~found, hash, at);
    }
    if (size < TinyIndex.MAX_SIZE) {
      tags = TinyIndex.with(tags, size, hash);
    }
    size++;
    slots[at] = key;
    if (wide == 1) {
      slots[at + 1] = value;
    }
    return Slots.ABSENT;
  }

  private boolean grow() {
    int capacity = Math.max(4 * TinyIndex.MAX_SIZE, size * (size < QUADRUPLE_BELOW ? 4 : 2));
    int[] larger =
        capacity > FlatIndex.MAX_SIZE ? null : FlatIndex.of(hashes, size, capacity, wide);
    if (larger == null) {
      return false;
    }
    slots = Arrays.copyOf(slots, capacity << wide);
    hashes = Arrays.copyOf(hashes, capacity);
    cells = larger;
    return true;
  }

  /** Scatters strings that crowd the index. Returns false, having changed nothing, if it cannot. */
  private boolean turnSecret() {
    if (secret) {
      return false;
    }
    int[] scattered = hashes.clone();
    for (int position = 0; position < size; position++) {
      if (slots[position << wide] instanceof String text) {
        scattered[position] = FlatIndex.hash(text, true);
      }
    }
    int[] index = FlatIndex.of(scattered, size, scattered.length, wide);
    if (index == null) {
      return false;
    }
    hashes = scattered;
    cells = index;
    secret = true;
    return true;
  }

  TrieTable<K, V> toTrie() {
    return FlatTable.trieOf(slots, wide, size);
  }

  /**
   * Returns a table with no spare slots. Unless {@code keep}, it may take over the arrays: the
   * index if at most an eighth of its room is spare, as when a few keys were repeats.
   */
  Table<K, V> toTable(boolean keep) {
    if (size == 0) {
      return FlatTable.empty(wide == 1);
    }
    int spare = hashes.length - size;
    @Nullable Object[] exact = (spare == 0 && !keep) ? slots : Arrays.copyOf(slots, size << wide);
    if (size <= TinyIndex.MAX_SIZE) {
      return new FlatTable<>(exact, null, tags, wide, false);
    }
    int[] index =
        (spare <= hashes.length / 8 && !keep) ? cells : FlatIndex.of(hashes, size, size, wide);
    return index == null ? toTrie() : new FlatTable<K, V>(exact, index, 0, wide, secret);
  }
}
