package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.array.ArrayFactory;
import dev.firn.internal.array.BaseDoubleArray;
import dev.firn.internal.array.DoubleArrayBuilder;
import java.util.function.DoubleConsumer;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;

/**
 * An array of {@code double} that nobody can change, and that holds no boxes. Choose it in place of
 * a {@code double[]} that you would have to copy to keep safe.
 *
 * <pre>{@code
 * ImmutableDoubleArray samples = ImmutableDoubleArray.of(0.5, 1.5);
 * System.out.println(samples.stream().sum()); // 2.0
 * }</pre>
 *
 * <p>It shares no array with a caller. See {@link ImmutableCollection} for the promises.
 *
 * <p>It has no updates; {@link #asList} has them. Two of this type are equal if those lists are,
 * and it has their hash code and their text.
 */
@CheckReturnValue
public sealed interface ImmutableDoubleArray permits BaseDoubleArray {

  /** Returns an array of {@code elements}. */
  static ImmutableDoubleArray of(double... elements) {
    return copyOf(elements);
  }

  /** Returns a copy of {@code elements}. */
  static ImmutableDoubleArray copyOf(double[] elements) {
    return builder().appendAll(elements).build();
  }

  /** Returns an array of {@code elements}, none of which may be null. */
  static ImmutableDoubleArray copyOf(Iterable<Double> elements) {
    return ImmutableList.copyOf(elements).collect(collector());
  }

  /** Returns an array of what is in the stream. */
  static ImmutableDoubleArray copyOf(DoubleStream elements) {
    return copyOf(checkNotNull(elements, "elements").toArray());
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return builder(0);
  }

  /** Returns an empty builder, with room for {@code expectedSize} elements. */
  static Builder builder(int expectedSize) {
    return ArrayFactory.doubles(expectedSize);
  }

  /** Returns a collector of elements, none of which may be null. */
  static Collector<Double, ?, ImmutableDoubleArray> collector() {
    return Collector.<Double, Builder, ImmutableDoubleArray>of(
        ImmutableDoubleArray::builder,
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
  default boolean contains(double element) {
    return indexOf(element) >= 0;
  }

  /**
   * Returns the first index of {@code element}, or -1 if it is absent. O(n). Doubles compare as in
   * {@code equals}: {@code NaN} is found, and {@code 0.0} is not {@code -0.0}.
   */
  int indexOf(double element);

  /** Passes each element to {@code action}, in order. */
  default void forEach(DoubleConsumer action) {
    stream().forEachOrdered(checkNotNull(action, "action"));
  }

  /**
   * Returns the element at {@code index}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  double get(int index);

  /**
   * Returns a copy of the elements from {@code from} up to, but without, {@code to}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= size()}
   */
  ImmutableDoubleArray slice(int from, int to);

  /** Returns a stream of the elements. */
  DoubleStream stream();

  /** Returns the elements in a new array. */
  double[] toArray();

  /** Returns a list that boxes each element as it is read. O(1); its first update takes O(n). */
  ImmutableList<Double> asList();

  /** Gathers elements. It can go on after {@link #build}, and belongs to one thread at a time. */
  sealed interface Builder permits DoubleArrayBuilder {
    /** Adds an element, and returns this builder. */
    @CanIgnoreReturnValue
    Builder append(double element);

    /** Adds each of {@code elements}, and returns this builder. */
    @CanIgnoreReturnValue
    Builder appendAll(double[] elements);

    /** Returns the elements so far, as a value that nothing done to this builder can reach. */
    @CheckReturnValue
    ImmutableDoubleArray build();
  }
}
