package dev.firn.internal.structure.collision;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a key's class allows, when its hash code cannot tell it from others. */
final class KeyClasses {
  private static final Set<Class<?>> EQUAL_ONLY_TO_OWN_CLASS =
      Set.of(
          String.class,
          Integer.class,
          Long.class,
          Double.class,
          Float.class,
          Short.class,
          Byte.class,
          Character.class,
          UUID.class);

  private KeyClasses() {}

  /**
   * Whether {@code compareTo} takes any other key of the class. As in {@link java.util.HashMap}, an
   * inherited order does not count, since a subclass may have changed {@code equals}; but the JDK's
   * own dates and times are known to be sound.
   */
  static boolean isSortable(Class<?> type) {
    for (Type declared : type.getGenericInterfaces()) {
      if (declared instanceof ParameterizedType generic
          && generic.getRawType().equals(Comparable.class)
          && generic.getActualTypeArguments()[0].equals(type)) {
        return true;
      }
    }
    return type.getName().startsWith("java.") && Comparable.class.isAssignableFrom(type);
  }

  static boolean mayEqualOtherClasses(@Nullable Object key) {
    return key != null && !EQUAL_ONLY_TO_OWN_CLASS.contains(key.getClass());
  }
}
