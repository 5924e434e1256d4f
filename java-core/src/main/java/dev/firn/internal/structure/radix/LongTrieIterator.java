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

    /** The digits of the node that are still to be read. */
    int unread;

    /** The slot of the lowest of those. */
    int slot;

    Place(@Nullable Place parent, LongTrie node) {
      this.parent = parent;
      this.node = node;
      this.unread = node.bitmap;
    }
  }

  /** Whether to give entries, and not values. */
  private final boolean entries;

  /** The deepest node that is being read. Its parents are the way back up. */
  private Place place;

  /** Gives the entries, or else the values, of {@code first} and then of {@code second}. */
  public LongTrieIterator(LongTrie first, LongTrie second, boolean entries) {
    this.entries = entries;
    this.place = new Place(new Place(null, second), first);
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

        return cast(
            entries
                ? new FixedEntry<Long, @Nullable Object>(here.node.keyAt(bit), content)
                : content);
      }
      place = new Place(here, cast(content));
    }
  }
}
