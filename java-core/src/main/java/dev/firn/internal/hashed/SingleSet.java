package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkConstructed;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.ArrayIterator;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Keys;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.flat.FlatTable;
import java.io.Serializable;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A set of one, which is common enough to be worth keeping without a table. It is never of null.
 */
final class SingleSet<E extends @Nullable Object> extends BaseSet<E> implements Serializable {
  private final transient E element;

  private SingleSet(E element) {
    this.element = element;
  }

  static <E extends @Nullable Object> BaseSet<E> holding(E element) {
    return element != null ? new SingleSet<E>(element) : TableSet.<E>ofNull();
  }

  private E element() {
    return cast(checkConstructed(element));
  }

  @Override
  Table<E, ?> table() {
    return FlatTable.<E, @Nullable Object>empty(false).add(element());
  }

  @Override
  boolean holds(Table<E, ?> table) {
    return table.size() == 1 && Slots.same(table.keys().next(), element());
  }

  @Override
  public int size() {
    checkConstructed(element);
    return 1;
  }

  @Override
  public boolean contains(@Nullable Object candidate) {
    return Keys.equal(candidate, element());
  }

  @Override
  public Iterator<E> iterator() {
    return ArrayIterator.<E>of(element());
  }

  @Override
  protected boolean findsByEquals() {
    return true;
  }
}
