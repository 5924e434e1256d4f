package dev.firn.internal.multimap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.internal.serial.Pending;
import java.io.ObjectStreamException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The serial proxy of a multimap: its map of sets. Once what it has read is checked it forwards to
 * the value, since an element may have referred back to it. Stored data fixes its name, and that of
 * its field.
 */
final class SerialSetMultimap<K extends @Nullable Object, V extends @Nullable Object>
    extends BaseSetMultimap<K, V> implements Serializable {
  private static final long serialVersionUID = 1;

  private final @Nullable Object stored;
  private transient volatile @Nullable Pending pending;

  SerialSetMultimap(@Nullable Object stored, @Nullable Pending pending) {
    this.stored = stored;
    this.pending = pending;
  }

  private BaseSetMultimap<K, V> value() {
    return cast(Pending.valueOf(pending));
  }

  @Override
  public ImmutableMap<K, ImmutableSet<V>> asMap() {
    return value().asMap();
  }

  @Override
  public int size() {
    return value().size();
  }

  /** The stream asks a new proxy, too, for its replacement. */
  @Override
  Object writeReplace() {
    return stored != null && pending == null ? this : super.writeReplace();
  }

  @Override
  protected Object readResolve() throws ObjectStreamException {
    Object value = checked(stored);
    pending = Pending.of(value);
    return value;
  }
}
