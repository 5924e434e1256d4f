package dev.firn.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a comparator. The JDK's usual ones get a byte, since Kryo cannot reach their classes. The
 * bytes are stored data.
 */
final class Comparators {
  private static final int OWN = 0;
  private static final int REVERSED = 1;

  /** Each is written as its index plus {@link #FIRST_KNOWN}. */
  private static final List<@Nullable Comparator<String>> KNOWN =
      Arrays.<@Nullable Comparator<String>>asList(
          null,
          Comparator.naturalOrder(),
          Collections.reverseOrder(),
          String.CASE_INSENSITIVE_ORDER);

  private static final int FIRST_KNOWN = 2;
  private static final Class<?> REVERSAL =
      Collections.reverseOrder(String.CASE_INSENSITIVE_ORDER).getClass();

  private Comparators() {}

  static void write(Kryo kryo, Output out, @Nullable Comparator<?> order) {
    if (order != null && order.getClass() == REVERSAL) {
      out.writeByte(REVERSED);
      order = Collections.reverseOrder(order);
    }
    int known = KNOWN.indexOf(order);
    out.writeByte(known < 0 ? OWN : FIRST_KNOWN + known);
    if (known < 0) {
      kryo.writeClassAndObject(out, order);
    }
  }

  @SuppressWarnings("unchecked") // It is given only the keys that were written with it.
  static @Nullable Comparator<Object> read(Kryo kryo, Input in) {
    int first = in.readByte();
    int code = first == REVERSED ? in.readByte() : first;
    Comparator<Object> order =
        (Comparator<Object>)
            (code == OWN ? kryo.readClassAndObject(in) : KNOWN.get(code - FIRST_KNOWN));
    return first == REVERSED ? Collections.reverseOrder(order) : order;
  }
}
