package dev.firn.jackson3;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableSet;
import dev.firn.adapters.Kind;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.TypeFactory;

/**
 * Shows Jackson a multimap as a kind of map, and an array as a kind of list, so that annotations
 * reach their parts.
 */
final class Containers {
  private Containers() {}

  /** Whether {@code type} is a type of Firn's that is neither a collection nor a map. */
  static boolean isOnlyLikeOne(JavaType type) {
    Kind kind = Kind.of(type.getRawClass());
    return kind != null && !kind.isContainer();
  }

  /** Returns {@code type}, with the key and content types of its plain type if it had none. */
  static JavaType shaped(JavaType type, TypeFactory factory) {
    if (!isOnlyLikeOne(type)) {
      return type;
    }
    Kind kind = requireNonNull(Kind.of(type.getRawClass()));
    // Jackson gives a set multimap the shape of its parent, whose groups are lists.
    boolean inherited =
        kind == Kind.SET_MULTIMAP
            && type.isContainerType()
            && type.getContentType().hasRawClass(List.class);
    if (type.isContainerType() && !inherited) {
      return type;
    }
    JavaType plain =
        kind.<JavaType>plainType(
            type::containedTypeOrUnknown,
            // Jackson would read a Set as a HashSet, and so lose the order.
            (raw, arguments) ->
                factory.constructParametricType(
                    raw == Set.class ? ImmutableSet.class : raw,
                    arguments.toArray(new JavaType[0])));
    if (inherited) {
      return type.withContentType(plain.getContentType());
    }
    return kind.isMap()
        ? MapLikeType.upgradeFrom(type, plain.getKeyType(), plain.getContentType())
        : CollectionLikeType.upgradeFrom(type, plain.getContentType());
  }

  /**
   * Returns {@code raw} with the key and content types of {@code type}, which carry a property's
   * annotations.
   */
  static JavaType as(Class<?> raw, JavaType type, TypeFactory factory) {
    JavaType content = type.getContentType();
    JavaType result =
        type.isMapLikeType()
            ? ((MapLikeType)
                    factory
                        .constructParametricType(raw, type.getKeyType(), content)
                        .withHandlersFrom(type))
                .withKeyType(type.getKeyType())
            : factory.constructParametricType(raw, content).withHandlersFrom(type);
    return result.withContentType(content);
  }
}
