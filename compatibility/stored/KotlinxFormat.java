package stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import kotlinx.serialization.KSerializer;
import kotlinx.serialization.SerializersKt;
import kotlinx.serialization.builtins.BuiltinSerializersKt;
import kotlinx.serialization.json.Json;

/** A holder would need the compiler's plug-in, which only calls these same serializers. */
final class KotlinxFormat extends Format {
  KotlinxFormat() {
    super("firn-kotlinx-serialization", "kotlinx.serialization");
  }

  @Override
  boolean holds(Case each) {
    return each.sample().need() == Sample.Need.NOTHING
        && each.isDeclaredAsFirns()
        && each.place() == Place.TOP;
  }

  @Override
  byte[] write(Object document, Type type) throws ReflectiveOperationException {
    return Json.Default.encodeToString(serializerOf(type), document).getBytes(UTF_8);
  }

  @Override
  Object read(byte[] bytes, Type type) throws ReflectiveOperationException {
    return Json.Default.decodeFromString(serializerOf(type), new String(bytes, UTF_8));
  }

  /** Each of Firn's types has a serializer of its name, which is an object unless it is generic. */
  @SuppressWarnings("unchecked") // It is given only values of that type.
  private static KSerializer<Object> serializerOf(Type type) throws ReflectiveOperationException {
    Class<?> raw =
        (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    if (!raw.getPackageName().equals("dev.firn")) {
      return BuiltinSerializersKt.getNullable(SerializersKt.serializer(type));
    }
    Class<?> serializer =
        Class.forName("dev.firn.serialization." + raw.getSimpleName() + "Serializer");
    if (!(type instanceof ParameterizedType generic)) {
      return (KSerializer<Object>) serializer.getField("INSTANCE").get(null);
    }
    List<Object> arguments = new ArrayList<>();
    for (Type argument : generic.getActualTypeArguments()) {
      arguments.add(serializerOf(argument));
    }
    return (KSerializer<Object>) serializer.getConstructors()[0].newInstance(arguments.toArray());
  }
}
