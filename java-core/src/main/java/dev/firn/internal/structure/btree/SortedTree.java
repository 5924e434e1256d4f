package dev.firn.internal.structure.btree;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Checks;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A persistent sorted set or map: a B-tree with counts, read in either direction.
 *
 * <p>Search, insert, remove, access by rank and slice take O(log n); turning round takes O(1).
 * Every rank in this API counts in the tree's own direction. Callers check ranks. A path (see
 * {@link Paths}) holds only for the tree that gave it.
 *
 * <p>Invariants: keys rise strictly; all leaves are at one depth; a leaf has 1 to 32 entries and a
 * branch 1 to 64 children, and each is at least half full unless it is on the tree's left or right
 * edge; a root branch has at least two children; each branch knows its size and its children's
 * least keys.
 */
public final class SortedTree<K extends @Nullable Object, V extends @Nullable Object> {
  /** A {@link Branch}, or a leaf array if one is enough. */
  final Object root;

  /** Whether leaves hold values beside the keys. */
  final LeafLayout layout;

  /** The order of the stored keys; null for their natural order. */
  final @Nullable Comparator<? super K> order;

  /** Whether it is read from its greatest key down, so that turning it round copies nothing. */
  final boolean descending;

  /** The root's count, kept here to save asking which kind of node that is. */
  private final int size;

