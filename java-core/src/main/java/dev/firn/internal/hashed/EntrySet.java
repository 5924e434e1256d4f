package dev.firn.internal.hashed;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableSet;
import dev.firn.internal.common.Membership;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entries of an immutable map. */
final class EntrySet<E extends @Nullable Object> extends MapPart<E> implements Serializable {
  EntrySet(CommonImmutableMap<?, ?> map, @Nullable ImmutableSet<E> added) {
    super(map, added);
  }

  @Override
  MapPart<E> of(CommonImmutableMap<?, ?> map, ImmutableSet<E> added) {
    return new EntrySet<E>(map, added);
  }

  @Override
  E partOf(Map.Entry<?, ?> entry) {
    return cast(entry);
  }

  @Override
  Map.@Nullable Entry<?, ?> inMap(@Nullable Object element) {
    Map.Entry<?, ?> stored =
        element instanceof Map.Entry<?, ?> entry ? map().entryOf(entry.getKey()) : null;
    return stored != null && stored.equals(element) ? stored : null;
  }

  @Override
  Iterator<E> partsOfMap() {
    return cast(map().entryIterator());
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return isWhole() ? Membership.containsEntry(map(), element) : holdsEqual(element);
  }
}
