package dev.firn;

import dev.firn.internal.hash.Table;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import org.jspecify.annotations.Nullable;

/** The serial proxy of a map that is not sorted. See {@link SerialForm}. */
final class SerialMap<K extends @Nullable Object, V extends @Nullable Object> extends BaseMap<K, V>
    implements SerialForm.Proxy {
  private static final long serialVersionUID = 1;

  private transient volatile @Nullable BaseMap<K, V> value;

  SerialMap(BaseMap<K, V> value) {
    this.value = value;
  }

  private BaseMap<K, V> value() {
    return SerialForm.whole(value);
  }

  @Override
  Object readResolve() {
    return value();
  }

  @Override
  Table<K, V> table() {
    return value().table();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, this);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    value =
        SerialForm.<BaseMap<K, V>>readHashed(
            in, this, 2, TableMap::ofPairsLastWins, BaseMap::keySet);
  }

  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.notAProxy(this);
  }
}
