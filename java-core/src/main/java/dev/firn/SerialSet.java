package dev.firn;

import dev.firn.internal.hash.Table;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import org.jspecify.annotations.Nullable;

/** The serial proxy of a set that is not sorted. See {@link SerialForm}. */
final class SerialSet<E extends @Nullable Object> extends PersistentSet<E>
    implements SerialForm.Proxy {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable PersistentSet<E> value;

  SerialSet(PersistentSet<E> value) {
    this.value = value;
  }

  private PersistentSet<E> value() {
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
    value = SerialForm.<PersistentSet<E>>readHashed(in, this, 1, HashedSet::distinct, set -> set);
  }

  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.notAProxy(this);
  }
}
