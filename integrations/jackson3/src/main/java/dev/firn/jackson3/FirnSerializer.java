package dev.firn.jackson3;

import static java.util.Objects.requireNonNull;

import dev.firn.adapters.Kind;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdContainerSerializer;

/**
 * Has Jackson write a collection as it writes any, but under a public type id, and never in an
 * order that reading would change.
 */
final class FirnSerializer extends StdContainerSerializer<Object> {
  private final StdContainerSerializer<Object> standard;
  private final @Nullable Comparator<Object> order;
  private final boolean readBackSorted;

  @SuppressWarnings("unchecked") // It is given only values of the type that it was made for.
  private FirnSerializer(
      StdContainerSerializer<?> standard,
      @Nullable Comparator<Object> order,
      boolean readBackSorted) {
    super(Object.class);
    this.standard = (StdContainerSerializer<Object>) standard;
    this.order = order;
    this.readBackSorted = readBackSorted;
  }

  static ValueSerializer<?> around(JavaType type, ValueSerializer<?> standard) {
    return Kind.of(type.getRawClass()) != null
            && standard instanceof StdContainerSerializer<?> container
        ? new FirnSerializer(container, null, true)
        : standard;
  }

  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty property) {
    ValueSerializer<?> fitted = context.handlePrimaryContextualization(standard, property);
    return fitted instanceof StdContainerSerializer<?> container
        ? new FirnSerializer(
            container, Orders.declared(property, context), Orders.isReadBackSorted(property))
        : fitted;
  }

  @Override
  protected StdContainerSerializer<?> _withValueTypeSerializer(TypeSerializer types) {
    return new FirnSerializer(standard.withValueTypeSerializer(types), order, readBackSorted);
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context) {
    if (readBackSorted) {
      checkOrder(value, context);
    }
    standard.serialize(value, out, context);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
    checkOrder(value, context);
    standard.serializeWithType(
        value, out, context, new PublicTypeId(types, requireNonNull(Kind.of(value.getClass()))));
  }

  private void checkOrder(Object value, SerializationContext context) {
    String fault =
        dev.firn.adapters.Orders.whyLost(
            value,
            order,
            "name the comparator with @SortedBy on the property, or write ImmutableSet.copyOf or ImmutableMap.copyOf of it");
    if (fault != null) {
      context.reportMappingProblem("%s", fault);
    }
  }

  @Override
  public boolean isEmpty(SerializationContext context, Object value) {
    return standard.isEmpty(context, value);
  }

  @Override
  public boolean hasSingleElement(Object value) {
    return standard.hasSingleElement(value);
  }

  @Override
  public JavaType getContentType() {
    return standard.getContentType();
  }

  @Override
  public ValueSerializer<?> getContentSerializer() {
    return standard.getContentSerializer();
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) {
    standard.acceptJsonFormatVisitor(visitor, type);
  }
}
