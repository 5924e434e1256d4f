package dev.firn.internal.multimap;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A map of sets, and the number of values in them. */
final class MappedSetMultimap<K extends @Nullable Object, V extends @Nullable Object>
    extends BaseSetMultimap<K, V> implements Serializable {
  /** Not private: a tool that compares objects by their fields, as Kotest does, would skip it. */
  final transient ImmutableMap<K, ImmutableSet<V>> map;

  private final transient int size;

  MappedSetMultimap(ImmutableMap<K, ImmutableSet<V>> map, int size) {
    this.map = map;
    this.size = size;
  }

  @Override
  public ImmutableMap<K, ImmutableSet<V>> asMap() {
    return checkConstructed(map);
  }

  @Override
  public int size() {
    checkConstructed(map);
    return size;
  }
}
