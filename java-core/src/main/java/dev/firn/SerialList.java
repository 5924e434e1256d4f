package dev.firn;

import dev.firn.internal.vector.Vector;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The serial proxy of a list, or of a collection that is not a set. See {@link SerialForm}. */
final class SerialList<E extends @Nullable Object> extends BaseList<E> implements SerialForm.Proxy {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable BaseList<E> value;

  SerialList(BaseList<E> value) {
    this.value = value;
  }

  private BaseList<E> value() {
    return SerialForm.whole(value);
  }

  @Override
  Object readResolve() {
    return value();
  }

  @Override
  Vector<E> vector() {
    return value().vector();
  }

  @Override
  public int size() {
    return value().size();
  }

  @Override
  public E get(int index) {
    return value().get(index);
  }

  @Override
  public Iterator<E> iterator() {
    return value().iterator();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, this);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value = FlatList.<E>adopt(SerialForm.read(in, this, 1));
  }

  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.notAProxy(this);
  }
}
