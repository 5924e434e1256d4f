package dev.firn.jackson2;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContainerSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import dev.firn.adapters.Kind;
import java.io.IOException;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson write a collection as it writes any, but under a public type id, and never in an
 * order that reading would change.
 */
final class FirnSerializer extends ContainerSerializer<Object> implements ContextualSerializer {
  private final ContainerSerializer<Object> standard;
  private final @Nullable Comparator<Object> order;
  private final boolean readBackSorted;

  @SuppressWarnings("unchecked") // It is given only values of the type that it was made for.
  private FirnSerializer(
      ContainerSerializer<?> standard, @Nullable Comparator<Object> order, boolean readBackSorted) {
    super(Object.class);
    this.standard = (ContainerSerializer<Object>) standard;
    this.order = order;
    this.readBackSorted = readBackSorted;
  }

  static JsonSerializer<?> around(JavaType type, JsonSerializer<?> standard) {
    return Kind.of(type.getRawClass()) != null
            && standard instanceof ContainerSerializer<?> container
        ? new FirnSerializer(container, null, true)
        : standard;
  }

  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider context, @Nullable BeanProperty property) throws JsonMappingException {
    JsonSerializer<?> fitted = context.handlePrimaryContextualization(standard, property);
    return fitted instanceof ContainerSerializer<?> container
        ? new FirnSerializer(
            container, Orders.declared(property, context), Orders.isReadBackSorted(property))
        : fitted;
  }

  @Override
  protected ContainerSerializer<?> _withValueTypeSerializer(TypeSerializer types) {
    return new FirnSerializer(standard.withValueTypeSerializer(types), order, readBackSorted);
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializerProvider context)
      throws IOException {
    if (readBackSorted) {
      checkOrder(value, context);
    }
    standard.serialize(value, out, context);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
      throws IOException {
    checkOrder(value, context);
    standard.serializeWithType(
        value, out, context, new PublicTypeId(types, requireNonNull(Kind.of(value.getClass()))));
  }

  private void checkOrder(Object value, SerializerProvider context) throws JsonMappingException {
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
  public boolean isEmpty(SerializerProvider context, Object value) {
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
  public JsonSerializer<?> getContentSerializer() {
    return standard.getContentSerializer();
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type)
      throws JsonMappingException {
    standard.acceptJsonFormatVisitor(visitor, type);
  }
}
