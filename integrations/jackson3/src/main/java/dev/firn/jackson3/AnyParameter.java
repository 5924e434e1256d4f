package dev.firn.jackson3;

import dev.firn.adapters.Kind;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.CreatorProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;
import tools.jackson.databind.deser.std.StdValueInstantiator;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.AnnotationCollector;
import tools.jackson.databind.introspect.AnnotationMap;

/**
 * Calls a creator that has a {@code @JsonAnySetter} parameter of a Firn map type. Jackson is shown
 * a plain {@code Map} there, which it can fill, and that is frozen just before the call.
 */
final class AnyParameter extends ValueInstantiator.Delegating {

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
          && Boolean.TRUE.equals(config.getAnnotationIntrospector().hasAnySetter(config, member))) {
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
                    member.getOwner(),
                    plain,
                    null,
                    AnnotationMap.of(member.annotations().toList()),
                    member.getIndex()),
                parameter.getCreatorIndex(),
                null,
                parameter.getMetadata());
      }
    }
  }

  @Override
  public ValueInstantiator createContextual(
      DeserializationContext context, BeanDescription.Supplier bean) {
    return new AnyParameter(delegate().createContextual(context, bean), index, kind, order);
  }

  @Override
  public Object createFromObjectWith(
      DeserializationContext context,
      SettableBeanProperty[] parameters,
      PropertyValueBuffer buffer) {
    if (delegate().getClass() == StdValueInstantiator.class) {
      return createFromObjectWith(context, buffer.getParameters(context, parameters));
    }
    // Kotlin's instantiator takes its arguments from the buffer, one by one.
    buffer.assignParameter(
        parameters[index], freeze(buffer.getParameter(context, parameters[index])));
    return delegate().createFromObjectWith(context, parameters, buffer);
  }

  @Override
  public Object createFromObjectWith(DeserializationContext context, Object[] arguments) {
    arguments[index] = freeze(arguments[index]);
    return delegate().createFromObjectWith(context, arguments);
  }

  private Object freeze(@Nullable Object read) {
    return kind.freeze(read == null ? Map.of() : read, order.comparator());
  }
}
