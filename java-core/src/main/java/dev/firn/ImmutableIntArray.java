package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.array.ArrayFactory;
import dev.firn.internal.array.BaseIntArray;
import dev.firn.internal.array.IntArrayBuilder;
import java.util.function.IntConsumer;
import java.util.stream.Collector;
import java.util.stream.IntStream;

/**
 * An array of {@code int} that nobody can change, and that holds no boxes. Choose it in place of an
 * {@code int[]} that you would have to copy to keep safe.
 *
 * <pre>{@code
 * ImmutableIntArray samples = ImmutableIntArray.of(3, 1, 4);
 * System.out.println(samples.stream().sum()); // 8
 * }</pre>
 *
 * <p>It shares no array with a caller. See {@link ImmutableCollection} for the promises.
 *
 * <p>It has no updates; {@link #asList} has them. Two of this type are equal if those lists are,
 * and it has their hash code and their text.
 */
@CheckReturnValue
public sealed interface ImmutableIntArray permits BaseIntArray {

  /** Returns an array of {@code elements}. */
  static ImmutableIntArray of(int... elements) {
    return copyOf(elements);
  }

  /** Returns a copy of {@code elements}. */
  static ImmutableIntArray copyOf(int[] elements) {
    return builder().appendAll(elements).build();
  }

  /** Returns an array of {@code elements}, none of which may be null. */
  static ImmutableIntArray copyOf(Iterable<Integer> elements) {
    return ImmutableList.copyOf(elements).collect(collector());
  }

  /** Returns an array of what is in the stream. */
  static ImmutableIntArray copyOf(IntStream elements) {
    return copyOf(checkNotNull(elements, "elements").toArray());
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return builder(0);
  }

  /** Returns an empty builder, with room for {@code expectedSize} elements. */
  static Builder builder(int expectedSize) {
    return ArrayFactory.ints(expectedSize);
  }

  /** Returns a collector of elements, none of which may be null. */
  static Collector<Integer, ?, ImmutableIntArray> collector() {
    return Collector.<Integer, Builder, ImmutableIntArray>of(
        ImmutableIntArray::builder,
        (builder, element) -> builder.append(checkNotNull(element, "An element")),
        (left, right) -> left.appendAll(right.build().toArray()),
        Builder::build);
  }

  /** Returns the number of elements. */
  int size();

  /** Returns whether there is no element. */
  boolean isEmpty();

  /** Returns whether there is an element. */
  default boolean isNotEmpty() {
    return !isEmpty();
  }

  /** Returns whether {@link #indexOf} finds {@code element}. O(n). */
  default boolean contains(int element) {
    return indexOf(element) >= 0;
  }

  /** Returns the first index of {@code element}, or -1 if it is absent. O(n). */
  int indexOf(int element);

  /** Passes each element to {@code action}, in order. */
  default void forEach(IntConsumer action) {
    stream().forEachOrdered(checkNotNull(action, "action"));
  }

  /**
   * Returns the element at {@code index}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  int get(int index);

  /**
   * Returns a copy of the elements from {@code from} up to, but without, {@code to}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= size()}
   */
  ImmutableIntArray slice(int from, int to);

  /** Returns a stream of the elements. */
  IntStream stream();

  /** Returns the elements in a new array. */
  int[] toArray();

  /** Returns a list that boxes each element as it is read. O(1); its first update takes O(n). */
  ImmutableList<Integer> asList();

  /** Gathers elements. It can go on after {@link #build}, and belongs to one thread at a time. */
  sealed interface Builder permits IntArrayBuilder {
    /** Adds an element, and returns this builder. */
    @CanIgnoreReturnValue
    Builder append(int element);

    /** Adds each of {@code elements}, and returns this builder. */
    @CanIgnoreReturnValue
    Builder appendAll(int[] elements);

    /** Returns the elements so far, as a value that nothing done to this builder can reach. */
    @CheckReturnValue
    ImmutableIntArray build();
  }
}
