package dev.firn.jackson2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import com.fasterxml.jackson.databind.deser.std.StdValueInstantiator;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.AnnotationCollector;
import dev.firn.adapters.Kind;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Calls a creator that has a {@code @JsonAnySetter} parameter of a Firn map type. Jackson is shown
 * a plain {@code Map} there, which it can fill, and that is frozen just before the call.
 */
final class AnyParameter extends ValueInstantiator.Delegating {
  private static final long serialVersionUID = 1;

  private final int index;
  private final Kind kind;
  private final DeclaredOrder order;

  AnyParameter(ValueInstantiator standard, int index, Kind kind, DeclaredOrder order) {
    super(standard);
    this.index = index;
    this.kind = kind;
    this.order = order;
  }

  /**
   * Edits the creator's parameters in place, as Jackson does: Kotlin's module refuses a wrapper
   * this early.
   */
  static void disguise(DeserializationConfig config, ValueInstantiator creator) {
    SettableBeanProperty[] parameters =
        creator.canCreateFromObjectWith() ? creator.getFromObjectArguments(config) : null;
    for (int i = 0; parameters != null && i < parameters.length; i++) {
      SettableBeanProperty parameter = parameters[i];
      JavaType type = parameter.getType();
      if (type.isMapLikeType()
          && Kind.of(type.getRawClass()) != null
          && parameter.getMember() instanceof AnnotatedParameter member
          && Boolean.TRUE.equals(config.getAnnotationIntrospector().hasAnySetter(member))) {
        JavaType plain =
            config
                .getTypeFactory()
                .constructMapType(Map.class, type.getKeyType(), type.getContentType());
        parameters[i] =
            CreatorProperty.construct(
                parameter.getFullName(),
                type,
                parameter.getWrapperName(),
                parameter.getValueTypeDeserializer(),
                AnnotationCollector.emptyAnnotations(),
                new AnnotatedParameter(
                    member.getOwner(), plain, null, member.getAllAnnotations(), member.getIndex()),
                parameter.getCreatorIndex(),
                null,
                parameter.getMetadata());
      }
    }
  }

  @Override
  public ValueInstantiator createContextual(DeserializationContext context, BeanDescription bean)
      throws JsonMappingException {
    return new AnyParameter(delegate().createContextual(context, bean), index, kind, order);
  }

  @Override
  public Object createFromObjectWith(
      DeserializationContext context, SettableBeanProperty[] parameters, PropertyValueBuffer buffer)
      throws IOException {
    if (delegate().getClass() == StdValueInstantiator.class) {
      return createFromObjectWith(context, buffer.getParameters(parameters));
    }
    // Kotlin's instantiator takes its arguments from the buffer, one by one.
    buffer.assignParameter(parameters[index], freeze(buffer.getParameter(parameters[index])));
    return delegate().createFromObjectWith(context, parameters, buffer);
  }

  @Override
  public Object createFromObjectWith(DeserializationContext context, Object[] arguments)
      throws IOException {
    arguments[index] = freeze(arguments[index]);
    return delegate().createFromObjectWith(context, arguments);
  }

  private Object freeze(@Nullable Object read) {
    return kind.freeze(read == null ? Map.of() : read, order.comparator());
  }
}
