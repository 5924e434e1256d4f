package dev.firn.internal.hashed;

import static dev.firn.internal.Checks.checkConstructed;
import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.Slots;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.common.Membership;
import dev.firn.internal.common.Sharing;
import dev.firn.internal.structure.Table;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The entries or keys of an immutable map, followed by whatever updates have added. A removal goes
 * to the map, so no update needs to hash them.
 */
abstract sealed class MapPart<E extends @Nullable Object> extends BaseSet<E> implements Serializable
    permits EntrySet, KeySet {
  private final transient CommonImmutableMap<?, ?> map;

  /**
   * Null in the map's own set, which finds keys as the map does. An update goes by {@code equals}.
   */
  private final transient @Nullable ImmutableSet<E> added;

  /** Racy on purpose: a table is safe to publish so, and two threads would make equal ones. */
  private transient @Nullable Table<E, ?> hashed;

  MapPart(CommonImmutableMap<?, ?> map, @Nullable ImmutableSet<E> added) {
    this.map = map;
    this.added = added;
  }

  abstract MapPart<E> of(CommonImmutableMap<?, ?> map, ImmutableSet<E> added);

  /** Returns the element that an entry of the map stands for. */
  abstract E partOf(Map.Entry<?, ?> entry);

  /** Returns the entry of the map whose part equals {@code element}, or null. */
  abstract Map.@Nullable Entry<?, ?> inMap(@Nullable Object element);

  abstract Iterator<E> partsOfMap();

  final CommonImmutableMap<?, ?> map() {
    return checkConstructed(map);
  }

  /** Whether this is the map's own set, which no update made. */
  final boolean isWhole() {
    return added == null;
  }

  /**
   * Returns {@code other} if it is the same part of a map of like size, so that the two may share
   * most of their structure; or null.
   */
  private @Nullable MapPart<E> peerOf(@Nullable Object other) {
    return (other instanceof MapPart<?> that
            && getClass() == that.getClass()
            && size() / 2 <= that.size()
            && that.size() / 2 <= size())
        ? Slots.<MapPart<E>>cast(that)
        : null;
  }

  /**
   * Returns the elements that {@code isInPeer} fails, in order. It asks only about those that
   * {@code peer} does not share.
   */
  private ImmutableList<E> lackedBy(MapPart<E> peer, Predicate<E> isInPeer) {
    ImmutableList.Builder<E> lacked = ImmutableList.builder();
    Predicate<E> visit = element -> isInPeer.test(element) || lacked.add(element);
    Sharing.allUnshared(map(), peer.map(), entry -> visit.test(partOf(entry)));
    ((BaseSet<E>) added())
        .table()
        .allUnshared(((BaseSet<E>) peer.added()).table(), entry -> visit.test(entry.getKey()));
    return lacked.build();
  }

  private ImmutableSet<E> added() {
    return added == null ? ImmutableSet.<E>of() : added;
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
    return map().size() + added().size();
  }

  @Override
  public final boolean containsAll(Collection<?> elements) {
    MapPart<E> peer = peerOf(elements);
    return peer != null
        ? peer.lackedBy(this, this::contains).isEmpty()
        : super.containsAll(elements);
  }

  @Override
  public Iterator<E> iterator() {
    Iterator<E> entries = partsOfMap();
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
  public MapPart<E> adding(E element) {
    return holdsEqual(element) ? this : of(map, added().adding(element));
  }

  @Override
  public MapPart<E> removing(@Nullable Object element) {
    Map.Entry<?, ?> stored = inMap(element);
    if (stored != null) {
      return of(map.without(stored.getKey()), added());
    }
    return added().contains(element) ? of(map, added().removing(element)) : this;
  }

  @Override
  public ImmutableSet<E> addingAll(Iterable<? extends E> elements) {
    MapPart<E> peer = peerOf(elements);
    return toBuilder()
        .appendAll(peer != null ? peer.lackedBy(this, this::holdsEqual) : elements)
        .build();
  }

  @Override
  public ImmutableSet<E> removingAll(Iterable<?> elements) {
    MapPart<E> peer = peerOf(elements);
    if (peer != null) {
      List<E> kept = lackedBy(peer, peer::contains);
      return kept.size() == size() ? this : SetFactory.<E>copyOf(kept);
    }
    if (!Membership.isToBeWalked(checkNotNull(elements, "elements"), size())) {
      return super.removingAll(elements);
    }
    MapPart<E> rest = this;
    for (Object element : elements) {
      rest = rest.removing(element);
    }
    return rest;
  }

  @Override
  public ImmutableSet<E> retainingAll(Iterable<?> elements) {
    MapPart<E> peer = peerOf(elements);
    return peer != null
        ? removingAll(lackedBy(peer, peer::contains))
        : super.retainingAll(elements);
  }

  @Override
  public Diff<E> diff(ImmutableSet<? extends E> newer) {
    MapPart<E> peer = peerOf(newer);
    if (peer == null) {
      return super.diff(newer);
    }
    return Diffs.<E>ofSets(
        difference -> {
          lackedBy(peer, peer::holdsEqual)
              .forEach(element -> difference.accept(element, null, Slots.ABSENT));
          peer.lackedBy(this, this::holdsEqual)
              .forEach(element -> difference.accept(element, Slots.ABSENT, null));
        });
  }

  @Override
  public Builder<E> toBuilder() {
    return new SetBuilder<E>(new MapPartEditor<E>(this));
  }
}
