package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkConstructed;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.flat.FlatTable;
import java.io.Serializable;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The keys of a table: a set in its own right, or the key set of a map. */
final class TableSet<E extends @Nullable Object> extends BaseSet<E> implements Serializable {
  private static final TableSet<?> EMPTY = new TableSet<>(FlatTable.empty(false));

  private final transient Table<E, ?> table;

  private TableSet(Table<E, ?> table) {
    this.table = table;
  }

  static <E extends @Nullable Object> TableSet<E> empty() {
    return cast(EMPTY);
  }

  static <E extends @Nullable Object> TableSet<E> ofNull() {
    return new TableSet<E>(FlatTable.<E, @Nullable Object>empty(false).add(cast(null)));
  }

  static <E extends @Nullable Object> BaseSet<E> of(Table<E, ?> table) {
    return switch (table.size()) {
      case 0 -> TableSet.<E>empty();
      case 1 -> SingleSet.<E>holding(table.keys().next());
      default -> new TableSet<E>(table);
    };
  }

  @Override
  Table<E, ?> table() {
    return checkConstructed(table);
  }

  @Override
  protected boolean findsByEquals() {
    return true;
  }

  @Override
  public boolean containsAll(Collection<?> elements) {
    return elements instanceof TableSet<?> that
        ? TableAlgebra.holdsAll(table(), that.table())
        : super.containsAll(elements);
  }

  @Override
  @SuppressWarnings("NullAway") // The JDK does not say that this array may hold null.
  public @Nullable Object[] toArray() {
    return table().toArray(false);
  }
}
