package dev.firn.internal.multimap;

import dev.firn.ImmutableSetMultimap;
import org.jspecify.annotations.Nullable;

/** Builds multimaps of sets. */
public final class SetMultimapBuilder<K extends @Nullable Object, V extends @Nullable Object>
    implements ImmutableSetMultimap.Builder<K, V> {
  private final Gathering<K, V> added = new Gathering<>();
  private BaseSetMultimap<K, V> built;

  SetMultimapBuilder(BaseSetMultimap<K, V> start) {
    built = start;
  }

  @Override
  public ImmutableSetMultimap.Builder<K, V> append(K key, V value) {
    added.add(key, value);
    return this;
  }

  @Override
  public ImmutableSetMultimap.Builder<K, V> appendAll(K key, Iterable<? extends V> values) {
    added.addAll(key, values);
    return this;
  }

  @Override
  public ImmutableSetMultimap<K, V> build() {
    built = built.taking(added);
    return built;
  }
}
