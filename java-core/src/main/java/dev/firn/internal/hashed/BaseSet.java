package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.ImmutableSet;
import dev.firn.SerialSet;
import dev.firn.internal.Slots;
import dev.firn.internal.common.CommonCollection;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.common.Equality;
import dev.firn.internal.common.Membership;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.structure.Table;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An insertion-ordered immutable set, read and updated through a {@link Table}. */
public abstract sealed class BaseSet<E extends @Nullable Object> extends CommonCollection<E>
    implements ImmutableSet<E> permits TableSet, SingleSet, MapPart, ProxySet {

  /** Protected for deserialization, which calls it on behalf of a proxy. */
  protected BaseSet() {}

  abstract Table<E, ?> table();

  /** Whether {@code table} is what {@link #table} gave, unchanged. */
  boolean holds(Table<E, ?> table) {
    return table == table();
  }

  /** Returns {@code table} as a set, which is this one if the table is its own. */
  final BaseSet<E> with(Table<E, ?> table) {
    return holds(table) ? this : TableSet.of(table);
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return table().contains(element);
  }

  @Override
  public Iterator<E> iterator() {
    return table().keys();
  }

  @Override
  public final Spliterator<E> spliterator() {
    return Spliterators.spliterator(
        this, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.IMMUTABLE);
  }

  @Override
  public ImmutableSet<E> adding(E element) {
    return with(table().add(element));
  }

  @Override
  public ImmutableSet<E> addingAll(Iterable<? extends E> elements) {
    if (elements == this) {
      return this;
    }
    if (isEmpty()) {
      ImmutableSet<E> all = SetFactory.copyOf(elements);
      return all.isEmpty() ? this : all;
    }
    return with(TableAlgebra.withKeys(table(), checkNotNull(elements, "elements")));
  }

  @Override
  public ImmutableSet<E> removing(@Nullable Object element) {
    return with(table().remove(element));
  }

  @Override
  public ImmutableSet<E> removingAll(Iterable<?> elements) {
    return with(TableAlgebra.without(table(), checkNotNull(elements, "elements")));
  }

  @Override
  public final ImmutableSet<E> removingIf(Predicate<? super E> predicate) {
    return with(TableAlgebra.withoutMatches(table(), checkNotNull(predicate, "predicate")));
  }

  @Override
  public ImmutableSet<E> retainingAll(Iterable<?> elements) {
    return with(TableAlgebra.within(table(), Membership.toAsk(elements)));
  }

  @Override
  public Builder<E> toBuilder() {
    return new SetBuilder<>(this);
  }

  @Override
  public Diff<E> diff(ImmutableSet<? extends E> newer) {
    Table<E, ?> theirs = Slots.<BaseSet<E>>cast(checkNotNull(newer, "newer")).table();
    return Diffs.<E>ofSets(difference -> table().diff(theirs, difference));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return Equality.setEquals(this, other);
  }

  @Override
  public final int hashCode() {
    return Equality.setHash(this);
  }

  /** A proxy writes its elements twice, and a part of a map may make new ones at each pass. */
  final Object writeReplace() {
    return new SerialSet<>(Pending.of(this instanceof MapPart ? SetFactory.<E>copyOf(this) : this));
  }
}
