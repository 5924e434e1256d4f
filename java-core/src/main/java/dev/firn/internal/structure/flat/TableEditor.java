package dev.firn.internal.structure.flat;

import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Cursor;
import dev.firn.internal.structure.Editor;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.trie.EditToken;
import dev.firn.internal.structure.trie.TrieTable;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Edits a table. Begun empty, it fills a flat draft; begun from a table, or after a removal, a
 * build or many colliding keys, it edits a trie, in place where it owns the nodes. A tiny table is
 * copied for each edit instead.
 */
public final class TableEditor<K extends @Nullable Object, V extends @Nullable Object>
    implements Editor<K, V> {
  /** Holds the entries while it is not null. */
  private @Nullable FlatDraft<K, V> draft;

  /** Holds the entries while there is no draft. */
  private Table<K, V> table;

  /** Marks the trie nodes that were made since the last build. Null until there is one. */
  private @Nullable EditToken token;

  /** Whether the draft is in the middle of a put, so that its arrays must not be handed over. */
  private boolean drafting;

  public TableEditor(int expectedSize, boolean withValues) {
    table = FlatTable.empty(withValues);
    draft = expectedSize == 0 ? null : new FlatDraft<>(expectedSize, withValues);
  }

  public TableEditor(Table<K, V> start) {
    table = start;
  }

  /**
   * Returns a table of the keys, or keys and values in turn, that {@code slots} has before {@code
   * end}. A repeated key keeps its first place and its last value.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> tableOf(
      @Nullable Object[] slots, int end, boolean withValues) {
    int wide = withValues ? 1 : 0;
    @Nullable Object[] own = Arrays.copyOf(slots, end, Object[].class);
    Table<K, V> table =
        end == 0 ? FlatTable.<K, V>empty(withValues) : FlatTable.<K, V>indexed(own, wide);
    return table != null ? table : TableEditor.<K, V>holding(own, end >> wide, withValues).build();
  }

  /**
   * Returns an editor of what {@link #tableOf} would take, with room for {@code expectedSize} keys.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> TableEditor<K, V> holding(
      @Nullable Object[] slots, int expectedSize, boolean withValues) {
    TableEditor<K, V> editor = new TableEditor<>(expectedSize, withValues);
    for (int at = 0; at < slots.length; at += withValues ? 2 : 1) {
      editor.put(cast(slots[at]), cast(withValues ? slots[at + 1] : null));
    }
    return editor;
  }

  @Override
  public int size() {
    return draft != null ? draft.size() : table.size();
  }

  @Override
  public @Nullable Object find(@Nullable Object key) {
    return draft != null ? draft.find(key) : table.find(key, Slots.ABSENT);
  }

  @Override
  public Cursor<K, V> cursor() {
    return Cursor.<K, V>byPosition(this::entryFrom);
  }

  private @Nullable FixedEntry<K, V> entryFrom(int position) {
    return draft != null ? draft.entryFrom(position) : table.entryFrom(position);
  }

  @Override
  @CanIgnoreReturnValue
  public @Nullable Object put(K key, V value) {
    if (draft == null && table.size() == 0) {
      draft = new FlatDraft<>(TinyIndex.MAX_SIZE, table.hasValues());
    }
    if (isTiny()) {
      Object old = find(key);
      table = table.put(key, value);
      return old;
    }
    if (draft != null) {
      drafting = true;
      try {
        Object old = draft.put(key, value);
        if (old != FlatDraft.REFUSED) {
          return old;
        }
      } finally {
        drafting = false;
      }
    }
    return putInTrie(key, value);
  }

  private @Nullable Object putInTrie(K key, V value) {
    TrieTable<K, V> trie = trie();
    int hash = TrieTable.hash(key);
    FixedEntry<K, V> old = trie.entryOf(hash, key);
    if (old == null) {
      table = trie.append(hash, key, value, token());
      return Slots.ABSENT;
    }
    if (!trie.keeps(value, old.getValue())) {
      table = trie.replace(hash, old, value, token());
    }
    return old.getValue();
  }

  @Override
  @CanIgnoreReturnValue
  public @Nullable Object remove(@Nullable Object key) {
    if (!isTiny() && (draft != null || table.trieIfBuilt() == null) && find(key) == Slots.ABSENT) {
      return Slots.ABSENT;
    }
    if (draft != null && draft.size() <= TinyIndex.MAX_SIZE) {
      table = draft.toTable(false);
      draft = null;
    }
    if (isTiny()) {
      Object old = find(key);
      table = table.remove(key);
      return old;
    }
    TrieTable<K, V> trie = trie();
    int hash = TrieTable.hash(key);
    FixedEntry<K, V> old = trie.entryOf(hash, key);
    if (old == null) {
      return Slots.ABSENT;
    }
    table = trie.remove(hash, old, token());
    return old.getValue();
  }

  @Override
  public void clear() {
    table = FlatTable.empty(table.hasValues());
    draft = null;
  }

  private boolean isTiny() {
    return draft == null && table instanceof FlatTable<K, V> flat && flat.isTiny();
  }

  private TrieTable<K, V> trie() {
    if (draft != null) {
      table = draft.toTrie();
      draft = null;
    }
    return (TrieTable<K, V>) table.trie();
  }

  private EditToken token() {
    if (token == null) {
      token = new EditToken();
    }
    return token;
  }

  /** Returns the entries as a table that no later edit reaches. */
  public Table<K, V> build() {
    if (draft != null) {
      if (drafting) {
        return draft.toTable(true);
      }
      table = draft.toTable(false);
      draft = null;
    }
    if (token != null) {
      token.retire();
      token = null;
    }
    return table;
  }

  /** Replaces every value, in order. Returns {@code table} if none changes. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Table<K, V> mapValues(
      Table<K, V> table, BiFunction<K, V, V> transform) {
    @Nullable Object[] pairs = table.toArray(true);
    boolean changed = false;
    for (int at = 0; at < pairs.length; at += 2) {
      Object old = pairs[at + 1];
      pairs[at + 1] = transform.apply(cast(pairs[at]), cast(old));
      changed = changed || !Slots.same(pairs[at + 1], old);
    }
    if (!changed) {
      return table;
    }
    if (table instanceof FlatTable<K, V> flat) {
      return flat.withPairs(pairs);
    }
    return tableOf(pairs, pairs.length, true);
  }
}
