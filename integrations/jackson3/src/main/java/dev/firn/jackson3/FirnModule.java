package dev.firn.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.firn.adapters.Kind;
import java.io.Serializable;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.SettableAnyProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.ValueInstantiators;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.TypeBindings;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.type.TypeModifier;

/**
 * Makes a property of a Firn type behave as the matching {@code java.util} one does. {@link
 * java.util.ServiceLoader} finds it. A read-only type is read as an immutable value.
 */
public final class FirnModule extends JacksonModule implements Serializable {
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
    context.addSerializerModifier(new Writers());
    context.addTypeModifier(new PublicTypes());
    context.appendAnnotationIntrospector(new ImpliedAnnotations());
    context.addValueInstantiators(new Creators());
    context.addDeserializerModifier(new AnySetters());
  }

  private static final class Readers extends Deserializers.Base {

    @Override
    public @Nullable ValueDeserializer<?> findCollectionDeserializer(
        CollectionType type,
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        TypeDeserializer elementTypes,
        ValueDeserializer<?> elements) {
      return FirnDeserializer.of(type);
    }

    @Override
    public @Nullable ValueDeserializer<?> findMapDeserializer(
        MapType type,
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        KeyDeserializer keys,
        TypeDeserializer valueTypes,
        ValueDeserializer<?> values) {
      return FirnDeserializer.of(type);
    }

    @Override
    public @Nullable ValueDeserializer<?> findCollectionLikeDeserializer(
        CollectionLikeType type,
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        TypeDeserializer elementTypes,
        ValueDeserializer<?> elements) {
      return FirnDeserializer.of(type);
    }

    @Override
    public @Nullable ValueDeserializer<?> findMapLikeDeserializer(
        MapLikeType type,
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        KeyDeserializer keys,
        TypeDeserializer valueTypes,
        ValueDeserializer<?> values) {
      return FirnDeserializer.of(type);
    }

    /** The type that an id names has not been through {@link PublicTypes}. */
    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
      return FirnDeserializer.of(Containers.shaped(type, config.getTypeFactory()));
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return Kind.of(type) != null;
    }
  }

  private static final class PlainWriters extends Serializers.Base {

    @Override
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      return PlainSerializer.of(type, config.getTypeFactory());
    }

    @Override
    public @Nullable ValueSerializer<?> findCollectionLikeSerializer(
        SerializationConfig config,
        CollectionLikeType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format,
        TypeSerializer elementTypes,
        ValueSerializer<Object> elements) {
      return PlainSerializer.of(type, config.getTypeFactory());
    }

    @Override
    public @Nullable ValueSerializer<?> findMapLikeSerializer(
        SerializationConfig config,
        MapLikeType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format,
        ValueSerializer<Object> keys,
        TypeSerializer valueTypes,
        ValueSerializer<Object> values) {
      return PlainSerializer.of(type, config.getTypeFactory());
    }
  }

  private static final class Writers extends ValueSerializerModifier {

    @Override
    public ValueSerializer<?> modifyCollectionSerializer(
        SerializationConfig config,
        CollectionType type,
        BeanDescription.Supplier bean,
        ValueSerializer<?> standard) {
      return FirnSerializer.around(type, standard);
    }

    /** For the entries of a map. */
    @Override
    public ValueSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> standard) {
      return FirnSerializer.around(bean.getType(), standard);
    }

    @Override
    public ValueSerializer<?> modifyMapSerializer(
        SerializationConfig config,
        MapType type,
        BeanDescription.Supplier bean,
        ValueSerializer<?> standard) {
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
          : Containers.shaped(type, factory);
    }
  }

  private static final class Creators extends ValueInstantiators.Base {

    @Override
    public ValueInstantiator modifyValueInstantiator(
        DeserializationConfig config, BeanDescription.Supplier bean, ValueInstantiator standard) {
      AnyParameter.disguise(config, standard);
      return standard;
    }
  }

  private static final class AnySetters extends ValueDeserializerModifier {

    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        BeanDeserializerBuilder builder) {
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
