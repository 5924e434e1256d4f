package dev.firn.internal.list;

import static dev.firn.internal.Slots.cast;

import dev.firn.SerialList;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.serial.SerialReader;
import dev.firn.internal.serial.SerialWriter;
import dev.firn.internal.structure.vector.Vector;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * What a value of this family is while a stream is being read: it forwards, once there is a value.
 */
public abstract sealed class ProxyList<E extends @Nullable Object> extends BaseList<E>
    implements Serializable permits SerialList {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable Pending value;

  protected ProxyList(Pending value) {
    this.value = value;
  }

  private BaseList<E> value() {
    return cast(Pending.valueOf(value));
  }

  @Override
  protected final Object readResolve() {
    return value();
  }

  @Override
  final Vector<E> vector() {
    return value().vector();
  }

  @Override
  public final int size() {
    return value().size();
  }

  @Override
  public final E get(int index) {
    return value().get(index);
  }

  @Override
  public final Iterator<E> iterator() {
    return value().iterator();
  }

  protected final void read(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value = Pending.of(FlatList.<E>adopt(SerialReader.read(in, this, 1)));
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialWriter.writePreview(out, this);
  }

  @Override
  final @Nullable Object[] runAt(int start) {
    return value().runAt(start);
  }
}
