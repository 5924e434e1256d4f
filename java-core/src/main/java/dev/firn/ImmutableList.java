package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.list.BaseList;
import dev.firn.internal.list.ListBuilder;
import dev.firn.internal.list.ListFactory;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list that nobody can change. Choose it for a field, a result or a message that must stay as it
 * is, and as a persistent stack or queue. An update gives a new list, and leaves the old one alone.
 *
 * <pre>{@code
 * ImmutableList<String> names = ImmutableList.of("Ada");
 * System.out.println(names.adding("Bo") + " " + names); // [Ada, Bo] [Ada]
 * }</pre>
 *
 * <p>See {@link ImmutableCollection} for the promises.
 *
 * <p>{@code get} takes O(1) on a list made in bulk, and O(log n) on an updated one.
 */
@CheckReturnValue
public sealed interface ImmutableList<E extends @Nullable Object>
    extends ReadOnlyList<E>, ImmutableCollection<E>, RandomAccess permits BaseList {

  /** Returns the empty list. */
  static <E extends @Nullable Object> ImmutableList<E> of() {
    return ListFactory.empty();
  }

  /** Returns a list of {@code elements}. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  static <E extends @Nullable Object> ImmutableList<E> of(E... elements) {
    return copyOf(elements);
  }

  /**
   * Returns a list of {@code elements}, in their order: O(n), or free for an {@code ImmutableList}.
   */
  static <E extends @Nullable Object> ImmutableList<E> copyOf(Iterable<? extends E> elements) {
    return ListFactory.copyOf(elements);
  }

  /** Returns a list of {@code elements}. Later changes to the array do not reach it. */
  static <E extends @Nullable Object> ImmutableList<E> copyOf(E[] elements) {
    return ListFactory.copyOf(elements);
  }

  /** Returns a list of the remaining {@code elements}. */
  static <E extends @Nullable Object> ImmutableList<E> copyOf(Iterator<? extends E> elements) {
    return copyOf(Inputs.<E>once(elements));
  }

  /** Returns a list of {@code elements}, in encounter order. */
  static <E extends @Nullable Object> ImmutableList<E> copyOf(Stream<? extends E> elements) {
    return ListFactory.copyOf(checkNotNull(elements, "elements").toArray());
  }

  /**
   * Returns a list of what {@code elementAt} gives for each index, called in rising order.
   *
   * @throws IllegalArgumentException if {@code size} is negative
   */
  static <E extends @Nullable Object> ImmutableList<E> fill(
      int size, IntFunction<? extends E> elementAt) {
    return ListFactory.fill(size, elementAt);
  }

  /** Returns an empty builder. */
  static <E extends @Nullable Object> Builder<E> builder() {
    return ListFactory.builder(0);
  }

  /**
   * Returns an empty builder with room for {@code expectedSize} elements. If that is exact, {@code
   * build()} copies nothing.
   *
   * @throws IllegalArgumentException if {@code expectedSize} is negative
   */
  static <E extends @Nullable Object> Builder<E> builder(int expectedSize) {
    return ListFactory.builder(expectedSize);
  }

  /** Returns a collector into a list, in encounter order. */
  static <E extends @Nullable Object> Collector<E, ?, ImmutableList<E>> collector() {
    return Collector.<E, Builder<E>, ImmutableList<E>>of(
        ImmutableList::builder, Builder::add, Builder::appendAll, Builder::build);
  }

  /** Returns this list with {@code element} at the end. O(log n), and usually O(1). */
  ImmutableList<E> adding(E element);

  /** Returns this list with {@code element} at the start. O(log n), and usually O(1). */
  ImmutableList<E> addingFirst(E element);

  /**
   * Returns this list followed by {@code elements}: O(log n) for an {@code ImmutableList}, else
   * O(m).
   */
  ImmutableList<E> addingAll(Iterable<? extends E> elements);

  /**
   * Returns this list with {@code element} at {@code index}, pushing later elements along. O(log
   * n).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= size()}
   */
  ImmutableList<E> addingAt(int index, E element);

  /**
   * Returns this list with {@code elements} from {@code index} on, at the cost of {@link
   * #addingAll}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index <= size()}
   */
  ImmutableList<E> addingAllAt(int index, Iterable<? extends E> elements);

  /**
   * Returns this list with {@code element} in place of the one at {@code index}. O(log n).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  ImmutableList<E> replacingAt(int index, E element);

  /** Returns this list without the first element that equals {@code element}. O(n) to find it. */
  ImmutableList<E> removing(@Nullable Object element);

  /**
   * Returns this list without the element at {@code index}. O(log n).
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  ImmutableList<E> removingAt(int index);

  /**
   * Returns this list without any element that {@code elements} holds. O(n + m) for a list, a queue
   * or the values of a map from a well-known library; any other collection is asked about each
   * element.
   */
  ImmutableList<E> removingAll(Iterable<?> elements);

  /** Returns this list without the elements that match. O(n). */
  ImmutableList<E> removingIf(Predicate<? super E> predicate);

  /**
   * Returns this list with only the elements that {@code elements} holds, at the cost of {@link
   * #removingAll}.
   */
  ImmutableList<E> retainingAll(Iterable<?> elements);

  /**
   * Returns the elements from {@code fromIndex} up to {@code toIndex}. It costs what an update
   * does, O(log n), and keeps no other element alive.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= fromIndex <= toIndex <= size()}
   */
  @Override
  ImmutableList<E> subList(int fromIndex, int toIndex);

  /** Returns this list, last element first. O(1); concatenating the result costs O(n) once. */
  @Override
  ImmutableList<E> reversed();

  /** Returns a builder that starts with these elements. O(1). */
  Builder<E> toBuilder();

  /** A mutable list that builds immutable ones. Its iterators are fail-fast. */
  sealed interface Builder<E extends @Nullable Object> extends List<E>, RandomAccess
      permits ListBuilder {
    /** Adds {@code element} at the end, and returns this builder. */
    @CanIgnoreReturnValue
    Builder<E> append(E element);

    /** Adds {@code elements} at the end, and returns this builder. */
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

    /** Returns the current elements, at the cost of those added since the last build. */
    @CheckReturnValue
    ImmutableList<E> build();
  }
}
