package dev.firn.spring;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.firn.adapters.Kind;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.beans.BeanUtils;

/** Has springdoc describe a Firn type, at any depth, as the matching {@code java.util} one. */
final class OpenApiSchemas implements ModelConverter {
  private final TypeFactory types = TypeFactory.defaultInstance();

  OpenApiSchemas() {
    // In a @ParameterObject, springdoc would take an array for a nested bean. It leaves maps out.
    for (Kind kind : Kind.values()) {
      if (!kind.isContainer() && !kind.isMap()) {
        SpringDocUtils.getConfig().addSimpleTypesForParameterObject(kind.immutable());
      }
    }
  }

  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
    JavaType declared = type.getType() == null ? null : types.constructType(type.getType());
    if (declared == null || !mentionsFirn(declared)) {
      return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }
    AnnotatedType copy = new AnnotatedType(); // The original is a key in the context's cache.
    BeanUtils.copyProperties(type, copy);
    return context.resolve(copy.type(plain(declared)));
  }

  private static boolean mentionsFirn(JavaType type) {
    return type.isArrayType()
        ? mentionsFirn(type.getContentType())
        : Kind.of(type.getRawClass()) != null
            || type.getBindings().getTypeParameters().stream()
                .anyMatch(OpenApiSchemas::mentionsFirn);
  }

  private JavaType plain(JavaType type) {
    if (!mentionsFirn(type)) {
      return type;
    } else if (type.isArrayType()) {
      return types.constructArrayType(plain(type.getContentType()));
    }
    Class<?> raw = type.getRawClass();
    return Kind.of(raw) == null
        ? generic(raw, type.getBindings().getTypeParameters().stream().map(this::plain).toList())
        : PlainTypes.of(raw, index -> plain(type.containedTypeOrUnknown(index)), this::generic);
  }

  private JavaType generic(Class<?> raw, List<JavaType> arguments) {
    return types.constructParametricType(raw, arguments.toArray(JavaType[]::new));
  }
}
