package dev.firn.internal.multimap;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A map of lists, and the number of values in them. */
final class MappedListMultimap<K extends @Nullable Object, V extends @Nullable Object>
    extends BaseListMultimap<K, V> implements Serializable {
  /** Not private: a tool that compares objects by their fields, as Kotest does, would skip it. */
  final transient ImmutableMap<K, ImmutableList<V>> map;

  private final transient int size;

  MappedListMultimap(ImmutableMap<K, ImmutableList<V>> map, int size) {
    this.map = map;
    this.size = size;
  }

  @Override
  public ImmutableMap<K, ImmutableList<V>> asMap() {
    return checkConstructed(map);
  }

  @Override
  public int size() {
    checkConstructed(map);
    return size;
  }
}
