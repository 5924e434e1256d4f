package dev.firn.jackson2;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.deser.std.ContainerDeserializerBase;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.type.MapType;
import dev.firn.adapters.Kind;
import java.io.IOException;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson read the matching mutable collection, so that every setting applies, and freezes
 * that.
 */
final class FirnDeserializer extends JsonDeserializer<Object> implements ContextualDeserializer {
  private final JavaType type;
  private final Kind kind;
  private final @Nullable BeanProperty property;
  private final @Nullable Comparator<Object> order;

  /** Null until Jackson has given this a context, which it does before any use. */
  private final @Nullable JsonDeserializer<Object> standard;

  private FirnDeserializer(
      JavaType type,
      Kind kind,
      @Nullable BeanProperty property,
      @Nullable Comparator<Object> order,
      @Nullable JsonDeserializer<Object> standard) {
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
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) throws JsonMappingException {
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

  private JsonDeserializer<Object> standard() {
    return requireNonNull(standard);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    return freeze(standard().deserialize(parser, context), context);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context, Object old)
      throws IOException {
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
      JsonParser parser, DeserializationContext context, TypeDeserializer types)
      throws IOException {
    return kind.isMap()
        ? types.deserializeTypedFromObject(parser, context)
        : types.deserializeTypedFromArray(parser, context);
  }

  private @Nullable Object freeze(@Nullable Object read, DeserializationContext context)
      throws JsonMappingException {
    try {
      // Jackson would fill in a forward reference later, in the mutable collection alone.
      if (standard() instanceof ContainerDeserializerBase<?> container
          && container.getContentDeserializer() != null
          && container.getContentDeserializer().getObjectIdReader() != null) {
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
  public @Nullable Object getEmptyValue(DeserializationContext context)
      throws JsonMappingException {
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
