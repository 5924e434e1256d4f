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
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.SettableAnyProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.ValueInstantiators;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.TypeBindings;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.type.TypeModifier;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.firn.adapters.Kind;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes a property of a Firn type behave as the matching {@code java.util} one does. {@link
 * java.util.ServiceLoader} finds it. A read-only type is read as an immutable value.
 */
public final class FirnModule extends Module implements Serializable {
  private static final long serialVersionUID = 1;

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
    context.addSerializers(new PlainWriters());
    context.addBeanSerializerModifier(new Writers());
    context.addTypeModifier(new PublicTypes());
    context.appendAnnotationIntrospector(new ImpliedAnnotations());
    context.addValueInstantiators(new Creators());
    context.addBeanDeserializerModifier(new AnySetters());
  }

  private static final class Readers extends Deserializers.Base implements Serializable {
    private static final long serialVersionUID = 1;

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
    public @Nullable JsonDeserializer<?> findCollectionLikeDeserializer(
        CollectionLikeType type,
        DeserializationConfig config,
        BeanDescription bean,
        TypeDeserializer elementTypes,
        JsonDeserializer<?> elements) {
      return FirnDeserializer.of(type);
    }

    @Override
    public @Nullable JsonDeserializer<?> findMapLikeDeserializer(
        MapLikeType type,
        DeserializationConfig config,
        BeanDescription bean,
        KeyDeserializer keys,
        TypeDeserializer valueTypes,
        JsonDeserializer<?> values) {
      return FirnDeserializer.of(type);
    }

    /** The type that an id names has not been through {@link PublicTypes}. */
    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      return type.hasRawClass(Map.Entry.class) && type.containedTypeCount() == 0
          ? new StdDelegatingDeserializer<>(new UntypedEntry())
          : FirnDeserializer.of(Containers.shaped(type, config.getTypeFactory()));
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return Kind.of(type) != null;
    }
  }

  /** The type id of an entry has no type arguments, and Jackson refuses to read one without. */
  private static final class UntypedEntry
      extends StdConverter<Map.Entry<Object, Object>, Map.Entry<Object, Object>>
      implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public Map.Entry<Object, Object> convert(Map.Entry<Object, Object> entry) {
      return entry;
    }
  }

  private static final class PlainWriters extends Serializers.Base implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      return PlainSerializer.of(type, config.getTypeFactory());
    }

    @Override
    public @Nullable JsonSerializer<?> findCollectionLikeSerializer(
        SerializationConfig config,
        CollectionLikeType type,
        BeanDescription bean,
        TypeSerializer elementTypes,
        JsonSerializer<Object> elements) {
      return PlainSerializer.of(type, config.getTypeFactory());
    }

    @Override
    public @Nullable JsonSerializer<?> findMapLikeSerializer(
        SerializationConfig config,
        MapLikeType type,
        BeanDescription bean,
        JsonSerializer<Object> keys,
        TypeSerializer valueTypes,
        JsonSerializer<Object> values) {
      return PlainSerializer.of(type, config.getTypeFactory());
    }
  }

  private static final class Writers extends BeanSerializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public JsonSerializer<?> modifyCollectionSerializer(
        SerializationConfig config,
        CollectionType type,
        BeanDescription bean,
        JsonSerializer<?> standard) {
      return FirnSerializer.around(type, standard);
    }

    /** For the entries of a map. */
    @Override
    public JsonSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription bean, JsonSerializer<?> standard) {
      return FirnSerializer.around(bean.getType(), standard);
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
  private static final class PublicTypes extends TypeModifier implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public JavaType modifyType(
        JavaType type, Type declared, TypeBindings bindings, TypeFactory factory) {
      Class<?> raw = type.getRawClass();
      return declared instanceof Class && !raw.isInterface() && Kind.of(raw) != null
          ? factory.constructType(Kind.interfaceOf(raw))
          : Containers.shaped(type, factory);
    }
  }

  private static final class Creators extends ValueInstantiators.Base implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public ValueInstantiator findValueInstantiator(
        DeserializationConfig config, BeanDescription bean, ValueInstantiator standard) {
      AnyParameter.disguise(config, standard);
      return standard;
    }
  }

  private static final class AnySetters extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
      SettableAnyProperty setter = builder.getAnySetter();
      if (setter == null) {
        return builder;
      }
      AnnotatedMember member = setter.getProperty().getMember();
      if (member instanceof AnnotatedField field && Kind.of(field.getRawType()) != null) {
        builder.setAnySetter(null);
        builder.setAnySetter(new AnyField(setter));
      } else if (member instanceof AnnotatedParameter parameter) {
        Kind kind = Kind.of(parameter.getOwner().getRawParameterType(parameter.getIndex()));
        if (kind != null) {
          DeclaredOrder order =
              DeclaredOrder.of(setter.getProperty(), config.canOverrideAccessModifiers());
          builder.setValueInstantiator(
              new AnyParameter(builder.getValueInstantiator(), parameter.getIndex(), kind, order));
        }
      }
      return builder;
    }
  }
}
