package dev.firn.internal.hashed;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Cursor;
import dev.firn.internal.structure.Editor;
import dev.firn.internal.structure.Table;
import org.jspecify.annotations.Nullable;

/**
 * Edits the entries or keys of a map by their own updates. They are hashed only if they are
 * iterated.
 */
final class MapPartEditor<E extends @Nullable Object> implements Editor<E, @Nullable Object> {
  private BaseSet<E> set;

  /** Null until an iterator needs positions that stay put. From then on it is what is edited. */
  private @Nullable Table<E, ?> table;

  MapPartEditor(MapPart<E> start) {
    set = start;
  }

  @Override
  public int size() {
    return table == null ? set.size() : table.size();
  }

  @Override
  public @Nullable Object find(@Nullable Object element) {
    boolean found =
        table == null ? ((MapPart<E>) set).holdsEqual(element) : table.contains(element);
    return found ? null : Slots.ABSENT;
  }

  @Override
  public Cursor<E, @Nullable Object> cursor() {
    return Cursor.<E, @Nullable Object>byPosition(this::entryFrom);
  }

  private @Nullable FixedEntry<E, @Nullable Object> entryFrom(int position) {
    if (table == null) {
      table = set.table();
    }
    return Slots.cast(table.entryFrom(position));
  }

  @Override
  @CanIgnoreReturnValue
  public @Nullable Object put(E element, @Nullable Object value) {
    Object old = find(element);
    if (table == null) {
      set = ((MapPart<E>) set).adding(element);
    } else {
      table = table.add(element);
    }
    return old;
  }

  @Override
  @CanIgnoreReturnValue
  public @Nullable Object remove(@Nullable Object element) {
    Object old = find(element);
    if (table == null) {
      set = ((MapPart<E>) set).removing(element);
    } else {
      table = table.remove(element);
    }
    return old;
  }

  @Override
  public void clear() {
    set = TableSet.empty();
    table = set.table();
  }

  BaseSet<E> build() {
    if (table != null) {
      set = set.with(table);
    }
    return set;
  }
}
