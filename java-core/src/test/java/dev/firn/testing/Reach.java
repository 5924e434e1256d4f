package dev.firn.testing;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Follows every field of Firn's classes, so that a test of what stays alive needs no collector. */
public final class Reach {
  private Reach() {}

  public static boolean reaches(Object from, Object target) {
    return from(from).contains(target);
  }

  public static Set<Object> from(Object root) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (seen.add(next)) {
        references(next).filter(Objects::nonNull).forEach(pending::push);
      }
    }
    return seen;
  }

  private static Stream<Object> references(Object object) {
    if (object instanceof Object[] array) {
      return Arrays.stream(array);
    }
    return Stream.<Class<?>>iterate(
            object.getClass(), type -> type.getName().startsWith("dev.firn"), Class::getSuperclass)
        .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive())
        .map(
            field -> {
              try {
                field.setAccessible(true);
                return field.get(object);
              } catch (IllegalAccessException e) {
                throw new LinkageError(field.toString(), e);
              }
            });
  }
}