  private SortedTree(
      Object root, LeafLayout layout, @Nullable Comparator<? super K> order, boolean descending) {
    this.root = root;
    this.layout = layout;
    this.order = order;
    this.descending = descending;
    this.size = layout.size(root);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> empty(
      @Nullable Comparator<? super K> order, boolean withValues) {
    return new SortedTree<>(
        Slots.NONE, withValues ? LeafLayout.PAIRS : LeafLayout.KEYS, order, false);
  }

  SortedTree<K, V> withRoot(Object newRoot) {
    return new SortedTree<>(newRoot, layout, order, descending);
  }

  /**
   * Returns a tree like this one, of {@code entries} that rise in its direction. It may reorder
   * {@code slots}.
   */
  SortedTree<K, V> withRising(@Nullable Object[] slots, int entries) {
    int wide = layout.wide;
    for (int low = 0, high = (entries - 1) << wide;
        descending && low < high;
        low += 1 << wide, high -= 1 << wide) {
      for (int part = 0; part <= wide; part++) {
        Object moved = slots[low + part];
        slots[low + part] = slots[high + part];
        slots[high + part] = moved;
      }
    }
    return withRoot(layout.pack(slots, entries));
  }

  public int size() {
    return size;
  }

  public boolean hasValues() {
    return layout == LeafLayout.PAIRS;
  }

  /** Returns the order of iteration; null for the natural one. */
  public @Nullable Comparator<? super K> comparator() {
    return descending ? Collections.reverseOrder(order) : order;
  }

  public SortedTree<K, V> reversed() {
    return new SortedTree<>(root, layout, order, !descending);
  }

  /** Compares two keys in the stored order. */
  public int compare(@Nullable Object left, @Nullable Object right) {
    if (order != null) {
      return order.compare(cast(left), cast(right));
    }
    Comparable<@Nullable Object> comparable = cast(checkNotNull(left, Search.NATURAL_KEY));
    return comparable.compareTo(checkNotNull(right, Search.NATURAL_KEY));
  }

  int compareInDirection(@Nullable Object left, @Nullable Object right) {
    int sign = Integer.signum(compare(left, right));
    return descending ? -sign : sign;
  }

  /** Whether {@code key} can be compared with the keys of this tree, which is not empty. */
  public boolean accepts(@Nullable Object key) {
    try {
      int unused = key == LeafLayout.first(root) ? 0 : compare(key, LeafLayout.first(root));
      return true;
    } catch (RuntimeException e) {
      Checks.rethrowUnlessRejected(e, key);
      return false;
    }
  }

  /** Throws whatever the comparator throws for {@code key}, with no other key needed. */
  void checkAccepted(@Nullable Object key) {
    int unused = compare(key, key);
  }

  /** Returns the path to {@code key}, or else the complement of the path that it would take. */
  public long search(@Nullable Object key) {
    return Search.path(root, layout.wide, order, key);
  }

  /** Like {@link #search}, but a key that the comparator rejects is simply absent. */
  long locate(@Nullable Object key) {
    try {
      return search(key);
    } catch (RuntimeException e) {
      Checks.rethrowUnlessRejected(e, key);
      return Paths.NONE;
    }
  }

  /** Returns the rank of {@code key}, or -1 if it is absent or the comparator rejects it. */
  public int indexOf(@Nullable Object key) {
    long path = locate(key);
    return path < 0 ? -1 : stored(Paths.rank(layout, root, path));
  }

  /** Returns the value of {@code key} (in a set, the key itself), or {@code absent}. */
  public @Nullable Object find(@Nullable Object key, @Nullable Object absent) {
    try {
      return Search.value(root, layout.wide, order, key, absent);
    } catch (RuntimeException e) {
      Checks.rethrowUnlessRejected(e, key);
      return absent;
    }
  }

  /** Turns a rank in this direction into one in the stored order, and back. */
  private int stored(int rank) {
    return descending ? size - 1 - rank : rank;
  }

  public long pathTo(int rank) {
    return Paths.toRank(layout, root, stored(rank));
  }

  /** Returns the entry at {@code rank}, which is its position. */
  public FixedEntry<K, V> entryAt(int rank) {
    return Paths.<K, V>entry(layout, root, pathTo(rank), rank);
  }

  public Map.Entry<K, V> entryOn(long path) {
    return Paths.<K, V>entry(layout, root, path, 0);
  }

  /** Adds or replaces. A key that is present keeps its instance; a set ignores {@code value}. */
  public SortedTree<K, V> put(K key, V value) {
    return putOn(search(key), key, value);
  }

  /** Like {@link #put}, given what {@link #search} returned for {@code key}. */
  public SortedTree<K, V> putOn(long found, K key, V value) {
    if (found >= 0) {
      boolean same = !hasValues() || Slots.same(value, entryOn(found).getValue());
      return same ? this : withRoot(layout.replace(root, found, false, value));
    }
    if (size == 0) {
      checkAccepted(key);
    }
    return insertOn(~found, key, value);
  }

  /** Adds an entry at {@code path}, without comparing. */
  public SortedTree<K, V> insertOn(long path, K key, V value) {
    Checks.sizeAfterAdding(size, 1);
    return withRoot(layout.insert(root, path, key, value));
  }

  /** Replaces the key on {@code path} with one that compares equal to it. */
  SortedTree<K, V> withKeyOn(long path, K key) {
    return withRoot(layout.replace(root, path, true, key));
  }

  public SortedTree<K, V> remove(@Nullable Object key) {
    long path = locate(key);
    return path < 0 ? this : removeOn(path);
  }

  public SortedTree<K, V> removeOn(long path) {
    return withRoot(layout.lower(layout.remove(root, path)));
  }

  /** Returns the entries {@code [from, to)}. The result keeps no other entry alive. */
  public SortedTree<K, V> slice(int from, int to) {
    if (to - from == size) {
      return this;
    }
    if (from >= to) {
      return withRoot(Slots.NONE);
    }
    int start = descending ? size - to : from;
    return withRoot(layout.lower(layout.slice(root, start, start + to - from)));
  }

  public Iterator<K> keys() {
    return new TreeIterator<K>(this) {
      @Override
      public K next() {
        int at = advance();
        return cast(leaf[at]);
      }
    };
  }

  public Iterator<V> values() {
    return new TreeIterator<V>(this) {
      @Override
      public V next() {
        int at = advance();
        return cast(leaf[at + 1]);
      }
    };
  }

  public Iterator<Map.Entry<K, V>> entries() {
    int wide = layout.wide;
    return new TreeIterator<Map.Entry<K, V>>(this) {
      @Override
      public Map.Entry<K, V> next() {
        int at = advance();
        // Read before the entry is allocated: that keeps the compiled code small enough to inline.
        K key = cast(leaf[at]);
        V value = cast(leaf[at + wide]);
        return new FixedEntry<>(key, value);
      }
    };
  }
}
