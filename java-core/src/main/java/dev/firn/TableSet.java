package dev.firn;

import static dev.firn.internal.Checks.constructed;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.hash.Table;
import dev.firn.internal.hash.TableEditor;
import org.jspecify.annotations.Nullable;

/** The keys of a table: a set in its own right, or the key set of a map. */
final class TableSet<E extends @Nullable Object> extends BaseSet<E> {
  private static final TableSet<?> EMPTY = new TableSet<>(Table.empty(false));

  private final transient Table<E, ?> table;

  private TableSet(Table<E, ?> table) {
    this.table = table;
  }

  static <E extends @Nullable Object> TableSet<E> empty() {
    return cast(EMPTY);
  }

  static <E extends @Nullable Object> TableSet<E> ofNull() {
    return new TableSet<E>(Table.<E, @Nullable Object>empty(false).add(cast(null)));
  }

  static <E extends @Nullable Object> BaseSet<E> of(Table<E, ?> table) {
    return switch (table.size()) {
      case 0 -> TableSet.<E>empty();
      case 1 -> SingleSet.<E>holding(table.keys().next());
      default -> new TableSet<E>(table);
    };
  }

  static <E extends @Nullable Object> BaseSet<E> copyOf(Iterable<? extends E> elements) {
    // Widening is sound: nothing is ever written to the set.
    return elements instanceof SingleSet
            || (elements instanceof TableSet<?> set && !set.table().hasValues())
        ? cast(elements)
        : distinct(Inputs.toArray(elements));
  }

  static <E extends @Nullable Object> BaseSet<E> distinct(@Nullable Object[] elements) {
    if (elements.length <= 1) {
      return elements.length == 0 ? TableSet.<E>empty() : SingleSet.<E>holding(cast(elements[0]));
    }
    TableEditor<E, @Nullable Object> editor = new TableEditor<>(elements.length, false);
    for (Object element : elements) {
      editor.put(cast(element), null);
    }
    return of(editor.build());
  }

  @Override
  Table<E, ?> table() {
    return constructed(table);
  }
}
