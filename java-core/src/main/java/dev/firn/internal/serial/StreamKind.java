package dev.firn.internal.serial;

import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Method;

/**
 * Tells Java's own object streams from those of libraries such as XStream and Apache Fory, which
 * call a class's {@code writeObject} and {@code readObject} but store the data their own way. Such
 * a stream marks no end to a class's data, so it can neither skip the preview nor report an excess.
 *
 * <p>It must override {@code writeObjectOverride} or {@code readObjectOverride}. A subclass that
 * only resolves classes or replaces objects does not, and counts as Java's own.
 */
final class StreamKind {
  private StreamKind() {}

  static boolean isJavas(ObjectOutputStream out) {
    return !overrides(out, ObjectOutputStream.class, "writeObjectOverride");
  }

  static boolean isJavas(ObjectInputStream in) {
    return !overrides(in, ObjectInputStream.class, "readObjectOverride");
  }

  private static boolean overrides(Object stream, Class<?> base, String name) {
    for (Class<?> type = stream.getClass();
        type != null && type != base;
        type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name)) {
          return true;
        }
      }
    }
    return false;
  }
}
