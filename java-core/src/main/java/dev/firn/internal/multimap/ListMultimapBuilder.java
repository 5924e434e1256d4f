package dev.firn.internal.multimap;

import dev.firn.ImmutableListMultimap;
import org.jspecify.annotations.Nullable;

/** Builds multimaps of lists. */
public final class ListMultimapBuilder<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMultimapBuilder<K, V, BaseListMultimap<K, V>, ImmutableListMultimap.Builder<K, V>>
    implements ImmutableListMultimap.Builder<K, V> {
  ListMultimapBuilder(BaseListMultimap<K, V> start) {
    super(start);
  }
}
