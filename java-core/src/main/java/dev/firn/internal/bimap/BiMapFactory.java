package dev.firn.internal.bimap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableMap;
import dev.firn.internal.serial.Pending;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes bimaps. */
public final class BiMapFactory {
  private static final Object EMPTY = new PairedBiMap<>(ImmutableMap.of(), ImmutableMap.of());

  private BiMapFactory() {}

  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableBiMap<K, V> empty() {
    return cast(EMPTY);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableBiMap<K, V> copyOf(Map<? extends K, ? extends V> map) {
    // Widening is sound: nothing is ever written to the map.
    return map instanceof ImmutableBiMap ? cast(map) : BiMapFactory.<K, V>flatCopyOf(map);
  }

  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableBiMap<K, V> flatCopyOf(
      Map<? extends K, ? extends V> map) {
    ImmutableMap<K, V> forward = ImmutableMap.copyOf(map);
    ImmutableMap.Builder<V, K> backward = ImmutableMap.builder(forward.size());
    forward.forEach(
        (key, value) -> {
          int before = backward.size();
          Object holder = backward.put(value, key);
          if (backward.size() == before) {
            throw BaseBiMap.taken(value, holder, key);
          }
        });
    return forward.isEmpty()
        ? BiMapFactory.<K, V>empty()
        : new PairedBiMap<K, V>(forward, backward.build());
  }

  public static Object standIn(Pending value) {
    return new SerialBiMap<>(null, value);
  }
}
