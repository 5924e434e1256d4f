package dev.firn.internal.sorted;

import static dev.firn.internal.Checks.named;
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
 * Every rank in this API counts in the tree's own direction. Callers check ranks.
 *
 * <p>Invariants: keys rise strictly; all leaves are at one depth; a node has 1 to 32 entries or
 * children, and at least 16 unless it is on the tree's left or right edge; a root branch has at
 * least two children; each branch knows its children's sizes and least keys.
 */
public final class SortedTree<K extends @Nullable Object, V extends @Nullable Object> {
  private static final String NATURAL_KEY = "A key or element in natural order";

  final Object root;
  final Layout layout;

  /** The order of the stored keys; null for their natural order. */
  final @Nullable Comparator<? super K> order;

  final boolean descending;
  private final int size;

  private SortedTree(
      Object root, Layout layout, @Nullable Comparator<? super K> order, boolean descending) {
    this.root = root;
    this.layout = layout;
    this.order = order;
    this.descending = descending;
    this.size = layout.size(root);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> empty(
      @Nullable Comparator<? super K> order, boolean withValues) {
    return new SortedTree<>(Slots.NONE, withValues ? Layout.PAIRS : Layout.KEYS, order, false);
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
    return layout == Layout.PAIRS;
  }

  /** Returns the order of iteration; null for the natural one. */
  public @Nullable Comparator<? super K> comparator() {
    return descending ? Collections.reverseOrder(order) : order;
  }

  public SortedTree<K, V> reversed() {
    return new SortedTree<>(root, layout, order, !descending);
  }

  /** Compares two keys in the stored order. */
  int compare(@Nullable Object left, @Nullable Object right) {
    if (order != null) {
      return order.compare(cast(left), cast(right));
    }
    Comparable<@Nullable Object> comparable = cast(named(left, NATURAL_KEY));
    return comparable.compareTo(named(right, NATURAL_KEY));
  }

  int compareInDirection(@Nullable Object left, @Nullable Object right) {
    int sign = Integer.signum(compare(left, right));
    return descending ? -sign : sign;
  }

  /** Whether {@code key} can be compared with the keys of this tree, which is not empty. */
  public boolean accepts(@Nullable Object key) {
    try {
      int unused = key == Layout.first(root) ? 0 : compare(key, Layout.first(root));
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

  /** Returns the rank of {@code key}, or else the complement of the rank that it would take. */
  public int search(@Nullable Object key) {
    Object node = root;
    int rank = 0;
    while (node instanceof Branch branch) {
      int slot = childFor(branch, key);
      rank += branch.start(slot);
      node = branch.children[slot];
    }
    int found = searchLeaf(Layout.leaf(node), key);
    if (found >= 0) {
      return stored(rank + found);
    }
    rank += ~found;
    return ~(descending ? size - rank : rank);
  }

  /** Like {@link #search}, but a key that the comparator rejects is simply absent: -1. */
  public int indexOf(@Nullable Object key) {
    try {
      return Math.max(search(key), -1);
    } catch (RuntimeException e) {
      Checks.rethrowUnlessRejected(e, key);
      return -1;
    }
  }

  /** Returns the value of {@code key} (in a set, the key itself), or {@code absent}. */
  public @Nullable Object find(@Nullable Object key, @Nullable Object absent) {
    try {
      Object node = root;
      while (node instanceof Branch branch) {
        node = branch.children[childFor(branch, key)];
      }
      @Nullable Object[] leaf = Layout.leaf(node);
      int found = searchLeaf(leaf, key);
      return found < 0 ? absent : leaf[(found << layout.wide) + layout.wide];
    } catch (RuntimeException e) {
      Checks.rethrowUnlessRejected(e, key);
      return absent;
    }
  }

  private int childFor(Branch branch, @Nullable Object key) {
    int found = bisect(branch.firsts, 1, 0, key);
    return found >= 0 ? found : ~found - 1;
  }

  private int searchLeaf(@Nullable Object[] leaf, @Nullable Object key) {
    return bisect(leaf, 0, layout.wide, key);
  }

  private int bisect(@Nullable Object[] slots, int low, int wide, @Nullable Object key) {
    int high = (slots.length >> wide) - 1;
    Comparator<? super K> comparator = order;
    if (comparator == null) {
      named(key, NATURAL_KEY);
    }
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Object other = slots[middle << wide];
      int sign =
          key == other
              ? 0
              : comparator != null
                  ? comparator.compare(cast(key), cast(other))
                  : Slots.<Comparable<@Nullable Object>>cast(key).compareTo(other);
      if (sign > 0) {
        low = middle + 1;
      } else if (sign < 0) {
        high = middle - 1;
      } else {
        return middle;
      }
    }
    return ~low;
  }

  /** Turns a rank in this direction into one in the stored order, and back. */
  private int stored(int rank) {
    return descending ? size - 1 - rank : rank;
  }

  public FixedEntry<K, V> entryAt(int rank) {
    Object node = root;
    int rest = stored(rank);
    while (node instanceof Branch branch) {
      int slot = branch.slotOf(rest);
      rest -= branch.start(slot);
      node = branch.children[slot];
    }
    @Nullable Object[] leaf = Layout.leaf(node);
    int at = rest << layout.wide;
    return new FixedEntry<K, V>(cast(leaf[at]), cast(leaf[at + layout.wide]), rank);
  }

  /** Returns the leaf that holds {@code rank}. */
  @Nullable Object[] leafAt(int rank) {
    Object node = root;
    int rest = stored(rank);
    while (node instanceof Branch branch) {
      int slot = branch.slotOf(rest);
      rest -= branch.start(slot);
      node = branch.children[slot];
    }
    return Layout.leaf(node);
  }

  /** Adds or replaces. A key that is present keeps its instance; a set ignores {@code value}. */
  public SortedTree<K, V> put(K key, V value) {
    return putAt(search(key), key, value);
  }

  /** Like {@link #put}, given what {@link #search} returned for {@code key}. */
  public SortedTree<K, V> putAt(int found, K key, V value) {
    if (found >= 0) {
      boolean same = !hasValues() || Slots.same(value, entryAt(found).getValue());
      return same ? this : withRoot(layout.replace(root, stored(found), false, value));
    }
    if (size == 0) {
      checkAccepted(key);
    }
    Checks.grown(size, 1);
    return withRoot(layout.insert(root, descending ? size - ~found : ~found, key, value));
  }

  /** Replaces the key at {@code rank} with one that compares equal to it. */
  SortedTree<K, V> withKeyAt(int rank, K key) {
    return withRoot(layout.replace(root, stored(rank), true, key));
  }

  public SortedTree<K, V> remove(@Nullable Object key) {
    int rank = indexOf(key);
    return rank < 0 ? this : removeAt(rank);
  }

  SortedTree<K, V> removeAt(int rank) {
    return withRoot(layout.lower(layout.remove(root, stored(rank))));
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
    return new Cursor<K>(this) {
      @Override
      public K next() {
        int at = advance();
        return cast(leaf[at]);
      }
    };
  }

  public Iterator<V> values() {
    return new Cursor<V>(this) {
      @Override
      public V next() {
        int at = advance();
        return cast(leaf[at + 1]);
      }
    };
  }

  public Iterator<Map.Entry<K, V>> entries() {
    int wide = layout.wide;
    return new Cursor<Map.Entry<K, V>>(this) {
      @Override
      public Map.Entry<K, V> next() {
        int at = advance();
        return new FixedEntry<K, V>(cast(leaf[at]), cast(leaf[at + wide]));
      }
    };
  }
}
