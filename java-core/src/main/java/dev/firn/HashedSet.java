package dev.firn;

import static dev.firn.internal.Checks.constructed;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.hash.Table;
import dev.firn.internal.hash.TableEditor;
import org.jspecify.annotations.Nullable;

/** The keys of a table: a set in its own right, or the key set of a map. */
final class HashedSet<E extends @Nullable Object> extends PersistentSet<E> {
  private static final HashedSet<?> EMPTY = new HashedSet<>(Table.empty(false));

  private final transient Table<E, ?> table;

  private HashedSet(Table<E, ?> table) {
    this.table = table;
  }

  static <E extends @Nullable Object> HashedSet<E> empty() {
    return cast(EMPTY);
  }

  static <E extends @Nullable Object> HashedSet<E> ofNull() {
    return new HashedSet<E>(Table.<E, @Nullable Object>empty(false).add(cast(null)));
  }

  static <E extends @Nullable Object> PersistentSet<E> of(Table<E, ?> table) {
    return switch (table.size()) {
      case 0 -> HashedSet.<E>empty();
      case 1 -> SingleSet.<E>holding(table.keys().next());
      default -> new HashedSet<E>(table);
    };
  }

  static <E extends @Nullable Object> PersistentSet<E> copyOf(Iterable<? extends E> elements) {
    // Widening is sound: nothing is ever written to the set.
    return elements instanceof SingleSet
            || (elements instanceof HashedSet<?> set && !set.table().hasValues())
        ? cast(elements)
        : distinct(Inputs.toArray(elements));
  }

  static <E extends @Nullable Object> PersistentSet<E> distinct(@Nullable Object[] elements) {
    if (elements.length <= 1) {
      return elements.length == 0 ? HashedSet.<E>empty() : SingleSet.<E>holding(cast(elements[0]));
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
