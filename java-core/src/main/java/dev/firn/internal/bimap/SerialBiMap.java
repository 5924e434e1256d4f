package dev.firn.internal.bimap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableMap;
import dev.firn.internal.Slots;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.serial.SerialReader;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The serial proxy of a bimap: a list of its two maps. Once what it has read is checked it forwards
 * to the value, since an element may have referred back to it. Stored data fixes its name, and that
 * of its field.
 */
final class SerialBiMap<K extends @Nullable Object, V extends @Nullable Object>
    extends BaseBiMap<K, V> implements Serializable {
  private static final long serialVersionUID = 1;

  private final @Nullable Object stored;
  private transient volatile @Nullable Pending pending;

  SerialBiMap(@Nullable Object stored, @Nullable Pending pending) {
    this.stored = stored;
    this.pending = pending;
  }

  private BaseBiMap<K, V> value() {
    return cast(Pending.valueOf(pending));
  }

  @Override
  ImmutableMap<K, V> map() {
    return value().map();
  }

  @Override
  public BaseBiMap<V, K> inverse() {
    return value().inverse();
  }

  private static boolean mirrors(Map.Entry<?, ?> one, Map.Entry<?, ?> other) {
    return Slots.same(one.getKey(), other.getValue()) && Slots.same(one.getValue(), other.getKey());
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
    ImmutableMap<K, V> forward = cast(SerialReader.half(ImmutableMap.class, stored, 0));
    ImmutableMap<V, K> backward = cast(SerialReader.half(ImmutableMap.class, stored, 1));
    ImmutableBiMap<K, V> value;
    if (forward.size() == backward.size()
        && !forward.entrySet().zip(backward.entrySet(), SerialBiMap::mirrors).contains(false)) {
      value = new PairedBiMap<>(forward, backward);
    } else if (SerialReader.isJavaResolving()) {
      throw new InvalidObjectException("The stream holds a bimap whose two directions disagree");
    } else {
      // A library that keeps no references has read a copy of each object for each direction.
      value = ImmutableBiMap.copyOf(forward);
    }
    pending = Pending.of(value);
    return value;
  }
}
