package dev.firn.internal.structure.radix;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.ReadOnlyIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a trie in ascending order, node by node. A key is boxed only if entries are asked for. */
public final class LongTrieIterator<T extends @Nullable Object> implements ReadOnlyIterator<T> {
  private static final class Place {
    final @Nullable Place parent;
    final LongTrie node;
    int unread;
    int slot;
    int key;

    Place(@Nullable Place parent, LongTrie node) {
      this.parent = parent;
      this.node = node;
      this.unread = node.bitmap;
    }
  }

  private final boolean entries;
  private Place place;

  /** Gives entries, or else values. */
  public LongTrieIterator(LongTrie root, boolean entries) {
    this.entries = entries;
    this.place = new Place(null, root);
  }

  @Override
  public boolean hasNext() {
    while (place.unread == 0 && place.parent != null) {
      place = place.parent;
    }
    return place.unread != 0;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    while (true) {
      Place here = place;
      int bit = Integer.lowestOneBit(here.unread);
      here.unread -= bit;
      Object content = here.node.slots[here.slot++];
      if ((here.node.branches & bit) == 0) {
        long key = here.node.keys[here.key++];
        return cast(entries ? new FixedEntry<Long, @Nullable Object>(key, content) : content);
      }
      place = new Place(here, cast(content));
    }
  }
}
