package dev.firn.internal.longmap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.serial.SerialReader;
import dev.firn.internal.structure.radix.LongTrie;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The serial proxy of a long map: a list of two, an array of its keys and a list of its values.
 * Once what it has read is checked it forwards to the value, since an element may have referred
 * back to it. Stored data fixes its name, and that of its field.
 */
final class SerialLongMap<V extends @Nullable Object> extends BaseLongMap<V>
    implements Serializable {
  private static final long serialVersionUID = 1;

  private final @Nullable Object stored;
  private transient volatile @Nullable Pending pending;

  SerialLongMap(@Nullable Object stored, @Nullable Pending pending) {
    this.stored = stored;
    this.pending = pending;
  }

  private BaseLongMap<V> value() {
    return cast(Pending.valueOf(pending));
  }

  @Override
  LongTrie body() {
    return value().body();
  }

  @Override
  LongTrie tail() {
    return value().tail();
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

  /**
   * In its compatible mode, Apache Fory drops the fields of a map that has no method of this name.
   * Java's streams ignore a static one, so what they store does not change.
   */
  private static void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
  }

  @Override
  protected Object readResolve() throws ObjectStreamException {
    ImmutableLongArray keys = SerialReader.half(ImmutableLongArray.class, stored, 0);
    List<V> values = cast(SerialReader.half(ImmutableList.class, stored, 1));
    if (keys.size() != values.size()) {
      throw new InvalidObjectException(
          "The stream holds " + keys.size() + " keys, but " + values.size() + " values");
    }
    ImmutableLongMap<V> value = LongMapFactory.empty();
    for (int i = 0; i < keys.size(); i++) {
      if (i > 0 && keys.get(i) <= keys.get(i - 1)) {
        throw new InvalidObjectException("The key at index " + i + " is repeated or out of order");
      }
      value = value.putting(keys.get(i), values.get(i));
    }

    pending = Pending.of(value);
    return value;
  }
}
