package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.internal.Slots;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds elements that match. Null is an element, so "none" is {@link Slots#ABSENT}. */
public final class Searching {
  private Searching() {}

  @SuppressWarnings("TypeParameterUnusedInFormals") // What was found is an element.
  public static <E extends @Nullable Object> E present(@Nullable Object found, String fault) {
    if (found == Slots.ABSENT) {
      throw new NoSuchElementException("The collection " + fault);
    }
    return cast(found);
  }

  public static <E extends @Nullable Object> @Nullable Object first(
      ReadOnlyCollection<E> source, Predicate<? super E> predicate) {
    checkNotNull(predicate, "predicate");
    for (E element : source) {
      if (predicate.test(element)) {
        return element;
      }
    }
    return Slots.ABSENT;
  }

  public static <E extends @Nullable Object> @Nullable Object last(
      ReadOnlyCollection<E> source, Predicate<? super E> predicate) {
    if (source instanceof ReadOnlyList<E> list) {
      return first(list.reversed(), predicate);
    }

    checkNotNull(predicate, "predicate");
    return source.<@Nullable Object>fold(
        Slots.ABSENT, (found, element) -> predicate.test(element) ? element : found);
  }

  public static <E extends @Nullable Object> @Nullable Object last(ReadOnlyCollection<E> source) {
    return source instanceof ImmutableSortedSet<E> set
        ? first(set.descendingSet(), element -> true)
        : last(source, element -> true);
  }

  public static <E extends @Nullable Object> int indexOfFirst(
      ReadOnlyCollection<E> source, Predicate<? super E> predicate) {
    checkNotNull(predicate, "predicate");
    int index = 0;
    for (E element : source) {
      if (predicate.test(element)) {
        return index;
      }
      index++;
    }
    return -1;
  }

  public static <E extends @Nullable Object> int indexOfLast(
      ReadOnlyCollection<E> source, Predicate<? super E> predicate) {
    if (source instanceof ReadOnlyList<E> list) {
      int fromEnd = indexOfFirst(list.reversed(), predicate);
      return fromEnd < 0 ? -1 : list.size() - 1 - fromEnd;
    }
    checkNotNull(predicate, "predicate");
    int found = -1;
    int index = 0;
    for (E element : source) {
      found = predicate.test(element) ? index : found;
      index++;
    }
    return found;
  }
}
