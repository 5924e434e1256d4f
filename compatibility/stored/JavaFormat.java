package stored;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Type;

final class JavaFormat extends Format {
  JavaFormat() {
    super("firn-core", "Java serialization");
  }

  @Override
  boolean holds(Case each) {
    return true;
  }

  @Override
  byte[] write(Object document, Type type) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(document);
    }
    return bytes.toByteArray();
  }

  @Override
  Object read(byte[] bytes, Type type) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }
}
