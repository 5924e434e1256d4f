package dev.firn.internal.multimap;

import dev.firn.ImmutableSetMultimap;
import org.jspecify.annotations.Nullable;

/** Builds multimaps of sets. */
public final class SetMultimapBuilder<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMultimapBuilder<K, V, BaseSetMultimap<K, V>, ImmutableSetMultimap.Builder<K, V>>
    implements ImmutableSetMultimap.Builder<K, V> {
  SetMultimapBuilder(BaseSetMultimap<K, V> start) {
    super(start);
  }
}
