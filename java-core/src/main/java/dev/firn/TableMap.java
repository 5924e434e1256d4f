package dev.firn;

import static dev.firn.internal.Checks.constructed;
import static dev.firn.internal.Checks.named;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import dev.firn.internal.hash.Table;
import dev.firn.internal.hash.TableEditor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table, as a map. */
final class TableMap<K extends @Nullable Object, V extends @Nullable Object> extends BaseMap<K, V> {
  private static final TableMap<?, ?> EMPTY = new TableMap<>(Table.empty(true));

  private final transient Table<K, V> table;

  private TableMap(Table<K, V> table) {
    this.table = table;
  }

  static <K extends @Nullable Object, V extends @Nullable Object> TableMap<K, V> empty() {
    return cast(EMPTY);
  }

  static <K extends @Nullable Object, V extends @Nullable Object> TableMap<K, V> ofNullKey(
      V value) {
    return new TableMap<K, V>(Table.<K, V>empty(true).put(cast(null), value));
  }

  static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> of(
      Table<K, V> table) {
    return switch (table.size()) {
      case 0 -> TableMap.<K, V>empty();
      case 1 -> SingleMap.<K, V>holding(table.keys().next(), table.values().next());
      default -> new TableMap<K, V>(table);
    };
  }

  static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> copyOf(
      Map<? extends K, ? extends V> map) {
    if (named(map, "map") instanceof TableMap || map instanceof SingleMap) {
      return cast(map); // Widening is sound: nothing is ever written to the map.
    }
    int size = Checks.hint(map.size());
    if (size == 1) {
      return ofPairsLastWins(Inputs.pairs(map));
    }
    TableEditor<K, V> editor = new TableEditor<>(size, true);
    // One call, so that a synchronized map holds its lock throughout.
    map.forEach(editor::put);
    return of(editor.build());
  }

  /** Returns a map of keys and values given in turn, refusing a repeated key. */
  static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> ofPairs(
      @Nullable Object... pairs) {
    return fromPairs(pairs, true);
  }

  static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> ofPairsLastWins(
      @Nullable Object[] pairs) {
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
    return of(editor.build());
  }

  @Override
  Table<K, V> table() {
    return constructed(table);
  }
}
