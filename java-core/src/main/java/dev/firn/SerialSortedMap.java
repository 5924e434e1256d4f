package dev.firn;

import dev.firn.internal.sorted.SortedTree;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import org.jspecify.annotations.Nullable;

/** The serial proxy of a sorted map. See {@link SerialForm}. */
final class SerialSortedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends BaseSortedMap<K, V> implements SerialForm.Proxy {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable BaseSortedMap<K, V> value;

  SerialSortedMap(BaseSortedMap<K, V> value) {
    this.value = value;
  }

  private BaseSortedMap<K, V> value() {
    return SerialForm.whole(value);
  }

  @Override
  Object readResolve() {
    return value();
  }

  @Override
  SortedTree<K, V> tree() {
    return value().tree();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, this);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value = new TreeSortedMap<K, V>(SerialForm.<K, V>readSorted(in, this, 2));
  }

  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.notAProxy(this);
  }
}
