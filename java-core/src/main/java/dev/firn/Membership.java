package dev.firn;

import static dev.firn.internal.Checks.named;

import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks a caller's collection what it holds. */
final class Membership {
  /**
   * Sets known to go by {@code equals}. Another may go by a comparator or identity, and must be
   * asked.
   */
  private static final Set<Class<?>> BY_EQUALS =
      new HashSet<>(
          List.of(
              HashSet.class,
              LinkedHashSet.class,
              HashedSet.class,
              SingleSet.class,
              HashedSetBuilder.class,
              new HashMap<>().keySet().getClass(),
              new LinkedHashMap<>().keySet().getClass(),
              Set.of().getClass(),
              Set.of(0).getClass(),
              Collections.singleton(0).getClass()));

  private Membership() {}

  /** Returns {@code elements} in a form that answers {@code contains} quickly. */
  static Set<?> asSet(Iterable<?> elements) {
    return named(elements, "elements") instanceof Set<?> set
        ? set
        : ImmutableSet.<@Nullable Object>copyOf(elements);
  }

  /**
   * Whether walking {@code set} beats asking it about {@code questions} elements, with the same
   * result.
   */
  static boolean isCheaperToWalk(Set<?> set, int questions) {
    return BY_EQUALS.contains(set.getClass()) && set.size() < questions;
  }

  /** Like {@code contains}, but an element that {@code source} rejects is simply absent. */
  static boolean contains(Collection<?> source, @Nullable Object element) {
    try {
      return source.contains(element);
    } catch (RuntimeException e) {
      if (source instanceof BaseCollection) {
        throw e; // Firn's own reject nothing. This came from a lazy supplier, or from the element.
      }
      Checks.rethrowUnlessRejected(e, element);
      return false;
    }
  }

  /** Returns the value of {@code key}, or {@code absent} if {@code source} lacks or rejects it. */
  static @Nullable Object find(Map<?, ?> source, @Nullable Object key, @Nullable Object absent) {
    try {
      Object value = source.get(key);
      // In this order a plain get never tests the value, which is measurably faster.
      return absent == null || value != null || source.containsKey(key) ? value : absent;
    } catch (RuntimeException e) {
      if (source instanceof BaseMap) {
        throw e;
      }
      Checks.rethrowUnlessRejected(e, key);
      return absent;
    }
  }

  static boolean containsEntry(Map<?, ?> source, @Nullable Object candidate) {
    if (!(candidate instanceof Map.Entry<?, ?> entry)) {
      return false;
    }
    Object value = find(source, entry.getKey(), Slots.ABSENT);
    return value != Slots.ABSENT && Objects.equals(value, entry.getValue());
  }
}
