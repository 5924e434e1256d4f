package dev.firn.internal.longmap;

import static dev.firn.internal.Checks.constructed;

import dev.firn.internal.structure.radix.LongTrie;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A trie, and the number of its keys. */
final class TrieLongMap<V extends @Nullable Object> extends BaseLongMap<V> implements Serializable {
  private final transient LongTrie trie;
  private final transient int size;

  TrieLongMap(LongTrie trie, int size) {
    this.trie = trie;
    this.size = size;
  }

  @Override
  LongTrie trie() {
    return constructed(trie);
  }

  @Override
  public int size() {
    constructed(trie);
    return size;
  }
}
