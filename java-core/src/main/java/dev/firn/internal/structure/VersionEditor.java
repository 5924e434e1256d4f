package dev.firn.internal.structure;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Edits a persistent map by its own updates, each of which makes a new version. A cursor goes
 * through the keys of the version that it started on, so it is not misled when a new value moves
 * its key.
 */
public final class VersionEditor<
        K extends @Nullable Object, V extends @Nullable Object, M extends Map<K, V>>
    implements Editor<K, V> {
  /** The version that {@link #clear} gives. */
  private final M empty;

  /** The map's own update that puts an entry. */
  private final BiFunction<M, Map.Entry<K, V>, M> putting;

  /** The map's own update that removes a key. */
  private final BiFunction<M, K, M> removing;

  /** The newest version. */
  private M current;

  /** {@code removing} is given only a key that is present. */
  public VersionEditor(
      M start, M empty, BiFunction<M, Map.Entry<K, V>, M> putting, BiFunction<M, K, M> removing) {
    this.current = start;
    this.empty = empty;
    this.putting = putting;
    this.removing = removing;
  }

  public M current() {
    return current;
  }

  /** Goes on from {@code version}, which has the keys that every cursor expects. */
  public void restart(M version) {
    current = version;
  }

  @Override
  public int size() {
    return current.size();
  }

  @Override
  public @Nullable Object find(@Nullable Object key) {
    return current.getOrDefault(key, cast(Slots.ABSENT));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Cursor<K, V> cursor() {
    M start = current;
    Iterator<Map.Entry<K, V>> entries = start.entrySet().iterator();
    return () -> {
      if (!entries.hasNext()) {
        return null;
      }
      Map.Entry<K, V> entry = entries.next();
      return new FixedEntry<K, V>(
          entry.getKey(), cast(current == start ? entry.getValue() : find(entry.getKey())));
    };
  }

  @Override
  public @Nullable Object put(K key, V value) {
    Object old = find(key);
    current = putting.apply(current, new FixedEntry<K, V>(key, value));

    return old;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    Object old = find(key);
    if (old != Slots.ABSENT) {
      current = removing.apply(current, cast(key));
    }
    return old;
  }

  @Override
  public void clear() {
    current = empty;
  }
}
