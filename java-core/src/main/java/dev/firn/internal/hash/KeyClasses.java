package dev.firn.internal.hash;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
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

  private static final ClassValue<Boolean> SELF_COMPARABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return comparesTo(type, type);
        }
      };

  private KeyClasses() {}

  /** Whether {@code compareTo} is declared to take any other key of the same class. */
  static boolean isSortable(Object key) {
    return key instanceof Comparable && SELF_COMPARABLE.get(key.getClass());
  }

  static boolean mayEqualOtherClasses(@Nullable Object key) {
    return key != null && !EQUAL_ONLY_TO_OWN_CLASS.contains(key.getClass());
  }

  private static boolean comparesTo(@Nullable Type declared, Class<?> keyClass) {
    if (declared instanceof ParameterizedType generic) {
      if (generic.getRawType().equals(Comparable.class)) {
        // A generic argument is not enough: a Box<String> may refuse a Box<Integer>.
        return generic.getActualTypeArguments()[0] instanceof Class<?> target
            && target.isAssignableFrom(keyClass);
      }
      return comparesTo(generic.getRawType(), keyClass);
    }
    return declared instanceof Class<?> type
        && (comparesTo(type.getGenericSuperclass(), keyClass)
            || Arrays.stream(type.getGenericInterfaces())
                .anyMatch(parent -> comparesTo(parent, keyClass)));
  }
}
