package dev.firn.jackson3;

import static java.util.Objects.requireNonNull;

import dev.firn.adapters.Kind;
import dev.firn.adapters.ReadBack;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.jdk.StaticListSerializerBase;
import tools.jackson.databind.ser.std.StdContainerSerializer;

/**
 * Has Jackson write a collection as it writes any, but under a public type id, and never in an
 * order that reading would change.
 */
final class FirnSerializer extends StdContainerSerializer<Object> {

  private final ValueSerializer<Object> standard;
  private final JavaType type;
  private final DeclaredOrder order;
  private final ReadBack sorted;

  @SuppressWarnings("unchecked") // It is given only values of the type that it was made for.
  private FirnSerializer(
      ValueSerializer<?> standard, JavaType type, DeclaredOrder order, ReadBack sorted) {
    super(Object.class);
    this.standard = (ValueSerializer<Object>) standard;
    this.type = type;
    this.order = order;
    this.sorted = sorted;
  }

  static ValueSerializer<?> around(JavaType type, ValueSerializer<?> standard) {
    return Kind.typeId(type.getRawClass()) != null && writesContents(standard)
        ? new FirnSerializer(standard, type, DeclaredOrder.NATURAL, ReadBack.SORTED_AT_THE_ROOT)
        : standard;
  }

  /** Jackson's serializers for collections of strings are a family of their own. */
  private static boolean writesContents(ValueSerializer<?> serializer) {
    return serializer instanceof StdContainerSerializer
        || serializer instanceof StaticListSerializerBase;
  }

  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty property) {
    ValueSerializer<?> fitted = context.handlePrimaryContextualization(standard, property);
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
  protected StdContainerSerializer<?> _withValueTypeSerializer(TypeSerializer types) {
    return standard instanceof StdContainerSerializer<?> container
        ? new FirnSerializer(container.withValueTypeSerializer(types), type, order, sorted)
        : this;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context) {
    // The generators that databind itself has write to memory: a buffer of tokens, or a tree.
    boolean converting =
        sorted == ReadBack.SORTED_AT_THE_ROOT
            && out.getClass().getName().startsWith("tools.jackson.databind.");
    checkOrder(converting ? ReadBack.UNSORTED : sorted, value, context);
    standard.serialize(value, out, context);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
    checkOrder(ReadBack.SORTED, value, context);
    standard.serializeWithType(
        value,
        out,
        context,
        new PublicTypeId(types, requireNonNull(Kind.typeId(value.getClass()))));
  }

  private void checkOrder(ReadBack place, Object value, SerializationContext context) {
    String fault = place.whyRefused(value, order.comparator(), getClass(), ValueSerializer.class);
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
    return standard instanceof StdContainerSerializer<Object> container
        ? container.hasSingleElement(value)
        : ((Collection<?>) value).size() == 1;
  }

  @Override
  public JavaType getContentType() {
    return standard instanceof StdContainerSerializer<?> container
        ? container.getContentType()
        : type.getContentType();
  }

  @Override
  public @Nullable ValueSerializer<?> getContentSerializer() {
    return standard instanceof StdContainerSerializer<?> container
        ? container.getContentSerializer()
        : null;
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType declared) {
    standard.acceptJsonFormatVisitor(visitor, declared);
  }
}
