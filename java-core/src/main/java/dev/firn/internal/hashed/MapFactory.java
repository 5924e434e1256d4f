package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableMap;
import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.structure.GuardedEditor;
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
    int size = Checks.capacityFor(map.size());
    if (size == 1) {
      return ofPairsLastWins(Inputs.pairs(map));
    }
    TableEditor<K, V> editor = new TableEditor<>(size, true);
    // One call, so that a synchronized map holds its lock throughout.
    map.forEach(new GuardedEditor<K, V>(editor)::put);
    return TableMap.of(editor.build());
  }

  /** Returns a map of keys and values given in turn, refusing a repeated key. */
  public static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> ofPairs(
      @Nullable Object... pairs) {
    return fromPairs(pairs, true);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      BaseMap<K, V> ofPairsLastWins(@Nullable Object[] pairs) {
    return fromPairs(pairs, false);
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> fromPairs(
      @Nullable Object[] pairs, boolean refuseRepeats) {
    if (pairs.length == 2) {
      return SingleMap.<K, V>holding(cast(pairs[0]), cast(pairs[1]));
    }
    TableEditor<K, V> editor = new TableEditor<>(pairs.length / 2, true);
    for (int i = 0; i < pairs.length; i += 2) {
      if (editor.put(cast(pairs[i]), cast(pairs[i + 1])) != Slots.ABSENT && refuseRepeats) {
        throw Checks.repeatedKey(pairs[i]);
      }
    }
    return TableMap.of(editor.build());
  }
}
