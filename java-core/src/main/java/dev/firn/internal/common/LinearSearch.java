package dev.firn.internal.common;

import java.lang.reflect.Method;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;

/**
 * Tells which classes of collection search by trying {@code equals} on each element, so that a hash
 * set of their elements gives the same answers, and sooner. It goes by who wrote the class's {@code
 * contains}: a subclass that leaves it alone is trusted as its parent is.
 */
final class LinearSearch {
  /** Their lists and queues keep to the contract. */
  private static final List<String> LIBRARIES =
      List.of(
          "java.util.",
          "kotlin.collections.",
          "kotlinx.collections.immutable.",
          "com.google.common.collect.");

  /** The answers for classes that live as long as this one. */
  private static final Map<Class<?>, Boolean> LASTING = new ConcurrentHashMap<>();

  /** The answers for classes that must be able to unload. Android has no {@code ClassValue}. */
  private static final Map<Class<?>, Boolean> WEAK =
      Collections.synchronizedMap(new WeakHashMap<>());

  private LinearSearch() {}

  static boolean isUsedBy(Class<?> type) {
    Boolean known = LASTING.get(type);
    if (known != null) {
      return known;
    }
    ClassLoader loader = type.getClassLoader();
    return (loader == null || loader == LinearSearch.class.getClassLoader() ? LASTING : WEAK)
        .computeIfAbsent(type, LinearSearch::examine);
  }

  private static boolean examine(Class<?> type) {
    try {
      Class<?> author = authorOf("contains", type);
      if (author == AbstractCollection.class
          || author == CopyOnWriteArraySet.class
          || author == CommonMapBuilder.Values.class) {
        return true;
      }
      // Guava's forwarding collections pass the question to whatever a subclass gives them.
      if (!isInLibrary(author)
          || Set.class.isAssignableFrom(type)
          || (author.getName().contains(".Forwarding") && !isInLibrary(type))) {
        return false;
      }
      return List.class.isAssignableFrom(type)
          ? isInLibrary(authorOf("indexOf", type))
          : Queue.class.isAssignableFrom(type) || isPlainCollection(author);
    } catch (NoSuchMethodException | LinkageError | SecurityException e) {
      return false; // A class that cannot be examined is asked.
    }
  }

  /**
   * Leaves out multisets, and whatever passes the question on, as a wrapper and the values of an
   * {@code AbstractMap} or of most of Guava's types do. Those may go by any rule.
   */
  private static boolean isPlainCollection(Class<?> author) {
    Class<?> outer = author.getEnclosingClass();
    if (author.getName().startsWith("java.util.")) {
      return outer != null
          && Map.class.isAssignableFrom(outer)
          && outer != IdentityHashMap.class
          && outer != AbstractMap.class;
    }
    return author
        .getName()
        .matches("kotlin.*(Values|\\.AbstractCollection)|.*\\.ImmutableMapValues");
  }

  private static boolean isInLibrary(Class<?> type) {
    return LIBRARIES.stream().anyMatch(type.getName()::startsWith);
  }

  /**
   * Returns the class whose code runs for a method that takes an element. Where a Kotlin class
   * fixes the element type, its compiler adds two bridges that only pass the call up.
   */
  private static Class<?> authorOf(String name, Class<?> type) throws NoSuchMethodException {
    Class<?> declarer = type.getMethod(name, Object.class).getDeclaringClass();
    Class<?> parent = declarer.getSuperclass();
    Method[] overloads =
        Stream.of(declarer.getDeclaredMethods())
            .filter(method -> method.getName().equals(name))
            .toArray(Method[]::new);
    return parent != null && overloads.length > 1 && Stream.of(overloads).allMatch(Method::isBridge)
        ? authorOf(name, parent)
        : declarer;
  }
}
