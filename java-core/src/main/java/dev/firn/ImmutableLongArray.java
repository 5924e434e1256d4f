package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.array.ArrayFactory;
import dev.firn.internal.array.BaseLongArray;
import dev.firn.internal.array.LongArrayBuilder;
import java.util.function.LongConsumer;
import java.util.stream.Collector;
import java.util.stream.LongStream;

/**
 * An array of {@code long} that nobody can change, and that holds no boxes. Choose it in place of a
 * {@code long[]} that you would have to copy to keep safe.
 *
 * <pre>{@code
 * ImmutableLongArray samples = ImmutableLongArray.of(3, 1, 4);
 * System.out.println(samples.stream().sum()); // 8
 * }</pre>
 *
 * <p>It shares no array with a caller. See {@link ImmutableCollection} for the promises.
 *
 * <p>It has no updates; {@link #asList} has them. Two of this type are equal if those lists are,
 * and it has their hash code and their text.
 */
@CheckReturnValue
public sealed interface ImmutableLongArray permits BaseLongArray {

  /** Returns an array of {@code elements}. */
  static ImmutableLongArray of(long... elements) {
    return copyOf(elements);
  }

  /** Returns a copy of {@code elements}. */
  static ImmutableLongArray copyOf(long[] elements) {
    return builder().appendAll(elements).build();
  }

  /** Returns an array of {@code elements}, none of which may be null. */
  static ImmutableLongArray copyOf(Iterable<Long> elements) {
    return ImmutableList.copyOf(elements).collect(collector());
  }

  /** Returns an array of what is in the stream. */
  static ImmutableLongArray copyOf(LongStream elements) {
    return copyOf(checkNotNull(elements, "elements").toArray());
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return builder(0);
  }

  /** Returns an empty builder, with room for {@code expectedSize} elements. */
  static Builder builder(int expectedSize) {
    return ArrayFactory.longs(expectedSize);
  }

  /** Returns a collector of elements, none of which may be null. */
  static Collector<Long, ?, ImmutableLongArray> collector() {
    return Collector.<Long, Builder, ImmutableLongArray>of(
        ImmutableLongArray::builder,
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
  default boolean contains(long element) {
    return indexOf(element) >= 0;
  }

  /** Returns the first index of {@code element}, or -1 if it is absent. O(n). */
  int indexOf(long element);

  /** Passes each element to {@code action}, in order. */
  default void forEach(LongConsumer action) {
    stream().forEachOrdered(checkNotNull(action, "action"));
  }

  /**
   * Returns the element at {@code index}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  long get(int index);

  /**
   * Returns a copy of the elements from {@code from} up to, but without, {@code to}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= size()}
   */
  ImmutableLongArray slice(int from, int to);

  /** Returns a stream of the elements. */
  LongStream stream();

  /** Returns the elements in a new array. */
  long[] toArray();

  /** Returns a list that boxes each element as it is read. O(1); its first update takes O(n). */
  ImmutableList<Long> asList();

  /** Gathers elements. It can go on after {@link #build}, and belongs to one thread at a time. */
  sealed interface Builder permits LongArrayBuilder {
    /** Adds an element, and returns this builder. */
    @CanIgnoreReturnValue
    Builder append(long element);

    /** Adds each of {@code elements}, and returns this builder. */
    @CanIgnoreReturnValue
    Builder appendAll(long[] elements);

    /** Returns the elements so far, as a value that nothing done to this builder can reach. */
    @CheckReturnValue
    ImmutableLongArray build();
  }
}
