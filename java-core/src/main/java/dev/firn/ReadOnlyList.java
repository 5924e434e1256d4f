package dev.firn;

import com.google.errorprone.annotations.DoNotCall;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list that you cannot change, though its owner may. See {@link ReadOnlyCollection} for the
 * promises.
 */
@SuppressWarnings("DoNotCall") // It asks for final methods; being sealed does the same job.
public sealed interface ReadOnlyList<E extends @Nullable Object>
    extends ReadOnlyCollection<E>, List<E>, Reversible<E> permits ImmutableList, ListView {

  /**
   * Returns a live view of {@code source}, or {@code source} itself if it is a Firn value. O(1).
   * The view is {@link RandomAccess} if the source is.
   */
  static <E extends @Nullable Object> ReadOnlyList<E> viewOf(List<? extends E> source) {
    return ListView.of(source);
  }

  /**
   * Returns a live, read-only part of this list, valid for as long as the source's own would be.
   */
  @Override
  ReadOnlyList<E> subList(int fromIndex, int toIndex);

  /** Returns a live, read-only view of this list, last element first. O(1). */
  @Override
  ReadOnlyList<E> reversed();

  /**
   * Always throws.
   *
   * @deprecated Use {@code adding(element)} on an immutable collection.
   */
  @Deprecated
  @DoNotCall
  @Override
  boolean add(E element);

  /**
   * Always throws.
   *
   * @deprecated Use {@code addingAll(elements)} on an immutable collection.
   */
  @Deprecated
  @DoNotCall
  @Override
  boolean addAll(Collection<? extends E> elements);

  /**
   * Always throws.
   *
   * @deprecated Use {@code removing(element)} on an immutable collection.
   */
  @Deprecated
  @DoNotCall
  @Override
  boolean remove(@Nullable Object element);

  /**
   * Always throws.
   *
   * @deprecated Use {@code removingAll(elements)} on an immutable collection.
   */
  @Deprecated
  @DoNotCall
  @Override
  boolean removeAll(Collection<?> elements);

  /**
   * Always throws.
   *
   * @deprecated Use {@code removingIf(predicate)} on an immutable collection.
   */
  @Deprecated
  @DoNotCall
  @Override
  boolean removeIf(Predicate<? super E> predicate);

  /**
   * Always throws.
   *
   * @deprecated Use {@code retainingAll(elements)} on an immutable collection.
   */
  @Deprecated
  @DoNotCall
  @Override
  boolean retainAll(Collection<?> elements);

  /**
   * Always throws.
   *
   * @deprecated Use {@code of()} on an immutable collection.
   */
  @Deprecated
  @DoNotCall
  @Override
  void clear();

  /**
   * Always throws.
   *
   * @deprecated Use {@code addingAt(index, element)} on an immutable list.
   */
  @Deprecated
  @DoNotCall
  @Override
  default void add(int index, E element) {
    throw Refusal.of(this, "addingAt(index, element)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code addingAllAt(index, elements)} on an immutable list.
   */
  @Deprecated
  @DoNotCall
  @Override
  default boolean addAll(int index, Collection<? extends E> elements) {
    throw Refusal.of(this, "addingAllAt(index, elements)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code replacingAt(index, element)} on an immutable list.
   */
  @Deprecated
  @DoNotCall
  @Override
  default E set(int index, E element) {
    throw Refusal.of(this, "replacingAt(index, element)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code removingAt(index)} on an immutable list.
   */
  @Deprecated
  @DoNotCall
  @Override
  default E remove(int index) {
    throw Refusal.of(this, "removingAt(index)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code map(transform)} on an immutable list.
   */
  @Deprecated
  @DoNotCall
  @Override
  default void replaceAll(UnaryOperator<E> operator) {
    throw Refusal.of(this, "map(transform)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code sortedWith(comparator)} on an immutable list.
   */
  @Deprecated
  @DoNotCall
  @Override
  default void sort(@Nullable Comparator<? super E> comparator) {
    throw Refusal.of(this, "sortedWith(comparator)");
  }

  // From Java 21 on, these four override the methods of List.

  /**
   * Always throws.
   *
   * @deprecated Use {@code addingFirst(element)} on an immutable list.
   */
  @Deprecated
  @DoNotCall
  default void addFirst(E element) {
    throw Refusal.of(this, "addingFirst(element)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code adding(element)} on an immutable list.
   */
  @Deprecated
  @DoNotCall
  default void addLast(E element) {
    throw Refusal.of(this, "adding(element)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code removingAt(0)} on an immutable list.
   */
  @Deprecated
  @DoNotCall
  default E removeFirst() {
    throw Refusal.of(this, "removingAt(0)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code removingAt(size() - 1)} on an immutable list.
   */
  @Deprecated
  @DoNotCall
  default E removeLast() {
    throw Refusal.of(this, "removingAt(size() - 1)");
  }
}
