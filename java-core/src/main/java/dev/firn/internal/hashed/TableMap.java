package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkConstructed;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.flat.FlatTable;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A table, as a map. */
final class TableMap<K extends @Nullable Object, V extends @Nullable Object> extends BaseMap<K, V>
    implements Serializable {
  private static final TableMap<?, ?> EMPTY = new TableMap<>(FlatTable.empty(true));

  private final transient Table<K, V> table;

  private TableMap(Table<K, V> table) {
    this.table = table;
  }

  static <K extends @Nullable Object, V extends @Nullable Object> TableMap<K, V> empty() {
    return cast(EMPTY);
  }

  static <K extends @Nullable Object, V extends @Nullable Object> TableMap<K, V> ofNullKey(
      V value) {
    return new TableMap<K, V>(FlatTable.<K, V>empty(true).put(cast(null), value));
  }

  static <K extends @Nullable Object, V extends @Nullable Object> BaseMap<K, V> of(
      Table<K, V> table) {
    return switch (table.size()) {
      case 0 -> TableMap.<K, V>empty();
      case 1 -> SingleMap.<K, V>holding(table.keys().next(), table.values().next());
      default -> new TableMap<K, V>(table);
    };
  }

  @Override
  Table<K, V> table() {
    return checkConstructed(table);
  }
}
