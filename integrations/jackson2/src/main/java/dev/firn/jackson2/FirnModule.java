package dev.firn.jackson2;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.TypeBindings;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.type.TypeModifier;
import dev.firn.adapters.Kind;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Makes a property of a Firn type behave as the matching {@code java.util} one does. {@link
 * java.util.ServiceLoader} finds it. A read-only type is read as an immutable value.
 */
public final class FirnModule extends Module {
  /** Creates the module. */
  public FirnModule() {}

  @Override
  public String getModuleName() {
    return "Firn";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addDeserializers(new Readers());
    context.addBeanSerializerModifier(new Writers());
    context.addTypeModifier(new PublicTypes());
  }

  private static final class Readers extends Deserializers.Base {
    @Override
    public @Nullable JsonDeserializer<?> findCollectionDeserializer(
        CollectionType type,
        DeserializationConfig config,
        BeanDescription bean,
        TypeDeserializer elementTypes,
        JsonDeserializer<?> elements) {
      return FirnDeserializer.of(type);
    }

    @Override
    public @Nullable JsonDeserializer<?> findMapDeserializer(
        MapType type,
        DeserializationConfig config,
        BeanDescription bean,
        KeyDeserializer keys,
        TypeDeserializer valueTypes,
        JsonDeserializer<?> values) {
      return FirnDeserializer.of(type);
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return Kind.of(type) != null;
    }
  }

  private static final class Writers extends BeanSerializerModifier {
    @Override
    public JsonSerializer<?> modifyCollectionSerializer(
        SerializationConfig config,
        CollectionType type,
        BeanDescription bean,
        JsonSerializer<?> standard) {
      return FirnSerializer.around(type, standard);
    }

    @Override
    public JsonSerializer<?> modifyMapSerializer(
        SerializationConfig config,
        MapType type,
        BeanDescription bean,
        JsonSerializer<?> standard) {
      return FirnSerializer.around(type, standard);
    }
  }

  /**
   * Default typing gives no id to a root value of a final class, and then cannot read it as its
   * interface.
   */
  private static final class PublicTypes extends TypeModifier {
    @Override
    public JavaType modifyType(
        JavaType type, Type declared, TypeBindings bindings, TypeFactory factory) {
      Class<?> raw = type.getRawClass();
      return declared instanceof Class && !raw.isInterface() && Kind.of(raw) != null
          ? factory.constructType(Kind.interfaceOf(raw))
          : type;
    }
  }
}
