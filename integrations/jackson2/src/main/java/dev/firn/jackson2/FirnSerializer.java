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
import dev.firn.adapters.Orders;
import java.io.IOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson write a collection as it writes any, but under a public type id, and never in an
 * order that reading would change.
 */
final class FirnSerializer extends ContainerSerializer<Object> implements ContextualSerializer {
  private static final long serialVersionUID = 1;

  /** Whether what is written here is read back as a sorted type. */
  private enum Sorted {
    YES,
    NO,
    /**
     * No property declares a type. The root may be read as its own; anything inside it is an
     * Object.
     */
    AT_THE_ROOT
  }

  private final JsonSerializer<Object> standard;
  private final JavaType type;
  private final DeclaredOrder order;
  private final Sorted sorted;

  @SuppressWarnings("unchecked") // It is given only values of the type that it was made for.
  private FirnSerializer(
      JsonSerializer<?> standard, JavaType type, DeclaredOrder order, Sorted sorted) {
    super(Object.class);
    this.standard = (JsonSerializer<Object>) standard;
    this.type = type;
    this.order = order;
    this.sorted = sorted;
  }

  static JsonSerializer<?> around(JavaType type, JsonSerializer<?> standard) {
    return Kind.typeId(type.getRawClass()) != null && writesContents(standard)
        ? new FirnSerializer(standard, type, DeclaredOrder.NATURAL, Sorted.AT_THE_ROOT)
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
    Sorted here =
        property == null
            ? Sorted.AT_THE_ROOT
            : DeclaredOrder.isReadBackSorted(property) ? Sorted.YES : Sorted.NO;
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
    String fault = sorted == Sorted.NO ? null : whyReordered(value);
    if (fault != null && (sorted == Sorted.YES || isDocument(out))) {
      context.reportMappingProblem("%s", fault);
    }
    standard.serialize(value, out, context);
  }

  /**
   * Whether the value is the whole of a document, and no step of a conversion. Only the stack tells
   * a root from what a {@code @JsonValue} at the root gives; it is read only before a refusal.
   */
  private static boolean isDocument(JsonGenerator out) {
    return !(out instanceof TokenBuffer)
        && StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(
                frames ->
                    frames
                        .map(StackWalker.StackFrame::getDeclaringClass)
                        .dropWhile(FirnSerializer.class::equals)
                        .noneMatch(JsonSerializer.class::isAssignableFrom));
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
      throws IOException {
    String fault = whyReordered(value);
    if (fault != null) {
      context.reportMappingProblem("%s", fault);
    }
    standard.serializeWithType(
        value,
        out,
        context,
        new PublicTypeId(types, requireNonNull(Kind.typeId(value.getClass()))));
  }

  private @Nullable String whyReordered(Object value) {
    return Orders.whyLost(
        value,
        order.comparator(),
        "name the comparator with @SortedBy on the property, or write ImmutableSet.copyOf or ImmutableMap.copyOf of it");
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
