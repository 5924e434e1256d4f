package dev.firn;

import dev.firn.internal.hash.Table;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import org.jspecify.annotations.Nullable;

/** The serial proxy of a set that is not sorted. See {@link SerialForm}. */
final class SerialSet<E extends @Nullable Object> extends BaseSet<E> implements SerialForm.Proxy {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable BaseSet<E> value;

  SerialSet(BaseSet<E> value) {
    this.value = value;
  }

  private BaseSet<E> value() {
    return SerialForm.whole(value);
  }

  @Override
  Object readResolve() {
    return value();
  }

  @Override
  Table<E, ?> table() {
    return value().table();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, this);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value = SerialForm.<BaseSet<E>>readHashed(in, this, 1, TableSet::distinct, set -> set);
  }

  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.notAProxy(this);
  }
}
