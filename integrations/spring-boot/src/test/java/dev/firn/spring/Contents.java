package dev.firn.spring;

import dev.firn.adapters.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Describes a value so that twins can be compared, and checks each part against its declared type.
 */
final class Contents {
  private Contents() {}

  /** Describes the fields of an object whose class is in a twin. */
  static String of(Object value) {
    return of(value, ResolvableType.forClass(value.getClass()));
  }

  static String of(@Nullable Object value, ResolvableType type) {
    if (value == null) {
      return "null";
    } else if (!ClassUtils.isAssignableValue(type.toClass(), value)) {
      return "a " + value.getClass() + " in a " + type;
    }
    Kind kind = Kind.of(type.toClass());
    if (kind != null && !kind.isContainer()) {
      return of(kind.plain(value), ResolvableType.NONE);
    } else if (value instanceof Map<?, ?> map) {
      // A long map has an order of its own.
      Map<?, ?> ordered =
          map.keySet().stream().allMatch(Long.class::isInstance) ? new TreeMap<>(map) : map;
      return ordered.entrySet().stream()
          .map(entry -> entry.getKey() + "=" + of(entry.getValue(), type.asMap().getGeneric(1)))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof Collection<?> all) {
      return all.stream()
          .map(each -> of(each, type.asCollection().getGeneric()))
          .toList()
          .toString();
    } else if (value instanceof Object[] all) {
      return Stream.of(all).map(each -> of(each, type.getComponentType())).toList().toString();
    } else if (value instanceof Optional<?> optional) {
      return optional.map(each -> of(each, type.getGeneric())).toString();
    } else if (value instanceof ObjectProvider<?> provider) {
      return of(provider.getIfAvailable(), type.getGeneric())
          + of(provider.getIfUnique(), type.getGeneric())
          + provider.stream().count();
    } else if (type.toClass().isInterface() || !value.getClass().getName().startsWith("twin.")) {
      return value.toString();
    }
    List<String> fields = new ArrayList<>();
    ReflectionUtils.doWithLocalFields(
        value.getClass(),
        field -> {
          field.setAccessible(true);
          fields.add(field.getName() + "=" + of(field.get(value), ResolvableType.forField(field)));
        });
    return value.getClass().getSimpleName() + fields;
  }
}
