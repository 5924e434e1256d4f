package dev.firn.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import dev.firn.adapters.Kind;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives Firn's classes their ids, which are stored data.
 *
 * <p>An id names one class, and Kryo checks that class against the field that it reads into. So
 * each layout needs an id of its own. The caller's is that of maps; the rest are fixed, far above
 * any sequence of the caller's. Data of the first form has the caller's id for every layout.
 */
final class Registrations {
  /** A layout's id is this plus its tag, and takes three bytes. */
  private static final int LAYOUTS = 2_093_300;

  private Registrations() {}

  static void add(Kryo kryo, int id) {
    if (id < 0 || (id >= LAYOUTS && id < LAYOUTS + Byte.MAX_VALUE)) {
      throw new KryoException("Firn cannot take the id " + id);
    }
    FirnKryo serializer = new FirnKryo();
    List<Registration> all = new ArrayList<>();
    for (Class<?> type : classes()) {
      all.add(new Registration(type, serializer, idOf(Layout.ofClass(type), id)));
    }
    for (Layout layout : Layout.values()) { // An id names the last class that was given it.
      all.add(new Registration(layout.representative(), serializer, idOf(layout, id)));
    }
    all.forEach(registration -> requireFree(kryo, registration.getId()));
    all.forEach(kryo.getClassResolver()::register);
    // These get no id: a caller who registered one later would then take none, and shift their
    // others.
    Kind.interfaces().forEach(type -> kryo.addDefaultSerializer(type, serializer));
  }

  private static int idOf(Layout layout, int callers) {
    return layout == Layout.MAP ? callers : LAYOUTS + layout.tag;
  }

  private static void requireFree(Kryo kryo, int id) {
    Registration taken = kryo.getRegistration(id);
    if (taken != null && !(taken.getSerializer() instanceof FirnKryo)) {
      throw new KryoException(
          "Firn cannot take the id " + id + ", which is that of " + taken.getType());
    }
  }

  /** Returns each class whose instances {@link FirnKryo} writes. */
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
}
