package dev.firn.jackson2;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.util.ClassUtil;
import com.fasterxml.jackson.databind.util.Converter;
import java.io.Serializable;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** What a property says about the order of the sorted collections in it. */
final class DeclaredOrder implements Serializable {
  private static final long serialVersionUID = 1;

  static final DeclaredOrder NATURAL = new DeclaredOrder(null, false);

  private final @Nullable Class<?> type;
  private final boolean forceAccess;

  /** Made at first use, since a mapper can be serialized and a comparator need not be. */
  private transient volatile @Nullable Comparator<Object> comparator;

  private DeclaredOrder(@Nullable Class<?> type, boolean forceAccess) {
    this.type = type;
    this.forceAccess = forceAccess;
  }

  static DeclaredOrder of(@Nullable BeanProperty property, boolean forceAccess) {
    SortedBy sortedBy = property == null ? null : property.getAnnotation(SortedBy.class);
    return sortedBy == null ? NATURAL : new DeclaredOrder(sortedBy.value(), forceAccess);
  }

  /** Returns the comparator that {@link SortedBy} names, or null for natural order. */
  @SuppressWarnings("unchecked") // A comparator of the wrong type fails at its first key.
  @Nullable Comparator<Object> comparator() {
    if (comparator == null && type != null) {
      comparator = (Comparator<Object>) ClassUtil.createInstance(type, forceAccess);
    }
    return comparator;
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
