package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.common.Diffs;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.hashed.BaseSet;
import dev.firn.internal.hashed.SetBuilder;
import dev.firn.internal.hashed.SetFactory;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set that nobody can change, and that iterates in insertion order. Choose it for distinct
 * elements that you look up by {@code equals}. For ranges or a sorted order, choose {@link
 * ImmutableSortedSet}.
 *
 * <pre>{@code
 * ImmutableSet<String> tags = ImmutableSet.of("tea", "hot", "tea");
 * System.out.println(tags.adding("green")); // [tea, hot, green]
 * }</pre>
 *
 * <p>See {@link ImmutableCollection} for the promises.
 *
 * <p>{@code contains} takes O(1) on a set made in bulk, and O(log n) on an updated one. Elements
 * with one hash code cost O(log n) if they are {@link Comparable}, and are searched in turn if not.
 * Of equal elements, the first is kept.
 */
@CheckReturnValue
public sealed interface ImmutableSet<E extends @Nullable Object>
    extends ReadOnlySet<E>, ImmutableCollection<E> permits BaseSet {

  /** Returns the empty set. */
  static <E extends @Nullable Object> ImmutableSet<E> of() {
    return SetFactory.empty();
  }

  /** Returns a set of {@code elements}. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  static <E extends @Nullable Object> ImmutableSet<E> of(E... elements) {
    return copyOf(elements);
  }

  /**
   * Returns a set of {@code elements}: O(n), or free for an {@code ImmutableSet}. A part of a map
   * is copied, so that the result does not keep the map alive.
   */
  static <E extends @Nullable Object> ImmutableSet<E> copyOf(Iterable<? extends E> elements) {
    return SetFactory.copyOf(elements);
  }

  /** Returns a set of {@code elements}. Later changes to the array do not reach it. */
  static <E extends @Nullable Object> ImmutableSet<E> copyOf(E[] elements) {
    return SetFactory.distinct(checkNotNull(elements, "elements"));
  }

  /** Returns a set of the remaining {@code elements}. */
  static <E extends @Nullable Object> ImmutableSet<E> copyOf(Iterator<? extends E> elements) {
    return copyOf(Inputs.<E>once(elements));
  }

  /** Returns a set of {@code elements}, in encounter order. */
  static <E extends @Nullable Object> ImmutableSet<E> copyOf(Stream<? extends E> elements) {
    return checkNotNull(elements, "elements").collect(ImmutableSet.<E>collector());
  }

  /** Returns an empty builder. */
  static <E extends @Nullable Object> Builder<E> builder() {
    return builder(0);
  }

  /**
   * Returns an empty builder with room for {@code expectedSize} elements.
   *
   * @throws IllegalArgumentException if {@code expectedSize} is negative
   */
  static <E extends @Nullable Object> Builder<E> builder(int expectedSize) {
    return SetFactory.builder(expectedSize);
  }

  /** Returns a collector into a set, in encounter order. */
  static <E extends @Nullable Object> Collector<E, ?, ImmutableSet<E>> collector() {
    return Collector.<E, Builder<E>, ImmutableSet<E>>of(
        ImmutableSet::builder, Builder::add, Builder::appendAll, Builder::build);
  }

  /** Returns this set with {@code element} at the end, unless it is present. O(log n). */
  ImmutableSet<E> adding(E element);

  /** Returns this set followed by those of {@code elements} that it lacks. O(m log n). */
  ImmutableSet<E> addingAll(Iterable<? extends E> elements);

  /** Returns this set without {@code element}. O(log n). */
  ImmutableSet<E> removing(@Nullable Object element);

  /**
   * Returns this set without the elements that {@code elements} holds. Against a Firn or JDK hash
   * set it costs the smaller side; any other argument is treated as by {@link
   * ImmutableList#removingAll}.
   */
  ImmutableSet<E> removingAll(Iterable<?> elements);

  /** Returns this set without the elements that match. O(n). */
  ImmutableSet<E> removingIf(Predicate<? super E> predicate);

  /**
   * Returns this set, in its order, with only the elements that {@code elements} holds, at the cost
   * of {@link #removingAll}.
   */
  ImmutableSet<E> retainingAll(Iterable<?> elements);

  /** Returns a builder that starts with these elements. O(1). */
  Builder<E> toBuilder();

  /**
   * Returns what {@code newer} adds and removes. Between versions that share history it costs what
   * changed, and otherwise O(n). Order is not compared.
   */
  Diff<E> diff(ImmutableSet<? extends E> newer);

  /** What changed between two versions of a set. */
  sealed interface Diff<E extends @Nullable Object> permits Diffs.BaseSetDiff {
    /** Returns what only the newer set holds, in its order. */
    ImmutableSet<E> added();

    /** Returns what only the older set holds, in its order. */
    ImmutableSet<E> removed();

    /** Whether nothing changed. */
    default boolean isEmpty() {
      return added().isEmpty() && removed().isEmpty();
    }
  }

  /** A mutable, insertion-ordered set that builds immutable ones. Its iterators are fail-fast. */
  sealed interface Builder<E extends @Nullable Object> extends Set<E> permits SetBuilder {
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
    ImmutableSet<E> build();
  }
}
