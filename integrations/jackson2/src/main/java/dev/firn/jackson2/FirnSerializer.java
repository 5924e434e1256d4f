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
import com.fasterxml.jackson.databind.ser.std.StaticListSerializerBase;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.firn.adapters.Kind;
import dev.firn.adapters.ReadBack;
import java.io.IOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson write a collection as it writes any, but under a public type id, and never in an
 * order that reading would change.
 */
final class FirnSerializer extends ContainerSerializer<Object> implements ContextualSerializer {
  private static final long serialVersionUID = 1;

  private final JsonSerializer<Object> standard;
  private final JavaType type;
  private final DeclaredOrder order;
  private final ReadBack sorted;

  @SuppressWarnings("unchecked") // It is given only values of the type that it was made for.
  private FirnSerializer(
      JsonSerializer<?> standard, JavaType type, DeclaredOrder order, ReadBack sorted) {
    super(Object.class);
    this.standard = (JsonSerializer<Object>) standard;
    this.type = type;
    this.order = order;
    this.sorted = sorted;
  }

  static JsonSerializer<?> around(JavaType type, JsonSerializer<?> standard) {
    return Kind.typeId(type.getRawClass()) != null && writesContents(standard)
        ? new FirnSerializer(standard, type, DeclaredOrder.NATURAL, ReadBack.SORTED_AT_THE_ROOT)
        : standard;
  }

  /** Jackson's serializers for collections of strings are a family of their own. */
  private static boolean writesContents(JsonSerializer<?> serializer) {
    return serializer instanceof ContainerSerializer
        || serializer instanceof StaticListSerializerBase;
  }

  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider context, @Nullable BeanProperty property) throws JsonMappingException {
    JsonSerializer<?> fitted = context.handlePrimaryContextualization(standard, property);
    ReadBack here =
        property == null
            ? ReadBack.SORTED_AT_THE_ROOT
            : DeclaredOrder.isReadBackSorted(property) ? ReadBack.SORTED : ReadBack.UNSORTED;
    return writesContents(fitted)
        ? new FirnSerializer(
            fitted, type, DeclaredOrder.of(property, context.canOverrideAccessModifiers()), here)
        : fitted;
  }

  @Override
  protected ContainerSerializer<?> _withValueTypeSerializer(TypeSerializer types) {
    return standard instanceof ContainerSerializer<?> container
        ? new FirnSerializer(container.withValueTypeSerializer(types), type, order, sorted)
        : this;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializerProvider context)
      throws IOException {
    boolean converting = sorted == ReadBack.SORTED_AT_THE_ROOT && out instanceof TokenBuffer;
    checkOrder(converting ? ReadBack.UNSORTED : sorted, value, context);
    standard.serialize(value, out, context);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
      throws IOException {
    checkOrder(ReadBack.SORTED, value, context);
    standard.serializeWithType(
        value,
        out,
        context,
        new PublicTypeId(types, requireNonNull(Kind.typeId(value.getClass()))));
  }

  private void checkOrder(ReadBack place, Object value, SerializerProvider context)
      throws JsonMappingException {
    String fault = place.whyRefused(value, order.comparator(), getClass(), JsonSerializer.class);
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
    return standard instanceof ContainerSerializer<Object> container
        ? container.hasSingleElement(value)
        : ((Collection<?>) value).size() == 1;
  }

  @Override
  public JavaType getContentType() {
    return standard instanceof ContainerSerializer<?> container
        ? container.getContentType()
        : type.getContentType();
  }

  @Override
  public @Nullable JsonSerializer<?> getContentSerializer() {
    return standard instanceof ContainerSerializer<?> container
        ? container.getContentSerializer()
        : null;
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType declared)
      throws JsonMappingException {
    standard.acceptJsonFormatVisitor(visitor, declared);
  }
}
