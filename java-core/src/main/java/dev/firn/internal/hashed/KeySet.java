package dev.firn.internal.hashed;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableSet;
import dev.firn.internal.ReadOnlyIterator;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of a map that has no table, and that finds them by {@code equals}. */
final class KeySet<K extends @Nullable Object> extends MapPart<K> implements Serializable {
  KeySet(CommonImmutableMap<?, ?> map, @Nullable ImmutableSet<K> added) {
    super(map, added);
  }

  @Override
  MapPart<K> of(CommonImmutableMap<?, ?> map, ImmutableSet<K> added) {
    return new KeySet<K>(map, added);
  }

  @Override
  K partOf(Map.Entry<?, ?> entry) {
    return cast(entry.getKey());
  }

  @Override
  Map.@Nullable Entry<?, ?> inMap(@Nullable Object key) {
    return map().entryOf(key);
  }

  @Override
  Iterator<K> partsOfMap() {
    Iterator<? extends Map.Entry<?, ?>> entries = map().entryIterator();
    return new ReadOnlyIterator<K>() {
      @Override
      public boolean hasNext() {
        return entries.hasNext();
      }

      @Override
      public K next() {
        return partOf(entries.next());
      }
    };
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return isWhole() ? map().containsKey(key) : holdsEqual(key);
  }

  @Override
  protected boolean findsByEquals() {
    return true;
  }
}
