package dev.firn.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run of objects, with their class only once if they all have the same. The modes are
 * stored data.
 */
final class Columns {
  private static final int MIXED = 0;
  private static final int ONE_CLASS = 1;
  private static final int ONE_CLASS_OR_NULL = 2;

  /** The most room that a declared size gets before its elements have arrived. */
  private static final int TRUSTED = 1024;

  private Columns() {}

  static void write(Kryo kryo, Output out, @Nullable Object[] column) {
    if (column.length == 0) {
      return;
    }
    Class<?> type = null;
    int mode = ONE_CLASS;
    for (int i = 0; i < column.length && mode != MIXED; i++) {
      Object element = column[i];
      if (element == null) {
        mode = ONE_CLASS_OR_NULL;
      } else if (type == null) {
        type = element.getClass();
      } else if (type != element.getClass()) {
        mode = MIXED;
      }
    }
    if (type == null || mode == MIXED) {
      out.writeByte(MIXED);
      for (Object element : column) {
        kryo.writeClassAndObject(out, element);
      }
      return;
    }
    out.writeByte(mode);
    Serializer<?> serializer = kryo.writeClass(out, type).getSerializer();
    for (Object element : column) {
      if (mode == ONE_CLASS) {
        kryo.writeObject(out, element, serializer);
      } else {
        kryo.writeObjectOrNull(out, element, serializer);
      }
    }
  }

  static @Nullable Object[] read(Kryo kryo, Input in, int size) {
    @Nullable Object[] column = new Object[Math.min(size, TRUSTED)];
    int mode = size == 0 ? MIXED : in.readByte();
    Registration shared =
        mode == ONE_CLASS || mode == ONE_CLASS_OR_NULL ? kryo.readClass(in) : null;
    if (shared == null && mode != MIXED) {
      throw new KryoException("The input names no class for a collection's elements");
    }
    for (int i = 0; i < size; i++) {
      if (i == column.length) {
        column = Arrays.copyOf(column, (int) Math.min(size, 4L * i));
      }
      if (shared == null) {
        column[i] = kryo.readClassAndObject(in);
      } else {
        Class<?> type = shared.getType();
        column[i] =
            mode == ONE_CLASS
                ? kryo.readObject(in, type, shared.getSerializer())
                : kryo.readObjectOrNull(in, type, shared.getSerializer());
      }
    }
    return column;
  }
}
