package dev.firn.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.IdentityMap;
import dev.firn.adapters.Kind;
import dev.firn.adapters.Orders;
import dev.firn.internal.serial.Pending;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The serializer of every Firn value. Kryo finds it by itself; only where registration is required,
 * call {@link #register(Kryo)}. A view is read back as an immutable value.
 */
public final class FirnKryo extends Serializer<Object> {
  /** Kryo calls this. */
  public FirnKryo() {}

  /** Registers all of Firn's types, under the next free id. */
  public static void register(Kryo kryo) {
    register(kryo, kryo.getNextRegistrationId());
  }

  /**
   * Registers all of Firn's types under the one {@code id}, so that a release with more of them
   * shifts no other id.
   *
   * @throws KryoException if another class has that id
   */
  public static void register(Kryo kryo, int id) {
    Registration taken = id < 0 ? null : kryo.getRegistration(id);
    if (id < 0 || (taken != null && !(taken.getSerializer() instanceof FirnKryo))) {
      throw new KryoException(
          "Firn cannot take the id "
              + id
              + (taken == null ? "" : ", which is that of " + taken.getType()));
    }
    FirnKryo serializer = new FirnKryo();
    for (Class<?> type : classes()) {
      kryo.getClassResolver().register(new Registration(type, serializer, id));
    }
  }

  /** Returns each class whose instances this writes. */
  static Set<Class<?>> classes() {
    Set<Class<?>> found = new LinkedHashSet<>();
    found.add(Layout.ENTRY_CLASS);
    for (Class<?> type : Kind.interfaces()) {
      addForms(type, found);
    }
    return found;
  }

  private static void addForms(Class<?> type, Set<Class<?>> found) {
    if (!Modifier.isAbstract(type.getModifiers()) && Serializable.class.isAssignableFrom(type)) {
      found.add(type);
    }
    if (type.isSealed()) {
      for (Class<?> subclass : type.getPermittedSubclasses()) {
        addForms(subclass, found);
      }
    }
  }

  @Override
  public void write(Kryo kryo, Output out, Object value) {
    Layout layout = Layout.of(value);
    out.writeByte(layout.tag);
    if (kryo.getReferences()) {
      out.writeVarInt(kryo.getReferenceResolver().getWrittenId(value) + 1, true);
    }
    if (layout.isSorted()) {
      Comparators.write(kryo, out, Orders.of(value));
    }
    List<@Nullable Object[]> columns = layout.columnsOf(value);
    out.writeVarInt(columns.get(0).length, true);
    for (@Nullable Object[] column : columns) {
      Columns.write(kryo, out, column);
    }
  }

  /**
   * An element may refer back to its collection. It gets a stand-in, which forwards once the value
   * is whole.
   */
  @Override
  public Object read(Kryo kryo, Input in, Class<?> type) {
    Layout layout = Layout.tagged(in.readByte());
    int id = kryo.getReferences() ? in.readVarInt(true) - 1 : -1;
    Pending pending = new Pending();
    Object standIn = id < 0 ? null : layout.standIn(pending);
    try {
      if (standIn != null) {
        kryo.reference(standIn);
        if (kryo.getReferenceResolver().getReadObject(type, id) != standIn) {
          throw new KryoException(
              "The input gives a collection the reference id of another object, " + id);
        }
      }
      Comparator<Object> order = layout.isSorted() ? Comparators.read(kryo, in) : null;
      int size = in.readVarInt(true);
      if (size < 0) {
        throw new KryoException("The input declares a negative size, " + size);
      }
      List<@Nullable Object[]> columns = new ArrayList<>();
      for (int i = 0; i < layout.width; i++) {
        columns.add(Columns.read(kryo, in, size));
      }
      Object value = layout.valueOf(columns, order);
      pending.set(value);
      if (standIn != null) {
        kryo.getReferenceResolver().setReadObject(id, value);
      }
      return value;
    } catch (KryoException e) {
      throw e;
    } catch (Exception e) {
      throw new KryoException("A Firn " + layout + " could not be read: " + e, e);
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
