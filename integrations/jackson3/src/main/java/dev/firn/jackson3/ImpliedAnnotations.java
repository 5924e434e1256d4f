package dev.firn.jackson3;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.firn.adapters.Kind;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.PropertyMetadata;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.ser.std.StdSerializer;

/** What Firn's classes would say of themselves, if the core knew Jackson's annotations. */
final class ImpliedAnnotations extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  /** Names a root, as in XML, by its interface. */
  @Override
  public @Nullable PropertyName findRootName(MapperConfig<?> config, AnnotatedClass root) {
    String name = Kind.rootName(root.getRawType());
    return name == null ? null : PropertyName.construct(name);
  }

  /**
   * A {@code @JsonValue} of a sorted type has its order checked, as a property of that type has.
   */
  @Override
  public @Nullable Object findSerializer(MapperConfig<?> config, Annotated member) {
    Kind kind = member.hasAnnotation(JsonValue.class) ? Kind.of(member.getRawType()) : null;
    return kind != null && kind.isSorted() && member instanceof AnnotatedMember accessor
        ? new AsProperty(accessor)
        : null;
  }

  private static final class AsProperty extends StdSerializer<Object> {

    private final AnnotatedMember accessor;

    AsProperty(AnnotatedMember accessor) {
      super(Object.class);
      this.accessor = accessor;
    }

    @Override
    public ValueSerializer<Object> createContextual(
        SerializationContext context, @Nullable BeanProperty outer) {

      return context.findPrimaryPropertySerializer(
          accessor.getType(),
          new BeanProperty.Std(
              PropertyName.construct(accessor.getName()),
              accessor.getType(),
              null,
              accessor,
              PropertyMetadata.STD_OPTIONAL));
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
      createContextual(context, null).serialize(value, out, context);
    }
  }
}
