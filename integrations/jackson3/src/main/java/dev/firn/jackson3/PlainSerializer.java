package dev.firn.jackson3;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableMultimap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.adapters.Kind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdSerializer;
import tools.jackson.databind.type.TypeFactory;

/**
 * Has Jackson write a multimap as its map, and an array as its list, but under the type id of its
 * own.
 */
final class PlainSerializer extends StdSerializer<Object> {

  private final JavaType type;
  private final Kind kind;

  /** Null until Jackson has given this a context. */
  private final @Nullable ValueSerializer<Object> standard;

  /** Where either multimap is declared, this writes a set multimap, with its own type id. */
  private final @Nullable ValueSerializer<Object> ofSets;

  private PlainSerializer(
      JavaType type,
      @Nullable ValueSerializer<Object> standard,
      @Nullable ValueSerializer<Object> ofSets) {
    super(Object.class);
    this.type = type;
    this.kind = requireNonNull(Kind.of(type.getRawClass()));
    this.standard = standard;
    this.ofSets = ofSets;
  }

  static @Nullable PlainSerializer of(JavaType type, TypeFactory factory) {
    return Containers.isOnlyLikeOne(type)
        ? new PlainSerializer(Containers.shaped(type, factory), null, null)
        : null;
  }

  private JavaType plainType(SerializationContext context) {
    return Containers.as(kind.isMap() ? Map.class : List.class, type, context.getTypeFactory());
  }

  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty property) {
    return new PlainSerializer(
        type,
        context.findPrimaryPropertySerializer(plainType(context), property),
        type.hasRawClass(ImmutableMultimap.class)
            ? context.findPrimaryPropertySerializer(
                context.constructSpecializedType(type, ImmutableSetMultimap.class), property)
            : null);
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context) {
    requireNonNull(standard).serialize(kind.plain(value), out, context);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
    if (ofSets != null && value instanceof ImmutableSetMultimap) {
      ofSets.serializeWithType(value, out, context, types);
      return;
    }
    requireNonNull(standard)
        .serializeWithType(
            kind.plain(value), out, context, new PublicTypeId(types, kind.immutable()));
  }

  @Override
  public boolean isEmpty(SerializationContext context, Object value) {
    return requireNonNull(standard).isEmpty(context, kind.plain(value));
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType declared) {
    requireNonNull(standard).acceptJsonFormatVisitor(visitor, plainType(visitor.getContext()));
  }
}
