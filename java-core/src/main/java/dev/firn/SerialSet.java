package dev.firn;

import dev.firn.internal.common.Refusal;
import dev.firn.internal.hashed.ProxySet;
import dev.firn.internal.serial.Pending;
import dev.firn.internal.serial.SerialWriter;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import org.jspecify.annotations.Nullable;

/**
 * The serial proxy of a set that is not sorted. Stored data fixes its name.
 *
 * @hidden It is public only so that its sealed parent can permit it. The build hides its
 *     constructor from compilers.
 */
@SuppressWarnings({"exports", "InvalidBlockTag"}) // Javadoc does take @hidden on a class.
public final class SerialSet<E extends @Nullable Object> extends ProxySet<E> {
  private static final long serialVersionUID = 1;

  public SerialSet(Pending value) {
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
