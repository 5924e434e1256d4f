package dev.firn.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.util.Generics;
import com.esotericsoftware.kryo.util.Generics.GenericType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;

/**
 * Tells Kryo 5 the declared type of each column. Inside a {@code Box<String>}, it would otherwise
 * take the {@code T} of an element that is a {@code Box<Integer>} for {@code String} too.
 */
class ColumnTypes {
  /** Tells it nothing, so that the elements can be read without the field that declared them. */
  static final ColumnTypes NONE = new ColumnTypes();

  private static final boolean KRYO_5 =
      Arrays.stream(Kryo.class.getMethods()).anyMatch(each -> each.getName().equals("getGenerics"));

  private ColumnTypes() {}

  /** Returns {@link #NONE} unless a type variable of an enclosing object can reach an element. */
  static ColumnTypes forWriting(Kryo kryo, Layout layout) {
    ColumnTypes types = declared(kryo, layout);
    return types.areNeeded() ? types : NONE;
  }

  static ColumnTypes declared(Kryo kryo, Layout layout) {
    return KRYO_5 ? Declared.of(kryo, layout) : NONE;
  }

  boolean areNeeded() {
    return false;
  }

  void enter(int column) {}

  void leave() {}

  /** Kryo 4 cannot load this. */
  private static final class Declared extends ColumnTypes {
    /** Any type with one argument serves as that of a multimap's groups. */
    private interface Group extends List<Object> {}

    private static final Type GROUP = Group.class.getGenericInterfaces()[0];

    private final Generics generics;
    private final GenericType[] arguments;
    private final Layout layout;

    private Declared(Generics generics, GenericType[] arguments, Layout layout) {
      this.generics = generics;
      this.arguments = arguments;
      this.layout = layout;
    }

    static ColumnTypes of(Kryo kryo, Layout layout) {
      Generics generics = kryo.getGenerics();
      GenericType[] arguments = generics.nextGenericTypes();
      if (arguments == null) {
        return NONE;
      }
      generics.popGenericType(); // Asking has pushed the last argument.
      return new Declared(generics, arguments, layout);
    }

    @Override
    boolean areNeeded() {
      for (GenericType argument : arguments) {
        if (argument.getTypeParameters() != null) {
          return !generics.toString().isEmpty(); // Only its text lists the bound variables.
        }
      }
      return false;
    }

    @Override
    void enter(int column) {
      GenericType type = arguments[column == 0 ? 0 : arguments.length - 1];
      if (column == 1 && layout.hasGroups()) {
        GenericType group = new GenericType(Object.class, Object.class, GROUP);
        group.getTypeParameters()[0] = type;
        type = group;
      }
      generics.pushGenericType(type);
    }

    @Override
    void leave() {
      generics.popGenericType();
    }
  }
}
