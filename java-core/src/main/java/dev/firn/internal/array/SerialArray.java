package dev.firn.internal.array;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableLongArray;
import dev.firn.internal.common.Refusal;
import dev.firn.internal.serial.SerialReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The serial proxy of an array: its type's letter, its size, and each element. Stored data fixes
 * its name.
 */
final class SerialArray implements Serializable {
  private static final long serialVersionUID = 1;

  private transient @Nullable CommonArray<?, ?> value;

  SerialArray(CommonArray<?, ?> value) {
    this.value = value;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    CommonArray<?, ?> array = requireNonNull(value);
    char type = array instanceof FlatIntArray ? 'I' : array instanceof FlatLongArray ? 'J' : 'D';
    out.defaultWriteObject();
    out.writeByte(type);
    out.writeInt(array.size());
    for (int i = 0; i < array.size(); i++) {
      if (type == 'I') {
        out.writeInt((int) array.bitsAt(i));
      } else {
        out.writeLong(array.bitsAt(i));
      }
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int type = in.readByte();
    int size = SerialReader.readSize(in, this);
    ImmutableLongArray.Builder bits = ImmutableLongArray.builder();
    for (int i = 0; i < size; i++) {
      try {
        bits.append(type == 'I' ? in.readInt() : in.readLong());
      } catch (EOFException e) {
        throw new InvalidObjectException(
            "The stream declares a size of " + size + ", but ends after " + i);
      }
    }
    SerialReader.expectNoMoreBytes(in, size);
    ImmutableLongArray read = bits.build();
    value =
        switch (type) {
          case 'I' -> new FlatIntArray(read.stream().mapToInt(element -> (int) element).toArray());
          case 'J' -> (FlatLongArray) read;
          case 'D' ->
              new FlatDoubleArray(read.stream().mapToDouble(Double::longBitsToDouble).toArray());
          default ->
              throw new InvalidObjectException(
                  "The stream holds an array of an unknown type, " + type);
        };
  }

  private Object readResolve() throws ObjectStreamException {
    if (value == null) {
      throw Refusal.notAProxy(this);
    }
    return value;
  }
}
