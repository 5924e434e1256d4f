package dev.firn.internal.structure.trie;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Checks;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Table;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A table that shares structure with its earlier versions. Each entry is held twice: by key in a
 * {@link HashTrie}, and by position in an {@link OrderTrie} whose last leaf is held aside as a
 * tail.
 *
 * <p>Look-up, put and remove take O(log n). Iteration takes O(n) and hashes nothing.
 *
 * <p>Invariants: both tries hold the same entry objects; every position is below {@code next}, and
 * those from {@link #tailStart} on are in the tail; no node but a root or the tail is empty; below
 * the hash root, no node holds just one entry.
 */
public final class TrieTable<K extends @Nullable Object, V extends @Nullable Object>
    extends Table<K, V> {
  /** The root of the {@link HashTrie}, which finds an entry by its key. */
  final Node byKey;

  /** The root of the {@link OrderTrie}, which gives the entries before the tail in order. */
  final Node byPosition;

  /** The leaf of the newest positions, held aside so that most additions copy it alone. */
  final Node tail;

  /** The level of {@link #byPosition}. */
  final int shift;

  /** The position that the next new key gets. */
  final int next;

  /** How many entries there are. Removals leave gaps, so this may be less than {@link #next}. */
  private final int size;

  /** Whether this is a map's table. A set's entries hold null. */
  private final boolean hasValues;

  TrieTable(
      Node byKey, Node byPosition, Node tail, int shift, int next, int size, boolean hasValues) {
    this.byKey = byKey;
    this.byPosition = byPosition;
    this.tail = tail;
    this.shift = shift;
    this.next = next;
    this.size = size;
    this.hasValues = hasValues;
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> TrieTable<K, V> blank(
      boolean hasValues) {
    return new TrieTable<>(Node.EMPTY, Node.EMPTY, Node.EMPTY, Node.BITS, 0, 0, hasValues);
  }

  /** Asks for the entry of each position, in order. The keys must be distinct. O(n). */
  public static <K extends @Nullable Object, V extends @Nullable Object> TrieTable<K, V> of(
      int size, IntFunction<FixedEntry<K, V>> inOrder, boolean hasValues) {
    Object[] entries = new Object[size];
    Arrays.setAll(entries, inOrder);
    int tailStart = tailStart(size);
    int shift = Node.BITS;
    while (tailStart >>> shift > Node.MASK) {
      shift += Node.BITS;
    }
    BulkTries tries = new BulkTries(entries);
    return new TrieTable<>(
        tries.byKey(),
        tries.byPosition(tailStart, shift),
        tries.tail(tailStart),
        shift,
        size,
        size,
        hasValues);
  }

  int tailStart() {
    return tailStart(next);
  }

  private static int tailStart(int next) {
    return Math.max(next - 1, 0) & ~Node.MASK;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean hasValues() {
    return hasValues;
  }

  @Override
  public @Nullable Object find(@Nullable Object key, @Nullable Object absent) {
    FixedEntry<K, V> entry = entryOf(key);
    return entry == null ? absent : entry.getValue();
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return entryOf(key) != null;
  }

  @Override
  public @Nullable FixedEntry<K, V> entryOf(@Nullable Object key) {
    return entryOf(HashTrie.hash(key), key);
  }

  public @Nullable FixedEntry<K, V> entryOf(int hash, @Nullable Object key) {
    return cast(HashTrie.find(byKey, hash, key));
  }

  /** Returns the hash that the methods here take. */
  public static int hash(@Nullable Object key) {
    return HashTrie.hash(key);
  }

  @Override
  public Table<K, V> put(K key, V value) {
    int hash = hash(key);
    FixedEntry<K, V> old = entryOf(hash, key);
    if (old == null) {
      return append(hash, key, value, null);
    }
    return keeps(value, old.getValue()) ? this : replace(hash, old, value, null);
  }

  @Override
  public Table<K, V> remove(@Nullable Object key) {
    int hash = hash(key);
    FixedEntry<K, V> old = entryOf(hash, key);
    return old == null ? this : remove(hash, old, null);
  }

  /** Adds a key that is absent. */
  public TrieTable<K, V> append(int hash, K key, V value, @Nullable EditToken token) {
    Checks.sizeAfterAdding(size, 1);
    if (next == Integer.MAX_VALUE) {
      return renumbered().append(hash, key, value, token);
    }
    FixedEntry<K, V> entry = new FixedEntry<>(key, value, next);
    Node keys = HashTrie.insert(byKey, 0, hash, entry, false, token);
    Node positions = byPosition;
    Node last = tail;
    int level = shift;
    if ((next & Node.MASK) == 0 && next > 0) {
      if (tail.bitmap != 0) {
        positions = OrderTrie.set(positions, level, tailStart(), Node.BITS, tail, token);
      }
      if (next >>> level > Node.MASK) {
        positions = positions.bitmap == 0 ? positions : Node.EMPTY.with(1, positions, token);
        level += Node.BITS;
      }
      last = Node.EMPTY;
    }
    return new TrieTable<>(
        keys,
        positions,
        last.with(Node.bit(next, 0), entry, token),
        level,
        next + 1,
        size + 1,
        hasValues);
  }

  /** Closes the gaps, once two billion additions have used up the positions. */
  private TrieTable<K, V> renumbered() {
    Iterator<K> keys = keys();
    Iterator<V> values = values();
    return of(
        size, position -> new FixedEntry<K, V>(keys.next(), values.next(), position), hasValues);
  }

  public TrieTable<K, V> replace(
      int hash, FixedEntry<K, V> old, V value, @Nullable EditToken token) {
    return swap(hash, old, new FixedEntry<>(old.getKey(), value, old.position()), token);
  }

  public TrieTable<K, V> remove(int hash, FixedEntry<K, V> old, @Nullable EditToken token) {
    return size == 1 ? blank(hasValues) : swap(hash, old, null, token);
  }

  private TrieTable<K, V> swap(
      int hash, FixedEntry<K, V> old, @Nullable FixedEntry<K, V> fresh, @Nullable EditToken token) {
    Node keys = HashTrie.replace(byKey, 0, hash, old, fresh, token);
    int position = old.position();
    boolean inTail = position >= tailStart();
    Node edited =
        OrderTrie.set(inTail ? tail : byPosition, inTail ? 0 : shift, position, 0, fresh, token);
    return new TrieTable<>(
        keys,
        inTail ? byPosition : edited,
        inTail ? edited : tail,
        shift,
        next,
        fresh == null ? size - 1 : size,
        hasValues);
  }

  /** Returns the first leaf with an entry at or after {@code position}, or else the tail. */
  Node leafFrom(int position) {
    Node leaf = position < tailStart() ? OrderTrie.leafFrom(byPosition, shift, position) : null;
    return leaf == null ? tail : leaf;
  }

  @Override
  public @Nullable FixedEntry<K, V> entryFrom(int position) {
    Node leaf = leafFrom(position);
    if (position >= next || leaf.bitmap == 0) {
      return null;
    }
    boolean inside = ((FixedEntry<?, ?>) leaf.slots[0]).position() < position;
    int index = inside ? leaf.indexOf(Node.bit(position, 0)) : 0;
    return index < leaf.slots.length ? Slots.<FixedEntry<K, V>>cast(leaf.slots[index]) : null;
  }

  @Override
  public Iterator<K> keys() {
    return new TrieIterator<K, V, K>(this) {
      @Override
      public K next() {
        return nextEntry().getKey();
      }
    };
  }

  @Override
  public Iterator<V> values() {
    return new TrieIterator<K, V, V>(this) {
      @Override
      public V next() {
        return nextEntry().getValue();
      }
    };
  }

  @Override
  public Iterator<Map.Entry<K, V>> entries() {
    return new TrieIterator<K, V, Map.Entry<K, V>>(this) {
      @Override
      public Map.Entry<K, V> next() {
        return nextEntry();
      }
    };
  }

  @Override
  public TrieTable<K, V> trie() {
    return this;
  }

  @Override
  public TrieTable<K, V> trieIfBuilt() {
    return this;
  }

  @Override
  public boolean allUnshared(Table<?, ?> table, Predicate<Map.Entry<K, V>> test) {
    if (!(table.trieIfBuilt() instanceof TrieTable<?, ?> other)) {
      return super.allUnshared(table, test);
    }
    return allUnsharedIn(byPosition, shift, 0, other, test)
        && allUnsharedIn(tail, 0, tailStart(), other, test);
  }

  private boolean allUnsharedIn(
      Node node, int level, int start, TrieTable<?, ?> other, Predicate<Map.Entry<K, V>> test) {
    Node twin =
        level == 0 && start == other.tailStart()
            ? other.tail
            : OrderTrie.nodeAt(other.byPosition, other.shift, start, level);
    for (int bits = node == twin ? 0 : node.bitmap; bits != 0; bits &= bits - 1) {
      int bit = Integer.lowestOneBit(bits);
      Object slot = node.slots[node.indexOf(bit)];
      boolean passes =
          slot == twin.get(bit)
              || (slot instanceof Node child
                  ? allUnsharedIn(
                      child,
                      level - Node.BITS,
                      start + (Integer.numberOfTrailingZeros(bit) << level),
                      other,
                      test)
                  : test.test(cast(slot)));
      if (!passes) {
        return false;
      }
    }
    return true;
  }
}
