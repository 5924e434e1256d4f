package dev.firn.internal.bimap;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.ImmutableMap;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One direction of a bimap. The two are made together, and each holds the other. */
final class PairedBiMap<K extends @Nullable Object, V extends @Nullable Object>
    extends BaseBiMap<K, V> implements Serializable {
  private final transient ImmutableMap<K, V> map;
  private final transient PairedBiMap<V, K> inverse;

  PairedBiMap(ImmutableMap<K, V> forward, ImmutableMap<V, K> backward) {
    this.map = forward;
    this.inverse = new PairedBiMap<V, K>(backward, this);
  }

  private PairedBiMap(ImmutableMap<K, V> map, PairedBiMap<V, K> inverse) {
    this.map = map;
    this.inverse = inverse;
  }

  @Override
  ImmutableMap<K, V> map() {
    return checkConstructed(map);
  }

  @Override
  public BaseBiMap<V, K> inverse() {
    return checkConstructed(inverse);
  }
}
