package dev.firn.jackson2;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.util.ClassUtil;
import com.fasterxml.jackson.databind.util.Converter;
import dev.firn.adapters.NamedOrder;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** What a property says about the order of the sorted collections in it. */
final class DeclaredOrder extends NamedOrder {
  private static final long serialVersionUID = 1;

  static final DeclaredOrder NATURAL = new DeclaredOrder(null, false);

  private final boolean forceAccess;

  private DeclaredOrder(@Nullable Class<?> type, boolean forceAccess) {
    super(type);
    this.forceAccess = forceAccess;
  }

  static DeclaredOrder of(@Nullable BeanProperty property, boolean forceAccess) {
    SortedBy sortedBy = property == null ? null : property.getAnnotation(SortedBy.class);
    return sortedBy == null ? NATURAL : new DeclaredOrder(sortedBy.value(), forceAccess);
  }

  @Override
  protected Object create(Class<?> type) {
    return ClassUtil.createInstance(type, forceAccess);
  }

  /** Whether this module will sort what is written for {@code property}, when it is read. */
  static boolean isReadBackSorted(BeanProperty property) {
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
