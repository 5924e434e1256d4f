package dev.firn;

import static dev.firn.internal.Checks.named;

import dev.firn.internal.hash.Table;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a value of this family is while a stream is being read: it forwards, once there is a value.
 */
abstract sealed class ProxySet<E extends @Nullable Object> extends BaseSet<E>
    implements Serializable permits SerialSet {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable BaseSet<E> value;

  protected ProxySet(ImmutableSet<E> value) {
    this.value = (BaseSet<E>) named(value, "value");
  }

  private BaseSet<E> value() {
    return SerialReader.whole(value);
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
    value = SerialReader.<BaseSet<E>>readHashed(in, this, 1, SetFactory::distinct, set -> set);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialWriter.writePreview(out, this);
  }
}
