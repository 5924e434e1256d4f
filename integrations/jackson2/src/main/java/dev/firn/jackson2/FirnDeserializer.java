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
import com.fasterxml.jackson.databind.deser.std.ContainerDeserializerBase;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.firn.adapters.Kind;
import dev.firn.adapters.Thaw;
import dev.firn.jackson2.ForwardReferences.Awaited;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson read the matching mutable collection, so that every setting applies, and freezes
 * that.
 */
final class FirnDeserializer extends JsonDeserializer<Object>
    implements ContextualDeserializer, Serializable {
  private static final long serialVersionUID = 1;

  private final JavaType type;
  private final Kind kind;
  private final DeclaredOrder order;

  /** The name of the property, if it has only a getter, and so cannot take a new value. */
  private final @Nullable String getterOnly;

  /** Null until Jackson has given this a context, which it does before any use. */
  private final @Nullable JsonDeserializer<Object> standard;

  private FirnDeserializer(
      JavaType type,
      Kind kind,
      DeclaredOrder order,
      @Nullable String getterOnly,
      @Nullable JsonDeserializer<Object> standard) {
    this.type = type;
    this.kind = kind;
    this.order = order;
    this.getterOnly = getterOnly;
    this.standard = standard;
  }

  static @Nullable FirnDeserializer of(JavaType type) {
    Kind kind = Kind.of(type.getRawClass());
    return kind == null
        ? null
        : new FirnDeserializer(type, kind, DeclaredOrder.NATURAL, null, null);
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) throws JsonMappingException {
    DeclaredOrder declared =
        kind.isSorted()
            ? DeclaredOrder.of(owner, context.canOverrideAccessModifiers())
            : DeclaredOrder.NATURAL;
    JavaType mutable =
        Containers.as(kind.readAs(declared.comparator()), type, context.getTypeFactory());
    JsonDeserializer<Object> reader = context.findContextualValueDeserializer(mutable, owner);
    JsonDeserializer<?> elements = elementsOf(reader);
    if (elements != null && elements.getObjectIdReader() != null) {
      reader =
          context.findContextualValueDeserializer(
              mutable.withContentValueHandler(new ForwardReferences(elements)), owner);
    }
    return new FirnDeserializer(type, kind, declared, nameIfGetterOnly(owner), reader);
  }

  private static @Nullable JsonDeserializer<?> elementsOf(JsonDeserializer<?> reader) {
    return reader instanceof ContainerDeserializerBase<?> container
        ? container.getContentDeserializer()
        : null;
  }

  private static @Nullable String nameIfGetterOnly(@Nullable BeanProperty property) {
    return property != null
            && Kind.of(property.getType().getRawClass()) != null
            && property.getMember() instanceof AnnotatedMethod getter
            && getter.getParameterCount() == 0
        ? property.getName()
        : null;
  }

  private JsonDeserializer<Object> standard() {
    return requireNonNull(standard);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    return freeze(read(parser, context, null), context);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context, Object old)
      throws IOException {
    if (getterOnly != null) {
      return context.reportBadDefinition(
          type,
          "An immutable property cannot be filled through its getter: give "
              + getterOnly
              + " a setter, or a creator's parameter");
    }
    Object mutable = kind.thaw(old);
    Thaw inside = new Thaw();
    if (Kind.of(type.getContentType().getRawClass()) == null) { // Or else they thaw themselves.
      inside.open(mutable);
    }
    Object merged = read(parser, context, mutable);
    inside.close(mutable);
    return freeze(merged, context);
  }

  private @Nullable Object read(
      JsonParser parser, DeserializationContext context, @Nullable Object into) throws IOException {
    Awaited awaited =
        elementsOf(standard()) instanceof ForwardReferences ? Awaited.begin(context) : null;
    try {
      Object read =
          into == null
              ? standard().deserialize(parser, context)
              : standard().deserialize(parser, context, into);
      if (awaited != null) {
        awaited.check(context, type);
      }
      return read;
    } finally {
      if (awaited != null) {
        awaited.end(context);
      }
    }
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
      return read == null ? null : kind.freeze(read, order.comparator());
    } catch (ClassCastException | NullPointerException | IllegalArgumentException e) {
      return context.reportInputMismatch(type, "%s", kind.whyNotFrozen(e));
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
