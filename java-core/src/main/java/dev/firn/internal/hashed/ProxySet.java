package dev.firn.internal.hashed;

import static dev.firn.internal.Slots.cast;

import dev.firn.SerialSet;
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
public abstract sealed class ProxySet<E extends @Nullable Object> extends BaseSet<E>
    implements Serializable permits SerialSet {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable Pending value;

  protected ProxySet(Pending value) {
    this.value = value;
  }

  private BaseSet<E> value() {
    return cast(Pending.valueOf(value));
  }

  @Override
  protected final Object readResolve() {
    return value();
  }

  @Override
  final Table<E, ?> table() {
    return value().table();
  }

  protected final void read(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value =
        Pending.of(
            SerialReader.<BaseSet<E>>readHashed(in, this, 1, SetFactory::distinct, set -> set));
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialWriter.writePreview(out, this);
  }
}
