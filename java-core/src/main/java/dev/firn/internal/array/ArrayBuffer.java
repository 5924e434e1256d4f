package dev.firn.internal.array;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;
import static java.util.Objects.requireNonNull;

import dev.firn.internal.Checks;
import java.lang.reflect.Array;

/** A growing primitive array of the type A. */
final class ArrayBuffer<A> {
  private A elements;
  private int size;

  /** Takes over {@code room}. */
  ArrayBuffer(A room) {
    elements = room;
  }

  /**
   * Returns a new array of {@code length} that starts with {@code count} elements of {@code
   * source}.
   */
  static <A> A copy(A source, int from, int count, int length) {
    A copy = cast(Array.newInstance(requireNonNull(source.getClass().getComponentType()), length));
    System.arraycopy(source, from, copy, 0, count);
    return copy;
  }

  /** Makes room for {@code more}, and returns where in {@link #elements} they go. */
  int reserve(int more) {
    int needed = Checks.arrayLength(Checks.sizeAfterAdding(size, more), "size");
    if (needed > Array.getLength(elements)) {
      elements =
          copy(
              elements,
              0,
              size,
              size == 0 ? needed : Math.max(needed, Math.max(10, size + (size >> 1))));
    }
    size = needed;
    return needed - more;
  }

  A elements() {
    return elements;
  }

  void addAll(A more) {
    int count = Array.getLength(checkNotNull(more, "elements"));
    int at = reserve(count);
    System.arraycopy(more, 0, elements, at, count);
  }

  /**
   * Returns the elements in an array that is never written again: it is full, so the next one moves
   * to another.
   */
  A trimmed() {
    if (size < Array.getLength(elements)) {
      elements = copy(elements, 0, size, size);
    }
    return elements;
  }
}
