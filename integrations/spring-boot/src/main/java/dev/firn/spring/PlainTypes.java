package dev.firn.spring;

import static java.util.Objects.requireNonNull;

import dev.firn.adapters.Kind;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Translates a Firn type to the closest one of {@code java.util}, and a value back. */
final class PlainTypes {
  private PlainTypes() {}

  static @Nullable Kind kindOf(ResolvableType type) {
    return Kind.of(type.toClass());
  }

  /** The type arguments stay as they are: Spring comes back for each element. */
  static ResolvableType of(ResolvableType firn) {
    ResolvableType declared = firn.as(Kind.interfaceOf(firn.toClass()));
    return of(
        firn.toClass(),
        index -> withoutVariables(declared.getGeneric(index)),
        (raw, arguments) ->
            arguments.isEmpty()
                ? ResolvableType.forClass(raw)
                : ResolvableType.forClassWithGenerics(
                    raw, arguments.toArray(ResolvableType[]::new)));
  }

  /** A type that is made from parts forgets what their type variables stood for. */
  static ResolvableType withoutVariables(ResolvableType type) {
    Type written = type.getType();
    if (written instanceof Class
        || (written instanceof WildcardType wildcard
            && wildcard.getUpperBounds()[0] instanceof Class)) {
      return type;
    }
    if (!type.hasGenerics()
        || (written instanceof TypeVariable && type.hasUnresolvableGenerics())) {
      return ResolvableType.forClass(type.toClass());
    }
    return ResolvableType.forClassWithGenerics(
        type.toClass(),
        Stream.of(type.getGenerics())
            .map(PlainTypes::withoutVariables)
            .toArray(ResolvableType[]::new));
  }

  /** As {@link Kind#plainType}, but a collection that is neither a list nor a set stays one. */
  static <T> T of(
      Class<?> firn, IntFunction<T> argument, BiFunction<Class<?>, List<T>, T> parameterized) {
    Kind kind = requireNonNull(Kind.of(firn));
    return kind.plainClass(firn) == Collection.class
        ? parameterized.apply(Collection.class, List.of(argument.apply(0)))
        : kind.plainType(argument, parameterized);
  }

  /**
   * Returns a plain value as a {@code firn}. One that is of that type already keeps its identity.
   */
  static Object freeze(Object plain, Class<?> firn) {
    return firn.isInstance(plain) ? plain : requireNonNull(Kind.of(firn)).freeze(plain, null);
  }
}
