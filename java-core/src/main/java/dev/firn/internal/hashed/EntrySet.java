package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkConstructed;
import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableSet;
import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.common.Membership;
import dev.firn.internal.structure.Table;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The entries of an immutable map, followed by whatever updates have added. A removal goes to the
 * map, so no update needs to hash the entries.
 */
final class EntrySet<E extends @Nullable Object> extends BaseSet<E> implements Serializable {
  private final transient CommonImmutableMap<?, ?> map;

  /**
   * Null in the map's own entry set, which finds keys as the map does. An update goes by {@code
   * equals}.
   */
  private final transient @Nullable ImmutableSet<E> added;

  /** Racy on purpose: a table is safe to publish so, and two threads would make equal ones. */
  private transient @Nullable Table<E, ?> hashed;

  EntrySet(CommonImmutableMap<?, ?> map, @Nullable ImmutableSet<E> added) {
    this.map = map;
    this.added = added;
  }

  private ImmutableSet<E> added() {
    return added == null ? ImmutableSet.<E>of() : added;
  }

  /** Returns the entry of the map that equals {@code element}, or null. */
  private Map.@Nullable Entry<?, ?> inMap(@Nullable Object element) {
    Map.Entry<?, ?> stored =
        element instanceof Map.Entry<?, ?> entry
            ? checkConstructed(map).entryOf(entry.getKey())
            : null;
    return stored != null && stored.equals(element) ? stored : null;
  }

  boolean holdsEqual(@Nullable Object element) {
    return inMap(element) != null || added().contains(element);
  }

  @Override
  Table<E, ?> table() {
    Table<E, ?> table = hashed;
    if (table == null) {
      table = SetFactory.<E>distinct(toArray()).table();
      hashed = table;
    }
    return table;
  }

  @Override
  public int size() {
    return checkConstructed(map).size() + added().size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return added == null
        ? Membership.containsEntry(checkConstructed(map), element)
        : holdsEqual(element);
  }

  @Override
  public Iterator<E> iterator() {
    Iterator<E> entries = cast(checkConstructed(map).entryIterator());
    if (added == null) {
      return entries;
    }
    Iterator<E> rest = added.iterator();
    return new ReadOnlyIterator<E>() {
      @Override
      public boolean hasNext() {
        return entries.hasNext() || rest.hasNext();
      }

      @Override
      public E next() {
        return entries.hasNext() ? entries.next() : rest.next();
      }
    };
  }

  @Override
  public EntrySet<E> adding(E element) {
    return holdsEqual(element) ? this : new EntrySet<E>(map, added().adding(element));
  }

  @Override
  public EntrySet<E> removing(@Nullable Object element) {
    Map.Entry<?, ?> stored = inMap(element);
    if (stored != null) {
      return new EntrySet<E>(map.without(stored.getKey()), added());
    }
    return added().contains(element) ? new EntrySet<E>(map, added().removing(element)) : this;
  }

  @Override
  public ImmutableSet<E> addingAll(Iterable<? extends E> elements) {
    return toBuilder().appendAll(elements).build();
  }

  @Override
  public ImmutableSet<E> removingAll(Iterable<?> elements) {
    if (!Membership.isToBeWalked(checkNotNull(elements, "elements"), size())) {
      return super.removingAll(elements);
    }
    EntrySet<E> rest = this;
    for (Object element : elements) {
      rest = rest.removing(element);
    }
    return rest;
  }

  @Override
  public Builder<E> toBuilder() {
    return new SetBuilder<E>(new MapPartEditor<E>(this));
  }
}
