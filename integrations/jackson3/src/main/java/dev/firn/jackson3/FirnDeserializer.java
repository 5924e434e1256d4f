package dev.firn.jackson3;

import static java.util.Objects.requireNonNull;

import dev.firn.adapters.Kind;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.UnresolvedForwardReference;
import tools.jackson.databind.deser.std.ContainerDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.type.MapType;

/**
 * Has Jackson read the matching mutable collection, so that every setting applies, and freezes
 * that.
 */
final class FirnDeserializer extends ValueDeserializer<Object> {
  private final JavaType type;
  private final Kind kind;
  private final @Nullable BeanProperty property;
  private final @Nullable Comparator<Object> order;

  /** Null until Jackson has given this a context, which it does before any use. */
  private final @Nullable ValueDeserializer<Object> standard;

  private FirnDeserializer(
      JavaType type,
      Kind kind,
      @Nullable BeanProperty property,
      @Nullable Comparator<Object> order,
      @Nullable ValueDeserializer<Object> standard) {
    this.type = type;
    this.kind = kind;
    this.property = property;
    this.order = order;
    this.standard = standard;
  }

  static @Nullable FirnDeserializer of(JavaType type) {
    Kind kind = Kind.of(type.getRawClass());
    return kind == null ? null : new FirnDeserializer(type, kind, null, null, null);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) {
    Comparator<Object> declared = kind.isSorted() ? Orders.declared(owner, context) : null;
    // The key and content types carry the property's annotations with them.
    JavaType[] contents =
        kind.isMap()
            ? new JavaType[] {type.getKeyType(), type.getContentType()}
            : new JavaType[] {type.getContentType()};
    JavaType mutable =
        context
            .getTypeFactory()
            .constructParametricType(kind.readAs(declared), contents)
            .withHandlersFrom(type);
    if (kind.isMap()) {
      mutable = ((MapType) mutable).withKeyType(type.getKeyType());
    }
    return new FirnDeserializer(
        type,
        kind,
        owner,
        declared,
        context.findContextualValueDeserializer(
            mutable.withContentType(type.getContentType()), owner));
  }

  private ValueDeserializer<Object> standard() {
    return requireNonNull(standard);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    return freeze(standard().deserialize(parser, context), context);
  }

  @Override
  public @Nullable Object deserialize(
      JsonParser parser, DeserializationContext context, Object old) {
    if (property != null
        && property.getMember() instanceof AnnotatedMethod getter
        && getter.getParameterCount() == 0) {
      return context.reportBadDefinition(
          type,
          "An immutable property cannot be filled through its getter: give "
              + property.getName()
              + " a setter, or a creator's parameter");
    }
    return freeze(standard().deserialize(parser, context, kind.thaw(old)), context);
  }

  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    return kind.isMap()
        ? types.deserializeTypedFromObject(parser, context)
        : types.deserializeTypedFromArray(parser, context);
  }

  private @Nullable Object freeze(@Nullable Object read, DeserializationContext context) {
    try {
      // Jackson would fill in a forward reference later, in the mutable collection alone.
      if (standard() instanceof ContainerDeserializerBase<?> container
          && container.getContentDeserializer() != null
          && container.getContentDeserializer().getObjectIdReader(context) != null) {
        context.checkUnresolvedObjectId();
      }
    } catch (UnresolvedForwardReference e) {
      return context.reportInputMismatch(
          type, "An immutable collection cannot wait for an object id that is defined later");
    }
    try {
      return read == null ? null : kind.freeze(read, order);
    } catch (ClassCastException | NullPointerException e) {
      return context.reportInputMismatch(type, "A key could not be hashed or compared: %s", e);
    }
  }

  @Override
  public @Nullable Object getEmptyValue(DeserializationContext context) {
    return freeze(standard().getEmptyValue(context), context);
  }

  @Override
  public SettableBeanProperty findBackReference(String name) {
    return standard().findBackReference(name);
  }

  @Override
  public Class<?> handledType() {
    return type.getRawClass();
  }

  @Override
  public LogicalType logicalType() {
    return kind.isMap() ? LogicalType.Map : LogicalType.Collection;
  }

  @Override
  public Boolean supportsUpdate(DeserializationConfig config) {
    return true;
  }
}
