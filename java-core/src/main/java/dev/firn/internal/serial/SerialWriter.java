package dev.firn.internal.serial;

import dev.firn.internal.common.Inputs;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;

/** Writes a proxy. The format is described with the package. */
public final class SerialWriter {
  private SerialWriter() {}

  /** For a class that must have no {@code readObject} to match. */
  public static void writePreview(ObjectOutputStream out, Object proxy) throws IOException {
    out.defaultWriteObject();
    if (StreamKind.isJavas(out)) {
      out.writeObject(Inputs.orderOf(proxy));
      for (Object part : contentsOf(proxy)) {
        out.writeObject(part);
      }
    }
  }

  public static void write(ObjectOutputStream out, Object proxy) throws IOException {
    out.defaultWriteObject();
    if (proxy instanceof SortedSet || proxy instanceof SortedMap) {
      out.writeObject(Inputs.orderOf(proxy));
    }
    out.writeInt(proxy instanceof Map<?, ?> map ? map.size() : ((Collection<?>) proxy).size());
    for (Object part : contentsOf(proxy)) {
      out.writeObject(part);
    }
  }

  private static Iterable<?> contentsOf(Object proxy) {
    return proxy instanceof Map<?, ?> map
        ? Arrays.asList(Inputs.pairs(map))
        : (Collection<?>) proxy;
  }
}
