package dev.firn.internal.sorted;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.structure.btree.SortedTree;

/** Lets tests in other packages see the storage of a sorted set or map. */
public final class Trees {
  private Trees() {}

  public static SortedTree<Object, ?> of(Object value) {
    return cast(
        value instanceof BaseSortedMap<?, ?> map ? map.tree() : ((BaseSortedSet<?>) value).tree());
  }
}
