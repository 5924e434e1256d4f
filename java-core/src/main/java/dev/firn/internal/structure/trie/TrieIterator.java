package dev.firn.internal.structure.trie;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.Slots;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a {@link TrieTable} in order, leaf by leaf. */
abstract class TrieIterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    implements ReadOnlyIterator<T> {
  private final TrieTable<K, V> table;

  /** The entries of the leaf that is being read. */
  private Object[] leaf = Slots.NONE;

  /** Where the next entry is in {@link #leaf}. */
  private int slot;

  /** How many entries are still to come. */
  private int remaining;

  TrieIterator(TrieTable<K, V> table) {
    this.table = table;
    this.remaining = table.size();
  }

  @Override
  public final boolean hasNext() {
    return remaining > 0;
  }

  final FixedEntry<K, V> nextEntry() {
    if (slot >= leaf.length) {
      if (remaining == 0) {
        throw new NoSuchElementException();
      }
      leaf =
          table.leafFrom(slot == 0 ? 0 : ((FixedEntry<?, ?>) leaf[slot - 1]).position() + 1).slots;
      slot = 0;
    }
    remaining--;
    return cast(leaf[slot++]);
  }
}
