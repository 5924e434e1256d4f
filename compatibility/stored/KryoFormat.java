package stored;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CompatibleFieldSerializer;
import dev.firn.kryo.FirnKryo;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/** Drives whichever version of Kryo is on the class path. */
final class KryoFormat extends Format {
  enum Style {
    /** {@code writeClassAndObject}, and Kryo's default serializer for a holder. */
    FIELDS,
    /** The same, with {@link CompatibleFieldSerializer} for a holder. */
    COMPATIBLE_FIELDS,
    /** {@code writeObject} with Firn's serializer, so that the value's class is not stored. */
    NO_CLASS
  }

  final Style style;
  final boolean registered;

  /** A Kryo learns from what it writes, and the build that reads has written nothing. */
  private final Kryo writer;

  private final Kryo reader;

  KryoFormat(Class<?> holder, Style style, boolean registered, boolean references) {
    super(
        "firn-kryo",
        "Kryo, " + style + (registered ? ", registered" : "") + (references ? ", references" : ""));
    this.style = style;
    this.registered = registered;
    writer = setUp(holder, references);
    reader = setUp(holder, references);
  }

  private Kryo setUp(Class<?> holder, boolean references) {
    Kryo kryo = new Kryo();
    kryo.setReferences(references);
    kryo.setRegistrationRequired(registered);
    if (style == Style.COMPATIBLE_FIELDS) {
      kryo.addDefaultSerializer(Holder.class, CompatibleFieldSerializer.class);
    }
    if (registered) {
      // Classes on both sides of Firn's, so that a shift of any id shows.
      kryo.register(Descending.class);
      FirnKryo.register(kryo);
      kryo.register(holder);
      kryo.register(holder.arrayType());
      kryo.register(Node.class);
      kryo.register(Place.class);
    }
    return kryo;
  }

  @Override
  boolean holds(Case each) {
    if (each.sample().need() == Sample.Need.REFERENCES && !writer.getReferences()) {
      return false;
    }
    return switch (style) {
      case FIELDS -> true;
      case COMPATIBLE_FIELDS -> each.place() != Place.TOP;
      case NO_CLASS -> each.place() == Place.TOP;
    };
  }

  @Override
  byte[] write(Object document, Type type) {
    Output out = new Output(256, -1);
    if (style == Style.NO_CLASS) {
      writer.writeObject(out, document, new FirnKryo());
    } else {
      writer.writeClassAndObject(out, document);
    }
    return out.toBytes();
  }

  @Override
  Object read(byte[] bytes, Type type) {
    Input in = new Input(bytes);
    Class<?> raw =
        (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    Object read =
        style == Style.NO_CLASS
            ? reader.readObject(in, raw, new FirnKryo())
            : reader.readClassAndObject(in);
    if (in.position() != bytes.length) {
      throw new IllegalStateException(
          "Only " + in.position() + " of " + bytes.length + " bytes were read");
    }
    return read;
  }
}
