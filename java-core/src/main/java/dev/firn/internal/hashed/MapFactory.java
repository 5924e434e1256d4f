package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableMap;
import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.structure.flat.TableEditor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes insertion-ordered maps. An array that comes in is only read. */
public final class MapFactory {
  private MapFactory() {}

  public static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> empty() {
    return TableMap.empty();
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableMap.Builder<K, V> builder(int expectedSize) {
    return new MapBuilder<>(Checks.expectedSize(expectedSize));
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> copyOf(
      Map<? extends K, ? extends V> map) {
    if (checkNotNull(map, "map") instanceof TableMap || map instanceof SingleMap) {
      return cast(map); // Widening is sound: nothing is ever written to the map.
    }
    return ofPairsLastWins(Inputs.pairs(map));
  }

  /** Returns a map of keys and values given in turn, refusing a repeated key. */
  public static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> ofPairs(
      @Nullable Object... pairs) {
    BaseMap<K, V> map = ofPairsLastWins(pairs);
    if (map.size() < pairs.length / 2) {
      TableEditor<@Nullable Object, @Nullable Object> met = new TableEditor<>(map.size(), false);
      int at = 0;
      while (at + 2 < pairs.length && met.put(pairs[at], null) == Slots.ABSENT) {
        at += 2;
      }
      throw Checks.repeatedKey(pairs[at]);
    }
    return map;
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      BaseMap<K, V> ofPairsLastWins(@Nullable Object[] pairs) {
    return pairs.length == 2
        ? SingleMap.<K, V>holding(cast(pairs[0]), cast(pairs[1]))
        : TableMap.of(TableEditor.<K, V>tableOf(pairs, pairs.length, true));
  }
}
