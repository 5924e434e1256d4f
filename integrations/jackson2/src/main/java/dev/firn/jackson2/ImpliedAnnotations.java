package dev.firn.jackson2;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyMetadata;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import dev.firn.adapters.Kind;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What Firn's classes would say of themselves, if the core knew Jackson's annotations. */
final class ImpliedAnnotations extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  /** Names a root, as in XML, by its interface. */
  @Override
  public @Nullable PropertyName findRootName(AnnotatedClass root) {
    String name = Kind.rootName(root.getRawType());
    return name == null ? null : PropertyName.construct(name);
  }

  /**
   * A {@code @JsonValue} of a sorted type has its order checked, as a property of that type has.
   */
  @Override
  public @Nullable Object findSerializer(Annotated member) {
    Kind kind = member.hasAnnotation(JsonValue.class) ? Kind.of(member.getRawType()) : null;
    return kind != null && kind.isSorted() && member instanceof AnnotatedMember accessor
        ? new AsProperty(accessor)
        : null;
  }

  private static final class AsProperty extends StdSerializer<Object>
      implements ContextualSerializer {
    private static final long serialVersionUID = 1;

    private final AnnotatedMember accessor;

    AsProperty(AnnotatedMember accessor) {
      super(Object.class);
      this.accessor = accessor;
    }

    @Override
    public JsonSerializer<Object> createContextual(
        SerializerProvider context, @Nullable BeanProperty outer) throws JsonMappingException {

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
    public void serialize(Object value, JsonGenerator out, SerializerProvider context)
        throws IOException {
      createContextual(context, null).serialize(value, out, context);
    }
  }
}
