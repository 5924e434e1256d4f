package dev.firn.internal.common;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.internal.Checks;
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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Asks a caller's collection what it holds. */
public final class Membership {
  /** Sets known to go by {@code equals}. Another may go by a comparator or identity. */
  private static final Set<Class<?>> HASHED =
      new HashSet<>(
          List.of(
              HashSet.class,
              LinkedHashSet.class,
              new HashMap<>().keySet().getClass(),
              new LinkedHashMap<>().keySet().getClass(),
              Set.of().getClass(),
              Set.of(0).getClass(),
              Collections.singleton(0).getClass()));

  /** This many calls of {@code equals} cost less than making a set. */
  private static final int CHEAPER_THAN_HASHING = 48;

  private Membership() {}

  /**
   * Whether {@code elements} is only a run of elements: it has no {@code contains} of its own, or
   * one that is known to try {@code equals} on each. Any other collection has to be asked.
   */
  public static boolean isSequence(Iterable<?> elements) {
    if (elements instanceof CommonCollection<?> firn) {
      return !(firn instanceof Set) && firn.findsByEquals();
    }
    return !(elements instanceof Collection) || LinearSearch.isUsedBy(elements.getClass());
  }

  /**
   * Returns a collection whose {@code contains} answers for {@code elements}, quickly if it can.
   */
  public static Collection<?> toAsk(Iterable<?> elements) {
    return toAsk(elements, Integer.MAX_VALUE);
  }

  private static Collection<?> toAsk(Iterable<?> elements, int questions) {
    if (!isSequence(checkNotNull(elements, "elements"))) {
      return (Collection<?>) elements;
    }
    ImmutableList<?> list = ImmutableList.<@Nullable Object>copyOf(elements);
    return (long) list.size() * questions <= CHEAPER_THAN_HASHING
        ? list
        : ImmutableSet.<@Nullable Object>copyOf(list);
  }

  /**
   * Returns a test of whether {@code elements} holds something, for about that many {@code
   * questions}.
   */
  public static Predicate<@Nullable Object> testFor(Iterable<?> elements, int questions) {
    Collection<?> asked = toAsk(elements, questions);
    return element -> contains(asked, element);
  }

  /**
   * Whether walking {@code elements} beats asking it {@code questions} times, with the same result.
   */
  public static boolean isCheaperToWalk(Collection<?> elements, int questions) {
    boolean hashed =
        elements instanceof CommonCollection<?> firn
            ? firn instanceof Set && firn.findsByEquals()
            : elements instanceof ImmutableSet.Builder || HASHED.contains(elements.getClass());
    return hashed && elements.size() < questions;
  }

  /**
   * Whether to remove {@code elements} from a set of {@code size} one by one, rather than ask it.
   */
  public static boolean isToBeWalked(Iterable<?> elements, int size) {
    return isSequence(elements) || isCheaperToWalk((Collection<?>) elements, size);
  }

  /** Like {@code contains}, but an element that {@code source} rejects is simply absent. */
  public static boolean contains(Collection<?> source, @Nullable Object element) {
    try {
      return source.contains(element);
    } catch (RuntimeException e) {
      if (source instanceof CommonCollection) {
        throw e; // Firn's own reject nothing. This came from a lazy supplier, or from the element.
      }
      Checks.rethrowUnlessRejected(e, element);
      return false;
    }
  }

  /** Returns the value of {@code key}, or {@code absent} if {@code source} lacks or rejects it. */
  public static @Nullable Object find(
      Map<?, ?> source, @Nullable Object key, @Nullable Object absent) {
    try {
      return absent == null ? source.get(key) : getOrDefault(cast(source), key, absent);
    } catch (RuntimeException e) {
      if (source instanceof CommonMap) {
        throw e;
      }
      Checks.rethrowUnlessRejected(e, key);
      return absent;
    }
  }

  private static @Nullable Object getOrDefault(
      Map<?, @Nullable Object> source, @Nullable Object key, Object absent) {
    try {
      return source.getOrDefault(key, absent);
    } catch (ClassCastException e) {
      // A map of one class of values may refuse a default of another. A refused key throws again.
      return source.containsKey(key) ? source.get(key) : absent;
    }
  }

  public static boolean containsKey(Map<?, ?> source, @Nullable Object key) {
    try {
      return source.containsKey(key);
    } catch (RuntimeException e) {
      if (source instanceof CommonMap) {
        throw e;
      }
      Checks.rethrowUnlessRejected(e, key);
      return false;
    }
  }

  public static boolean containsEntry(Map<?, ?> source, @Nullable Object candidate) {
    return candidate instanceof Map.Entry<?, ?> entry
        && containsEntry(source, entry.getKey(), entry.getValue());
  }

  public static boolean containsEntry(
      Map<?, ?> source, @Nullable Object key, @Nullable Object value) {
    Object found = find(source, key, null);
    return found != null ? Objects.equals(found, value) : value == null && containsKey(source, key);
  }
}
