package dev.firn.internal.structure;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Edits a persistent map by its own updates, each of which makes a new version. An iterator walks a
 * list of the keys, which is made when it is first needed after a key was added.
 */
public final class VersionEditor<
        K extends @Nullable Object, V extends @Nullable Object, M extends Map<K, V>>
    implements Editor<K, V> {
  private final M empty;
  private final BiFunction<M, Map.Entry<K, V>, M> putting;
  private final BiFunction<M, K, M> removing;
  private M current;
  private @Nullable Object @Nullable [] keys;

  /** Whether a value has changed since the keys were listed, which may have moved its key. */
  private boolean changed;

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

  /** Goes on from {@code version}, which has no key that the current one lacks. */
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
  public @Nullable FixedEntry<K, V> entryFrom(int position) {
    if (keys == null) {
      keys = current.keySet().toArray();
    }
    for (@Nullable Object[] listed = keys; position < listed.length; position++) {
      Object value = find(listed[position]);
      if (value != Slots.ABSENT) {
        return new FixedEntry<K, V>(cast(listed[position]), cast(value), position);
      }
    }
    return null;
  }

  @Override
  public boolean renumber() {
    @Nullable Object[] listed = keys;
    boolean moved =
        changed
            && listed != null
            && !Arrays.equals(
                Arrays.stream(listed).filter(current::containsKey).toArray(),
                current.keySet().toArray());
    changed = false;
    if (moved) {
      keys = null;
    }
    return moved;
  }

  @Override
  public @Nullable Object put(K key, V value) {
    Object old = find(key);
    current = putting.apply(current, new FixedEntry<K, V>(key, value));
    if (old == Slots.ABSENT) {
      keys = null;
    } else {
      changed = true;
    }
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
    keys = null;
  }
}
