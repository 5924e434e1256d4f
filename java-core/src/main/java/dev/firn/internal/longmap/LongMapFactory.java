package dev.firn.internal.longmap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableLongMap;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.structure.radix.LongTrie;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes maps with keys of type {@code long}. */
public final class LongMapFactory {
  private static final Object EMPTY = new TrieLongMap<>(LongTrie.EMPTY, LongTrie.EMPTY, 0);

  private LongMapFactory() {}

  public static <V extends @Nullable Object> ImmutableLongMap<V> empty() {
    return cast(EMPTY);
  }

  public static <V extends @Nullable Object> ImmutableLongMap<V> copyOf(
      Map<Long, ? extends V> map) {
    // Widening is sound: nothing is ever written to the map.
    return map instanceof ImmutableLongMap ? cast(map) : LongMapFactory.<V>empty().puttingAll(map);
  }

  public static Object standIn(Pending value) {
    return new SerialLongMap<>(null, value);
  }

  /**
   * Returns the key that {@code number} stands for: a box that Java would widen to {@code long}
   * becomes a {@code Long}.
   */
  public static @Nullable Object widened(@Nullable Number number) {
    return number instanceof Integer || number instanceof Short || number instanceof Byte
        ? (Object) number.longValue()
        : number;
  }
}
