package dev.firn.internal.hashed;

import static dev.firn.internal.Slots.cast;

import dev.firn.SerialMap;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.serial.SerialReader;
import dev.firn.internal.serial.SerialWriter;
import dev.firn.internal.structure.Table;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a value of this family is while a stream is being read: it forwards, once there is a value.
 */
public abstract sealed class ProxyMap<K extends @Nullable Object, V extends @Nullable Object>
    extends BaseMap<K, V> implements Serializable permits SerialMap {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable Pending value;

  protected ProxyMap(Pending value) {
    this.value = value;
  }

  private BaseMap<K, V> value() {
    return cast(Pending.valueOf(value));
  }

  @Override
  protected final Object readResolve() {
    return value();
  }

  @Override
  final Table<K, V> table() {
    return value().table();
  }

  protected final void read(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value =
        Pending.of(
            SerialReader.<BaseMap<K, V>>readHashed(
                in, this, 2, MapFactory::ofPairsLastWins, BaseMap::keySet));
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialWriter.writePreview(out, this);
  }
}
