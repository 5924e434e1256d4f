package dev.firn;

import dev.firn.internal.common.Refusal;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.serial.SerialWriter;
import dev.firn.internal.sorted.ProxySortedMap;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import org.jspecify.annotations.Nullable;

/**
 * The serial proxy of a sorted map. Stored data fixes its name.
 *
 * @hidden It is public only so that its sealed parent can permit it. The build hides its
 *     constructor from compilers.
 */
@SuppressWarnings({"exports", "InvalidBlockTag"}) // Javadoc does take @hidden on a class.
public final class SerialSortedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends ProxySortedMap<K, V> {
  private static final long serialVersionUID = 1;

  public SerialSortedMap(Pending value) {
    super(value);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialWriter.write(out, this);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    read(in);
  }

  private void readObjectNoData() throws ObjectStreamException {
    throw Refusal.notAProxy(this);
  }
}
