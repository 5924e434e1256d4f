package dev.firn.jackson2;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DatabindContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.util.ClassUtil;
import com.fasterxml.jackson.databind.util.Converter;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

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
            || (custom.using() == JsonDeserializer.None.class
                && custom.converter() == Converter.None.class));
  }

  private static boolean holdsSorted(JavaType type) {
    return SortedSet.class.isAssignableFrom(type.getRawClass())
        || SortedMap.class.isAssignableFrom(type.getRawClass())
        || (type.getContentType() != null && holdsSorted(type.getContentType()));
  }
}
