package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CheckReturnValue;
import com.google.errorprone.annotations.DoNotCall;
import dev.firn.internal.common.Refusal;
import dev.firn.internal.list.ListFactory;
import dev.firn.internal.ops.Folding;
import dev.firn.internal.ops.Ordering;
import dev.firn.internal.ops.Slicing;
import dev.firn.internal.view.ListView;
import dev.firn.internal.view.ViewFactory;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list that you cannot change, though its owner may. Choose it to hand out a list that you go on
 * changing, with no copy. If the reader must rely on the contents staying as they are, choose
 * {@link ImmutableList}.
 *
 * <pre>{@code
 * List<String> names = new ArrayList<>();
 * ReadOnlyList<String> view = ReadOnlyList.viewOf(names);
 * names.add("Ada");
 * System.out.println(view); // [Ada]
 * }</pre>
 *
 * <p>See {@link ReadOnlyCollection} for the promises.
 */
@SuppressWarnings("DoNotCall") // It asks for final methods; being sealed does the same job.
@CheckReturnValue
public sealed interface ReadOnlyList<E extends @Nullable Object>
    extends ReadOnlyCollection<E>, List<E>, Reversible<E> permits ImmutableList, ListView {

  /**
   * Returns a live view of {@code source}, or {@code source} itself if it is a Firn value. O(1).
   * The view is {@link RandomAccess} if the source is.
   */
  static <E extends @Nullable Object> ReadOnlyList<E> viewOf(List<? extends E> source) {
    return ViewFactory.list(source);
  }

  /**
   * Returns a list of what {@code supplier} gives, which is called at the first read and copied. It
   * runs once, even if many threads read; they wait for it. If it throws, the next read calls it
   * again. If it reads the list itself, that read throws {@link IllegalStateException}.
   */
  static <E extends @Nullable Object> ReadOnlyList<E> lazy(
      Supplier<? extends Iterable<? extends E>> supplier) {
    return ViewFactory.lazyList(supplier);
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
   * Like {@link #get}, but a negative {@code index} counts from the end, as {@code size() -
   * ~index}: {@code at(~1)} is the last element. In Kotlin, that is {@code at(1.inv())}.
   *
   * @throws IndexOutOfBoundsException if there is no such element
   */
  default E at(int index) {
    return Slicing.at(this, index);
  }

  /**
   * Returns the elements from {@code from} up to {@code to}, where a negative index counts from the
   * end as in {@link #at}: {@code slice(1, ~0)} is all but the first. It is a copy for a view.
   *
   * @throws IndexOutOfBoundsException if the range is backwards, or not within this list
   */
  default ImmutableList<E> slice(int from, int to) {
    return Slicing.slice(this, from, to);
  }

  /** Returns the element at {@code index}, or null if that is negative or too large. */
  default @Nullable E getOrNull(int index) {
    return index >= 0 && index < size() ? get(index) : null;
  }

  /**
   * Returns the last {@code n} elements, or all if there are fewer.
   *
   * @throws IllegalArgumentException if {@code n} is negative
   */
  default ImmutableList<E> takeLast(int n) {
    return slice(~Slicing.atMost(n, this), ~0);
  }

  /**
   * Returns all but the last {@code n} elements.
   *
   * @throws IllegalArgumentException if {@code n} is negative
   */
  default ImmutableList<E> dropLast(int n) {
    return slice(0, ~Slicing.atMost(n, this));
  }

  /** Returns the elements that match. An {@code ImmutableList} returns itself if all do. */
  @Override
  default ImmutableList<E> filter(Predicate<? super E> predicate) {
    return filterChecked(checkNotNull(predicate, "predicate")::test);
  }

  @Override
  default ImmutableList<E> filterNot(Predicate<? super E> predicate) {
    return filter(checkNotNull(predicate, "predicate").negate());
  }

  @Override
  default <R> ImmutableList<R> filterIsInstance(Class<R> type) {
    return cast(filter(checkNotNull(type, "type")::isInstance));
  }

  @Override
  default <X extends Throwable> ImmutableList<E> filterChecked(
      CheckedPredicate<? super E, X> predicate) throws X {
    return ListFactory.filter(this, predicate);
  }

  /** Combines each element in turn, from the last, with {@code initial}. */
  default <R extends @Nullable Object> R foldRight(
      R initial, BiFunction<? super E, ? super R, ? extends R> operation) {
    return Folding.<E, R>foldRight(this, initial, operation);
  }

  /**
   * Searches a list that is in natural order, nulls first. Returns the index of {@code element}, or
   * else the complement of the index that it would take.
   */
  default int binarySearch(E element) {
    return binarySearch(element, Ordering.nullsFirst());
  }

  /** Like {@link #binarySearch(Object)}, for a list in the order of {@code comparator}. */
  default int binarySearch(E element, Comparator<? super E> comparator) {
    return Collections.binarySearch(this, element, checkNotNull(comparator, "comparator"));
  }

  // The mutators of java.util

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
   * @deprecated Use {@code sortedWith(comparator)}, or {@code sorted()} for a null comparator.
   */
  @Deprecated
  @DoNotCall
  @Override
  default void sort(@Nullable Comparator<? super E> comparator) {
    throw Refusal.of(this, comparator == null ? "sorted()" : "sortedWith(comparator)");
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
