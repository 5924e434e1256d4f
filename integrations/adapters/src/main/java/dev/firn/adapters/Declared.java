package dev.firn.adapters;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A Firn type as reflection gives it: raw, parameterized, or as the bound of a wildcard. */
public record Declared(Kind kind, Class<?> raw, List<Type> arguments) {
  /** Returns null for any other type. */
  public static @Nullable Declared of(Type type) {
    if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0]);
    }
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    Kind kind = raw instanceof Class<?> named ? Kind.of(named) : null;
    List<Type> arguments =
        type instanceof ParameterizedType generic
            ? List.of(generic.getActualTypeArguments())
            : List.of();
    return kind == null ? null : new Declared(kind, (Class<?>) raw, arguments);
  }

  /** Returns the {@code java.util} type that stands in for this one. */
  public Type plainType(BiFunction<Class<?>, Type[], Type> parameterized) {
    return kind.<Type>plainType(
        index -> index < arguments.size() ? arguments.get(index) : Object.class,
        (type, parts) ->
            parts.isEmpty()
                ? type
                : parameterized.apply(
                    kind == Kind.LIST ? kind.plainClass(raw) : type, parts.toArray(new Type[0])));
  }

  /** Returns why {@code value} would be read back as this type in another order, or null. */
  public @Nullable String whyReordered(Object value) {
    return kind.isSorted()
        ? Orders.whyLost(
            value,
            null,
            "give it an adapter of its own, or declare and write it as an unsorted type")
        : null;
  }
}
