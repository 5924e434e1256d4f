package dev.firn.internal.multimap;

import dev.firn.ImmutableListMultimap;
import org.jspecify.annotations.Nullable;

/** Builds multimaps of lists. */
public final class ListMultimapBuilder<K extends @Nullable Object, V extends @Nullable Object>
    implements ImmutableListMultimap.Builder<K, V> {
  private final Gathering<K, V> added = new Gathering<>();
  private BaseListMultimap<K, V> built;

  ListMultimapBuilder(BaseListMultimap<K, V> start) {
    built = start;
  }

  @Override
  public ImmutableListMultimap.Builder<K, V> append(K key, V value) {
    added.add(key, value);
    return this;
  }

  @Override
  public ImmutableListMultimap.Builder<K, V> appendAll(K key, Iterable<? extends V> values) {
    added.addAll(key, values);
    return this;
  }

  @Override
  public ImmutableListMultimap<K, V> build() {
    built = built.taking(added);
    return built;
  }
}
