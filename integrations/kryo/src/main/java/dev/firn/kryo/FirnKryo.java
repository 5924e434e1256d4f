package dev.firn.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.IdentityMap;
import dev.firn.adapters.Orders;
import dev.firn.internal.serial.Pending;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The serializer of every Firn value. Kryo finds it by itself; call {@link #register(Kryo)} where
 * registration is required, or to read a value by its interface. A view is read back as an
 * immutable value.
 */
public final class FirnKryo extends Serializer<Object> {
  /** Is added to the tag where the elements are written with their declared types. Stored data. */
  private static final int TYPED = 32;

  /** Kryo calls this. */
  public FirnKryo() {}

  /** Registers the class of every Firn value, and takes the next free id. */
  public static void register(Kryo kryo) {
    register(kryo, kryo.getNextRegistrationId());
  }

  /**
   * Registers all of Firn's types. They take {@code id} and some fixed ids above two million, so a
   * release with more of them shifts no other id.
   *
   * @throws KryoException if another class has one of those ids
   */
  public static void register(Kryo kryo, int id) {
    Registrations.add(kryo, id);
  }

  @Override
  public void write(Kryo kryo, Output out, Object value) {
    Layout layout = Layout.of(value);
    ColumnTypes types = ColumnTypes.forWriting(kryo, layout);
    out.writeByte(types == ColumnTypes.NONE ? layout.tag : layout.tag + TYPED);
    if (kryo.getReferences()) {
      out.writeVarInt(kryo.getReferenceResolver().getWrittenId(value) + 1, true);
    }
    if (layout.isSorted()) {
      Comparators.write(kryo, out, Orders.of(value));
    }
    List<@Nullable Object[]> columns = layout.columnsOf(value);
    out.writeVarInt(columns.get(0).length, true);
    for (int i = 0; i < layout.width; i++) {
      types.enter(i);
      try {
        Columns.write(kryo, out, columns.get(i));
      } finally {
        types.leave();
      }
    }
  }

  /**
   * An element may refer back to its collection. It gets a stand-in, which forwards once the value
   * is whole.
   */
  @Override
  public Object read(Kryo kryo, Input in, Class<?> type) {
    int tag = in.readByte();
    boolean typed = tag / TYPED == 1;
    Layout layout = Layout.tagged(typed ? tag - TYPED : tag);
    ColumnTypes types = typed ? ColumnTypes.declared(kryo, layout) : ColumnTypes.NONE;
    int id = kryo.getReferences() ? in.readVarInt(true) - 1 : -1;
    Pending pending = new Pending();
    Object standIn = id < 0 ? null : layout.standIn(pending);
    try {
      if (standIn != null) {
        kryo.reference(standIn);
      }
      Comparator<Object> order = layout.isSorted() ? Comparators.read(kryo, in) : null;
      int size = in.readVarInt(true);
      if (size < 0) {
        throw new KryoException("The input declares a negative size, " + size);
      }
      List<@Nullable Object[]> columns = new ArrayList<>();
      for (int i = 0; i < layout.width; i++) {
        types.enter(i);
        try {
          columns.add(Columns.read(kryo, in, size));
        } finally {
          types.leave();
        }
      }
      Object value = layout.valueOf(columns, order);
      pending.set(value);
      if (standIn != null && hasId(kryo, standIn, id)) {
        kryo.getReferenceResolver().setReadObject(id, value);
      }
      return value;
    } catch (KryoException e) {
      throw e;
    } catch (Exception e) {
      throw new KryoException("A Firn " + layout + " could not be read: " + e, e);
    }
  }

  /** A reader that has skipped a field has given out fewer ids than the writer had. */
  private static boolean hasId(Kryo kryo, Object standIn, int id) {
    try {
      return kryo.getReferenceResolver().getReadObject(standIn.getClass(), id) == standIn;
    } catch (IndexOutOfBoundsException notGivenOut) {
      return false;
    }
  }

  @Override
  public Object copy(Kryo kryo, Object original) {
    Layout layout = Layout.of(original);
    Pending pending = new Pending();
    Object standIn = layout.standIn(pending);
    if (standIn != null) {
      kryo.reference(standIn);
    }
    List<@Nullable Object[]> columns = layout.columnsOf(original);
    for (@Nullable Object[] column : columns) {
      for (int i = 0; i < column.length; i++) {
        column[i] = kryo.copy(column[i]);
      }
    }
    Object copy = layout.valueOf(columns, Orders.of(original));
    pending.set(copy);
    IdentityMap<Object, Object> copies = copiesOf(kryo);
    if (copies != null && copies.get(original) != null) {
      copies.put(original, copy);
    }
    return copy;
  }

  @SuppressWarnings("unchecked") // It maps any object to its copy.
  private static @Nullable IdentityMap<Object, Object> copiesOf(Kryo kryo) {
    return kryo.getOriginalToCopyMap();
  }
}
