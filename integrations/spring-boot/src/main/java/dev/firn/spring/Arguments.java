package dev.firn.spring;

import dev.firn.adapters.Kind;
import java.util.Optional;
import org.springframework.core.MethodParameter;

/**
 * Freezes a handler's argument where Spring gives a plain collection without converting it, as for
 * uploaded files, or all of a request's parameters.
 */
final class Arguments {
  private Arguments() {}

  /** A map with no annotation is the model, which must stay mutable. */
  static boolean isFirn(MethodParameter parameter) {
    Kind kind = Kind.of(typeOf(parameter));
    return kind != null && (!kind.isMap() || parameter.hasParameterAnnotations());
  }

  private static Class<?> typeOf(MethodParameter parameter) {
    return parameter.nestedIfOptional().getNestedParameterType();
  }

  static Object freeze(Object value, MethodParameter parameter) {
    return value instanceof Optional<?> optional
        ? optional.map(inner -> freeze(inner, parameter))
        : PlainTypes.freeze(value, typeOf(parameter));
  }
}
