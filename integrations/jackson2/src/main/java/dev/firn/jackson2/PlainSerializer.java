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
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.firn.ImmutableMultimap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.adapters.Kind;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson write a multimap as its map, and an array as its list, but under the type id of its
 * own.
 */
final class PlainSerializer extends StdSerializer<Object> implements ContextualSerializer {
  private static final long serialVersionUID = 1;

  private final JavaType type;
  private final Kind kind;

  /** Null until Jackson has given this a context. */
  private final @Nullable JsonSerializer<Object> standard;

  /** Where either multimap is declared, this writes a set multimap, with its own type id. */
  private final @Nullable JsonSerializer<Object> ofSets;

  private PlainSerializer(
      JavaType type,
      @Nullable JsonSerializer<Object> standard,
      @Nullable JsonSerializer<Object> ofSets) {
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

  private JavaType plainType(SerializerProvider context) {
    return Containers.as(kind.isMap() ? Map.class : List.class, type, context.getTypeFactory());
  }

  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider context, @Nullable BeanProperty property) throws JsonMappingException {
    return new PlainSerializer(
        type,
        context.findPrimaryPropertySerializer(plainType(context), property),
        type.hasRawClass(ImmutableMultimap.class)
            ? context.findPrimaryPropertySerializer(
                context.constructSpecializedType(type, ImmutableSetMultimap.class), property)
            : null);
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializerProvider context)
      throws IOException {
    requireNonNull(standard).serialize(kind.plain(value), out, context);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
      throws IOException {
    if (ofSets != null && value instanceof ImmutableSetMultimap) {
      ofSets.serializeWithType(value, out, context, types);
      return;
    }
    requireNonNull(standard)
        .serializeWithType(
            kind.plain(value), out, context, new PublicTypeId(types, kind.immutable()));
  }

  @Override
  public boolean isEmpty(SerializerProvider context, Object value) {
    return requireNonNull(standard).isEmpty(context, kind.plain(value));
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType declared)
      throws JsonMappingException {
    requireNonNull(standard).acceptJsonFormatVisitor(visitor, plainType(visitor.getProvider()));
  }
}
