package dev.firn;

import dev.firn.internal.sorted.SortedTree;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import org.jspecify.annotations.Nullable;

/** The serial proxy of a sorted set. See {@link SerialForm}. */
final class SerialSortedSet<E extends @Nullable Object> extends BaseSortedSet<E>
    implements SerialForm.Proxy {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable BaseSortedSet<E> value;

  SerialSortedSet(BaseSortedSet<E> value) {
    this.value = value;
  }

  private BaseSortedSet<E> value() {
    return SerialForm.whole(value);
  }

  @Override
  Object readResolve() {
    return value();
  }

  @Override
  SortedTree<E, @Nullable Object> tree() {
    return value().tree();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, this);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value = new TreeSortedSet<E>(SerialForm.<E, @Nullable Object>readSorted(in, this, 1));
  }

  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.notAProxy(this);
  }
}
