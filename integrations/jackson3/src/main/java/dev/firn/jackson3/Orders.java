package dev.firn.jackson3;

import java.util.Comparator;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.util.ClassUtil;
import tools.jackson.databind.util.Converter;

/** What a property says about the order of the sorted collections in it. */
final class Orders {
  private Orders() {}

  /** Returns the comparator that {@link SortedBy} names, or null for natural order. */
  @SuppressWarnings("unchecked") // A comparator of the wrong type fails at its first key.
  static @Nullable Comparator<Object> declared(
      @Nullable BeanProperty property, DatabindContext context) {
    SortedBy sortedBy = property == null ? null : property.getAnnotation(SortedBy.class);
    return sortedBy == null
        ? null
        : (Comparator<Object>)
            ClassUtil.createInstance(sortedBy.value(), context.canOverrideAccessModifiers());
  }

  /** Whether this module will sort what is written here, when it is read. At the root, it may. */
  static boolean isReadBackSorted(@Nullable BeanProperty property) {
    if (property == null) {
      return true;
    }
    JsonDeserialize custom = property.getAnnotation(JsonDeserialize.class);
    return holdsSorted(property.getType())
        && (custom == null
            || (custom.using() == ValueDeserializer.None.class
                && custom.converter() == Converter.None.class));
  }

  private static boolean holdsSorted(JavaType type) {
    return SortedSet.class.isAssignableFrom(type.getRawClass())
        || SortedMap.class.isAssignableFrom(type.getRawClass())
        || (type.getContentType() != null && holdsSorted(type.getContentType()));
  }
}
