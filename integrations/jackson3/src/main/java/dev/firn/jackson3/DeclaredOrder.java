package dev.firn.jackson3;

import java.util.Comparator;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.util.ClassUtil;
import tools.jackson.databind.util.Converter;

/** What a property says about the order of the sorted collections in it. */
final class DeclaredOrder {

  static final DeclaredOrder NATURAL = new DeclaredOrder(null, false);

  private final @Nullable Class<?> type;
  private final boolean forceAccess;

  /** Made at first use. */
  private volatile @Nullable Comparator<Object> comparator;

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
            || (custom.using() == ValueDeserializer.None.class
                && custom.converter() == Converter.None.class));
  }

  private static boolean holdsSorted(JavaType type) {
    return SortedSet.class.isAssignableFrom(type.getRawClass())
        || SortedMap.class.isAssignableFrom(type.getRawClass())
        || (type.getContentType() != null && holdsSorted(type.getContentType()));
  }
}
