package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import com.google.errorprone.annotations.DoNotCall;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.common.Refusal;
import dev.firn.internal.sorted.BaseSortedSet;
import dev.firn.internal.sorted.SortedSetBuilder;
import dev.firn.internal.sorted.SortedSetFactory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set that nobody can change, in the order of a comparator. Choose it for ranges, nearest
 * elements or ranks. For membership alone, choose {@link ImmutableSet}.
 *
 * <pre>{@code
 * ImmutableSortedSet<Integer> sizes = ImmutableSortedSet.of(40, 36, 38);
 * System.out.println(sizes.ceiling(37) + " " + sizes.headSet(40)); // 38 [36, 38]
 * }</pre>
 *
 * <p>See {@link ImmutableCollection} for the promises.
 *
 * <p>The comparator alone decides which elements are the same, and of those the first is kept. A
 * null comparator means natural order. Adding what the comparator rejects throws, even if the set
 * is empty; asking about it answers "absent".
 *
 * <p>Look-up, update, rank and range take O(log n). Making a set takes O(n log n), or O(n) if the
 * input is in order. A range is a set in its own right: it keeps the comparator, but remembers no
 * bounds.
 *
 * <p>Updates keep the comparator. Transformations such as {@code filter} return the unsorted types,
 * in this order; {@link #removingIf} filters into a sorted set.
 */
@CheckReturnValue
@SuppressWarnings("DoNotCall") // It asks for final methods; being sealed does the same job.
public sealed interface ImmutableSortedSet<E extends @Nullable Object>
    extends ReadOnlySet<E>, ImmutableCollection<E>, NavigableSet<E> permits BaseSortedSet {
  /** Returns an empty set, in natural order. */
  static <E extends Comparable<? super E>> ImmutableSortedSet<E> of() {
    return ImmutableSortedSet.<E>of((Comparator<E>) null);
  }

  /** Returns an empty set, in the order of {@code comparator}. */
  static <E extends @Nullable Object> ImmutableSortedSet<E> of(
      @Nullable Comparator<? super E> comparator) {
    return SortedSetFactory.<E>empty(comparator);
  }

  /** Returns a set of {@code elements}, in natural order. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  static <E extends Comparable<? super E>> ImmutableSortedSet<E> of(E... elements) {
    return ImmutableSortedSet.<E>of((Comparator<E>) null, elements);
  }

  /** Returns a set of {@code elements}, in the order of {@code comparator}. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  static <E extends @Nullable Object> ImmutableSortedSet<E> of(
      @Nullable Comparator<? super E> comparator, E... elements) {
    return ImmutableSortedSet.<E>copyOf(comparator, elements);
  }

  /**
   * Returns a set of {@code elements}, in natural order. A {@link java.util.SortedSet} keeps its
   * own comparator instead, and an {@code ImmutableSortedSet} is free; but a map's key set is
   * copied, to let the values go.
   *
   * @throws ClassCastException if the order is natural and the elements are not {@link Comparable}
   */
  static <E extends @Nullable Object> ImmutableSortedSet<E> copyOf(Iterable<? extends E> elements) {
    return ImmutableSortedSet.<E>copyOf(Inputs.<E>orderOf(elements), elements);
  }

  /** Returns a set of {@code elements}, in the order of {@code comparator}. */
  static <E extends @Nullable Object> ImmutableSortedSet<E> copyOf(
      @Nullable Comparator<? super E> comparator, Iterable<? extends E> elements) {
    return SortedSetFactory.<E>copyOf(comparator, elements);
  }

  /** Returns a set of {@code elements}, in natural order. */
  static <E extends Comparable<? super E>> ImmutableSortedSet<E> copyOf(E[] elements) {
    return ImmutableSortedSet.<E>copyOf(null, elements);
  }

  /** Returns a set of {@code elements}, in the order of {@code comparator}. */
  static <E extends @Nullable Object> ImmutableSortedSet<E> copyOf(
      @Nullable Comparator<? super E> comparator, E[] elements) {
    return SortedSetFactory.<E>copyOf(comparator, elements);
  }

  /** Returns a set of the remaining {@code elements}, in natural order. */
  static <E extends Comparable<? super E>> ImmutableSortedSet<E> copyOf(
      Iterator<? extends E> elements) {
    return ImmutableSortedSet.<E>copyOf(null, elements);
  }

  /** Returns a set of the remaining {@code elements}, in the order of {@code comparator}. */
  static <E extends @Nullable Object> ImmutableSortedSet<E> copyOf(
      @Nullable Comparator<? super E> comparator, Iterator<? extends E> elements) {
    return SortedSetFactory.<E>copyOf(comparator, Inputs.<E>once(elements));
  }

  /** Returns a set of {@code elements}, in natural order. */
  static <E extends Comparable<? super E>> ImmutableSortedSet<E> copyOf(
      Stream<? extends E> elements) {
    return ImmutableSortedSet.<E>copyOf(null, elements);
  }

  /** Returns a set of {@code elements}, in the order of {@code comparator}. */
  static <E extends @Nullable Object> ImmutableSortedSet<E> copyOf(
      @Nullable Comparator<? super E> comparator, Stream<? extends E> elements) {
    return SortedSetFactory.<E>copyOf(comparator, ImmutableList.<E>copyOf(elements));
  }

  /** Returns an empty builder, in natural order. */
  static <E extends Comparable<? super E>> Builder<E> builder() {
    return ImmutableSortedSet.<E>builder((Comparator<E>) null);
  }

  /** Returns an empty builder, in the order of {@code comparator}. */
  static <E extends @Nullable Object> Builder<E> builder(
      @Nullable Comparator<? super E> comparator) {
    return SortedSetFactory.<E>empty(comparator).toBuilder();
  }

  /**
   * Returns an empty builder, in natural order, that expects {@code expectedSize} elements.
   *
   * @throws IllegalArgumentException if {@code expectedSize} is negative
   */
  static <E extends Comparable<? super E>> Builder<E> builder(int expectedSize) {
    return ImmutableSortedSet.<E>builder((Comparator<E>) null, expectedSize);
  }

  /**
   * Returns an empty builder, in the order of {@code comparator}, that expects {@code expectedSize}
   * elements.
   *
   * @throws IllegalArgumentException if {@code expectedSize} is negative
   */
  static <E extends @Nullable Object> Builder<E> builder(
      @Nullable Comparator<? super E> comparator, int expectedSize) {
    return SortedSetFactory.<E>builder(comparator, expectedSize);
  }

  /** Returns a collector into a set, in natural order. */
  static <E extends Comparable<? super E>> Collector<E, ?, ImmutableSortedSet<E>> collector() {
    return ImmutableSortedSet.<E>collector(null);
  }

  /** Returns a collector into a set, in the order of {@code comparator}. */
  static <E extends @Nullable Object> Collector<E, ?, ImmutableSortedSet<E>> collector(
      @Nullable Comparator<? super E> comparator) {
    return Collectors.collectingAndThen(
        ImmutableList.<E>collector(), list -> SortedSetFactory.<E>copyOf(comparator, list));
  }

  /** Returns this set with {@code element}, unless it is present. */
  ImmutableSortedSet<E> adding(E element);

  /**
   * Returns this set with those of {@code elements} that it lacks. O(m log n), where m is the size
   * of the smaller side if both are sorted by one comparator.
   */
  ImmutableSortedSet<E> addingAll(Iterable<? extends E> elements);

  /** Returns this set without {@code element}. */
  ImmutableSortedSet<E> removing(@Nullable Object element);

  /** Returns this set without {@code elements}, at the cost of {@link #addingAll}. */
  ImmutableSortedSet<E> removingAll(Iterable<?> elements);

  /** Returns this set without the elements that match. O(n). */
  ImmutableSortedSet<E> removingIf(Predicate<? super E> predicate);

  /** Returns this set with only {@code elements}, at the cost of {@link #addingAll}. */
  ImmutableSortedSet<E> retainingAll(Iterable<?> elements);

  /** Returns a builder that starts with these elements and this comparator. O(1). */
  Builder<E> toBuilder();

  /**
   * Returns what {@code newer} adds and removes, at the cost of {@link ImmutableSet#diff}. If the
   * comparators differ, each set is asked about each element of the other.
   */
  Diff<E> diff(ImmutableSortedSet<E> newer);

  /**
   * Returns the element that has {@code index} others before it.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  E elementAt(int index);

  /** Returns how many elements come before {@code element}, or -1 if it is absent. */
  int indexOf(@Nullable Object element);

  /** Returns the order of iteration, or null if it is the natural one. */
  @Override
  @Nullable Comparator<? super E> comparator();

  /**
   * Returns the first element in the comparator's order.
   *
   * @throws java.util.NoSuchElementException if there is none
   */
  @Override
  default E first() {
    return ReadOnlySet.super.first();
  }

  /**
   * Returns the last element in the comparator's order.
   *
   * @throws java.util.NoSuchElementException if there is none
   */
  @Override
  default E last() {
    return ReadOnlySet.super.last();
  }

  /** Returns the last element before {@code element}, or null. O(log n). */
  @Override
  @Nullable E lower(E element);

  /** Returns the last element at or before {@code element}, or null. O(log n). */
  @Override
  @Nullable E floor(E element);

  /** Returns the first element at or after {@code element}, or null. O(log n). */
  @Override
  @Nullable E ceiling(E element);

  /** Returns the first element after {@code element}, or null. O(log n). */
  @Override
  @Nullable E higher(E element);

  /** Returns this set with the reverse comparator. O(1). */
  @Override
  ImmutableSortedSet<E> descendingSet();

  /** Returns an iterator that starts at the last element. */
  @Override
  default Iterator<E> descendingIterator() {
    return descendingSet().iterator();
  }

  /** Returns the elements before {@code toElement}. O(log n). */
  @Override
  default ImmutableSortedSet<E> headSet(E toElement) {
    return headSet(toElement, false);
  }

  /** Returns the elements before {@code toElement}, or up to it if {@code inclusive}. O(log n). */
  @Override
  ImmutableSortedSet<E> headSet(E toElement, boolean inclusive);

  /** Returns the elements from {@code fromElement} on. O(log n). */
  @Override
  default ImmutableSortedSet<E> tailSet(E fromElement) {
    return tailSet(fromElement, true);
  }

  /**
   * Returns the elements after {@code fromElement}, or from it on if {@code inclusive}. O(log n).
   */
  @Override
  ImmutableSortedSet<E> tailSet(E fromElement, boolean inclusive);

  /**
   * Returns the elements from {@code fromElement} on that are before {@code toElement}. O(log n).
   *
   * @throws IllegalArgumentException if {@code fromElement} comes after {@code toElement}
   */
  @Override
  default ImmutableSortedSet<E> subSet(E fromElement, E toElement) {
    return subSet(fromElement, true, toElement, false);
  }

  /**
   * Returns the elements between two bounds, each of which counts if it is inclusive. O(log n).
   *
   * @throws IllegalArgumentException if {@code fromElement} comes after {@code toElement}
   */
  @Override
  ImmutableSortedSet<E> subSet(
      E fromElement, boolean fromInclusive, E toElement, boolean toInclusive);

  /**
   * Always throws.
   *
   * @deprecated Use {@code removing(first())}, unless it is empty.
   */
  @Deprecated
  @DoNotCall
  @Override
  default E pollFirst() {
    throw Refusal.of(this, "removing(first())");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code removing(last())}, unless it is empty.
   */
  @Deprecated
  @DoNotCall
  @Override
  default E pollLast() {
    throw Refusal.of(this, "removing(last())");
  }

  // From Java 21 on, these four override the methods of NavigableSet.

  /**
   * Always throws.
   *
   * @deprecated Use {@code adding(element)}.
   */
  @Deprecated
  @DoNotCall
  default void addFirst(E element) {
    throw Refusal.of(this, "adding(element)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code adding(element)}.
   */
  @Deprecated
  @DoNotCall
  default void addLast(E element) {
    throw Refusal.of(this, "adding(element)");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code removing(first())}.
   */
  @Deprecated
  @DoNotCall
  default E removeFirst() {
    throw Refusal.of(this, "removing(first())");
  }

  /**
   * Always throws.
   *
   * @deprecated Use {@code removing(last())}.
   */
  @Deprecated
  @DoNotCall
  default E removeLast() {
    throw Refusal.of(this, "removing(last())");
  }

  /** What changed between two versions of a sorted set. */
  sealed interface Diff<E extends @Nullable Object> permits Diffs.BaseSortedSetDiff {
    /** Returns what only the newer set holds, with its comparator. */
    ImmutableSortedSet<E> added();

    /** Returns what only the older set holds, with its comparator. */
    ImmutableSortedSet<E> removed();

    /** Whether nothing changed. */
    default boolean isEmpty() {
      return added().isEmpty() && removed().isEmpty();
    }
  }

  /**
   * A mutable set, in the order of a comparator, that builds immutable ones. Its iterators are
   * fail-fast.
   */
  sealed interface Builder<E extends @Nullable Object> extends Set<E> permits SortedSetBuilder {
    /** Adds {@code element} unless it is present, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<E> append(E element);

    /** Adds those of {@code elements} that are absent, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<E> appendAll(Iterable<? extends E> elements);

    /**
     * Adds each of {@code elements}, and returns this builder.
     *
     * @param none takes no argument: it leaves to {@link #appendAll(Iterable)} any call that fits
     *     both
     */
    @CanIgnoreReturnValue
    default Builder<E> appendAll(E[] elements, Void... none) {
      return appendAll(Arrays.asList(checkNotNull(elements, "elements")));
    }

    /**
     * Adds what is left of {@code elements}, and returns this builder.
     *
     * @param none takes no argument: it leaves to {@link #appendAll(Iterable)} any call that fits
     *     both
     */
    @CanIgnoreReturnValue
    default Builder<E> appendAll(Iterator<? extends E> elements, Void... none) {
      return appendAll(Inputs.<E>once(elements));
    }

    /** Returns the current elements, at the cost of what changed since the last build. */
    @CheckReturnValue
    ImmutableSortedSet<E> build();
  }
}
