package dev.firn.internal.structure.flat;

import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Editor;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.trie.EditToken;
import dev.firn.internal.structure.trie.TrieTable;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Edits a table. Begun empty, it fills a flat draft; begun from a table, or after a removal, a
 * build or a crowd of colliding keys, it edits a trie, in place where it owns the nodes. A tiny
 * table is copied for each edit instead.
 */
public final class TableEditor<K extends @Nullable Object, V extends @Nullable Object>
    implements Editor<K, V> {
  /** Holds the entries while it is not null. */
  private @Nullable FlatDraft<K, V> draft;

  private Table<K, V> table;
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

  @Override
  public int size() {
    return draft != null ? draft.size() : table.size();
  }

  @Override
  public @Nullable Object find(@Nullable Object key) {
    return draft != null ? draft.find(key) : table.find(key, Slots.ABSENT);
  }

  @Override
  public @Nullable FixedEntry<K, V> entryFrom(int position) {
    return draft != null ? draft.entryFrom(position) : table.entryFrom(position);
  }

  @Override
  @CanIgnoreReturnValue
  public @Nullable Object put(K key, V value) {
    if (draft == null && table.size() == 0) {
      draft = new FlatDraft<>(0, table.hasValues());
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
    if ((draft != null || table.trieIfBuilt() == null) && find(key) == Slots.ABSENT) {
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
    @Nullable Object[] pairs = new Object[2 * table.size()];
    boolean changed = false;
    int at = 0;
    for (Iterator<Map.Entry<K, V>> entries = table.entries(); entries.hasNext(); at += 2) {
      Map.Entry<K, V> entry = entries.next();
      pairs[at] = entry.getKey();
      pairs[at + 1] = transform.apply(entry.getKey(), entry.getValue());
      changed = changed || !Slots.same(pairs[at + 1], entry.getValue());
    }
    if (!changed) {
      return table;
    }
    if (table instanceof FlatTable<K, V> flat) {
      return flat.withPairs(pairs);
    }
    TableEditor<K, V> editor = new TableEditor<>(table.size(), true);
    for (at = 0; at < pairs.length; at += 2) {
      editor.put(cast(pairs[at]), cast(pairs[at + 1]));
    }
    return editor.build();
  }
}
