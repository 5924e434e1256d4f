package dev.firn.jackson3;

import dev.firn.adapters.Kind;
import java.io.Serializable;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.SettableAnyProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.ValueInstantiators;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeIdResolver;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.type.CollectionType;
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
    context.addSerializerModifier(new Writers());
    context.addTypeModifier(new PublicTypes());
    context.addHandler(new FormerNames());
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
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return Kind.of(type) != null;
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
          : type;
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

  /** Reads the type ids that named private classes. */
  private static final class FormerNames extends DeserializationProblemHandler {
    @Override
    public @Nullable JavaType handleUnknownTypeId(
        DeserializationContext context,
        JavaType base,
        String id,
        TypeIdResolver resolver,
        String fault) {
      Kind kind = Kind.ofFormerName(id);
      return kind == null || !base.isTypeOrSuperTypeOf(kind.immutable())
          ? null
          : context.constructSpecializedType(base, kind.immutable());
    }
  }
}
