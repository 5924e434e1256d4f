package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import com.google.errorprone.annotations.DoNotCall;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.list.ListFactory;
import dev.firn.internal.ops.Filtering;
import dev.firn.internal.ops.Folding;
import dev.firn.internal.ops.Grouping;
import dev.firn.internal.ops.Mapping;
import dev.firn.internal.ops.Ordering;
import dev.firn.internal.ops.Searching;
import dev.firn.internal.ops.Shuffling;
import dev.firn.internal.ops.Slicing;
import dev.firn.internal.view.CollectionView;
import dev.firn.internal.view.ViewFactory;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collector;
import kotlin.jvm.internal.markers.KMappedMarker;
import org.jspecify.annotations.Nullable;

/**
 * A collection that you cannot change, though its owner may. Choose it to hand out a collection
 * that you go on changing, when the reader needs neither indexes nor a set.
 *
 * <pre>{@code
 * Queue<String> jobs = new ArrayDeque<>();
 * ReadOnlyCollection<String> waiting = ReadOnlyCollection.viewOf(jobs);
 * jobs.add("build");
 * System.out.println(waiting); // [build]
 * }</pre>
 *
 * <p>Every Firn collection and map makes these promises:
 *
 * <ul>
 *   <li>No cast, iterator, entry, sub-view, array, stream or callback leads to something writable.
 *       The {@code java.util} mutators always throw {@link UnsupportedOperationException}.
 *   <li>Kotlin sees the type as read-only, and its casts to mutable types fail. Elements and values
 *       are covariant, except in a sorted set and a bimap.
 *   <li>The interfaces are sealed. To plug in your own collection, wrap it with {@code viewOf}.
 *   <li>{@code null} is an ordinary element, unless a comparator rejects it. Asking whether {@code
 *       null} or an object of a foreign type is present never throws. Any other null argument is
 *       named in a {@link NullPointerException}.
 * </ul>
 *
 * <p>The transformations take their names and edge cases from Kotlin's standard library. They run
 * at once, keep the order of iteration, and return immutable values, even on a view.
 *
 * <p>Every collection and map is {@link java.io.Serializable} if its contents and comparator are. A
 * view is written as an immutable snapshot.
 *
 * <p>Reflection and the state of the elements themselves are outside the promise. Wrappers that the
 * JDK makes, such as a stream's iterator, cannot write, but they pass Kotlin's {@code is} check.
 */
@CheckReturnValue
public sealed interface ReadOnlyCollection<E extends @Nullable Object>
    extends Collection<E>, KMappedMarker
    permits ReadOnlyList, ReadOnlySet, ImmutableCollection, CollectionView {

  /**
   * Returns a live view of {@code source}, or {@code source} itself if it is a Firn value. O(1). A
   * plain collection view equals only itself; a list or set view compares contents.
   */
  static <E extends @Nullable Object> ReadOnlyCollection<E> viewOf(Collection<? extends E> source) {
    return ViewFactory.collection(source);
  }

  // Transformations

  /** Returns what {@code transform} makes of each element. */
  default <R extends @Nullable Object> ImmutableList<R> map(
      Function<? super E, ? extends R> transform) {
    return ListFactory.<E, R, RuntimeException>map(
        this, checkNotNull(transform, "transform")::apply);
  }

  /** Like {@link #map}, but {@code transform} is given each element's index too. */
  default <R extends @Nullable Object> ImmutableList<R> mapIndexed(
      BiFunction<Integer, ? super E, ? extends R> transform) {
    return Mapping.<E, R>mapIndexed(this, transform);
  }

  /** Like {@link #map}, but leaves out the null results. */
  default <R> ImmutableList<R> mapNotNull(Function<? super E, ? extends @Nullable R> transform) {
    return Mapping.<E, R>mapNotNull(this, transform);
  }

  /** Returns all that {@code transform} gives for each element, in turn. */
  default <R extends @Nullable Object> ImmutableList<R> flatMap(
      Function<? super E, ? extends Iterable<? extends R>> transform) {
    return Mapping.<E, R, RuntimeException>flatMap(
        this, checkNotNull(transform, "transform")::apply);
  }

  /** Returns all that {@code transform} passes to its second argument, for each element in turn. */
  default <R extends @Nullable Object> ImmutableList<R> mapMulti(
      BiConsumer<? super E, ? super Consumer<R>> transform) {
    return Mapping.<E, R>mapMulti(this, transform);
  }

  /** Returns the elements that match: a set if this is one, and otherwise a list. */
  default ImmutableCollection<E> filter(Predicate<? super E> predicate) {
    return ListFactory.<E, RuntimeException>filter(
        this, checkNotNull(predicate, "predicate")::test);
  }

  /** Like {@link #filter}, but returns the elements that do not match. */
  default ImmutableCollection<E> filterNot(Predicate<? super E> predicate) {
    return filter(checkNotNull(predicate, "predicate").negate());
  }

  /** Like {@link #filter}, but returns the instances of {@code type}. */
  default <R> ImmutableCollection<R> filterIsInstance(Class<R> type) {
    return cast(filter(checkNotNull(type, "type")::isInstance));
  }

  /** Returns the first of each group of equal elements. */
  default ImmutableList<E> distinct() {
    return distinctBy(element -> element);
  }

  /** Returns the first element with each key. */
  default ImmutableList<E> distinctBy(Function<? super E, ?> keyOf) {
    return Filtering.distinctBy(this, keyOf);
  }

  /** Pairs each element with the one at the same place in {@code other}, until either ends. */
  default <T extends @Nullable Object> ImmutableList<Map.Entry<E, T>> zip(
      Iterable<? extends T> other) {
    return this.<T, Map.Entry<E, T>>zip(other, FixedEntry::new);
  }

  /** Like {@link #zip(Iterable)}, but returns what {@code transform} makes of each pair. */
  default <T extends @Nullable Object, R extends @Nullable Object> ImmutableList<R> zip(
      Iterable<? extends T> other, BiFunction<? super E, ? super T, ? extends R> transform) {
    return Mapping.<E, T, R>zip(this, other, transform);
  }

  /** Splits the elements into those that match and the rest. */
  default Partition<E> partition(Predicate<? super E> predicate) {
    return Grouping.partition(this, predicate);
  }

  /** Returns the elements with each key. Keys are in order of first appearance. */
  default <K extends @Nullable Object> ImmutableMap<K, ImmutableList<E>> groupBy(
      Function<? super E, ? extends K> keyOf) {
    return this.<K, E>groupBy(keyOf, element -> element);
  }

  /** Like {@link #groupBy(Function)}, but holds what {@code valueOf} makes of each element. */
  default <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableMap<K, ImmutableList<V>> groupBy(
          Function<? super E, ? extends K> keyOf, Function<? super E, ? extends V> valueOf) {
    return Grouping.<E, K, V>groupBy(this, keyOf, valueOf);
  }

  /** Returns the last element with each key. Keys are in order of first appearance. */
  default <K extends @Nullable Object> ImmutableMap<K, E> associateBy(
      Function<? super E, ? extends K> keyOf) {
    return this.<K, E>associateBy(keyOf, element -> element);
  }

  /** Like {@link #associateBy(Function)}, but holds what {@code valueOf} makes of each element. */
  default <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> associateBy(
      Function<? super E, ? extends K> keyOf, Function<? super E, ? extends V> valueOf) {
    return Grouping.<E, K, V>associate(this, keyOf, valueOf);
  }

  /** Returns a map from each element to what {@code valueOf} makes of it. */
  default <V extends @Nullable Object> ImmutableMap<E, V> associateWith(
      Function<? super E, ? extends V> valueOf) {
    return this.<E, V>associateBy(element -> element, valueOf);
  }

  /** Adds what {@code transform} makes of each element to {@code destination}, and returns that. */
  @CanIgnoreReturnValue
  default <R extends @Nullable Object, C extends Collection<? super R>> C mapTo(
      C destination, Function<? super E, ? extends R> transform) {
    return Mapping.<E, R, C>mapTo(this, destination, transform);
  }

  /** Adds the elements that match to {@code destination}, and returns that. */
  @CanIgnoreReturnValue
  default <C extends Collection<? super E>> C filterTo(
      C destination, Predicate<? super E> predicate) {
    return Filtering.filterTo(this, destination, predicate);
  }

  /** Returns what {@code collector} makes of the elements. */
  default <R extends @Nullable Object> R collect(Collector<? super E, ?, R> collector) {
    return stream().collect(checkNotNull(collector, "collector"));
  }

  // Lambdas that throw checked exceptions

  /** Like {@link #forEach}, but throws whatever {@code action} throws. */
  default <X extends Throwable> void forEachChecked(CheckedConsumer<? super E, X> action) throws X {
    Folding.forEach(this, action);
  }

  /** Like {@link #map}, but throws whatever {@code transform} throws. */
  default <R extends @Nullable Object, X extends Throwable> ImmutableList<R> mapChecked(
      CheckedFunction<? super E, ? extends R, X> transform) throws X {
    return ListFactory.<E, R, X>map(this, transform);
  }

  /** Like {@link #filter}, but throws whatever {@code predicate} throws. */
  default <X extends Throwable> ImmutableCollection<E> filterChecked(
      CheckedPredicate<? super E, X> predicate) throws X {
    return ListFactory.filter(this, predicate);
  }

  /** Like {@link #flatMap}, but throws whatever {@code transform} throws. */
  default <R extends @Nullable Object, X extends Throwable> ImmutableList<R> flatMapChecked(
      CheckedFunction<? super E, ? extends Iterable<? extends R>, X> transform) throws X {
    return Mapping.<E, R, X>flatMap(this, transform);
  }

  // Parts and order. A part of an ImmutableList costs what its subList does.

  /**
   * Returns the first {@code n} elements, or all if there are fewer.
   *
   * @throws IllegalArgumentException if {@code n} is negative
   */
  default ImmutableList<E> take(int n) {
    return Slicing.take(this, n);
  }

  /**
   * Returns all but the first {@code n} elements.
   *
   * @throws IllegalArgumentException if {@code n} is negative
   */
  default ImmutableList<E> drop(int n) {
    return Slicing.drop(this, n);
  }

  /** Returns the elements before the first that does not match. */
  default ImmutableList<E> takeWhile(Predicate<? super E> predicate) {
    return Slicing.takeWhile(this, predicate);
  }

  /** Returns the elements from the first that does not match. */
  default ImmutableList<E> dropWhile(Predicate<? super E> predicate) {
    return Slicing.dropWhile(this, predicate);
  }

  /**
   * Cuts the elements into lists of {@code size}, of which the last may be shorter.
   *
   * @throws IllegalArgumentException unless {@code size} is positive
   */
  default ImmutableList<ImmutableList<E>> chunked(int size) {
    return windowed(size, size, true);
  }

  /** Returns every run of {@code size} elements. */
  default ImmutableList<ImmutableList<E>> windowed(int size) {
    return windowed(size, 1);
  }

  /** Returns the runs of {@code size} elements that start {@code step} apart. */
  default ImmutableList<ImmutableList<E>> windowed(int size, int step) {
    return windowed(size, step, false);
  }

  /**
   * Returns the runs of {@code size} elements that start {@code step} apart and, if {@code
   * partialWindows}, the shorter ones at the end.
   *
   * @throws IllegalArgumentException unless {@code size} and {@code step} are positive
   */
  default ImmutableList<ImmutableList<E>> windowed(int size, int step, boolean partialWindows) {
    return Slicing.windowed(this, size, step, partialWindows);
  }

  /**
   * Returns the elements in their natural order. Every sort is stable.
   *
   * @throws ClassCastException unless the elements are mutually {@link Comparable}
   */
  default ImmutableList<E> sorted() {
    return ListFactory.sort(this, null);
  }

  /** Returns the elements in the natural order of their keys, null keys first. */
  default <K extends Comparable<? super K>> ImmutableList<E> sortedBy(
      Function<? super E, ? extends @Nullable K> keyOf) {
    return Ordering.sortedBy(this, keyOf);
  }

  /** Returns the elements in the order of {@code comparator}. */
  default ImmutableList<E> sortedWith(Comparator<? super E> comparator) {
    return ListFactory.sort(this, checkNotNull(comparator, "comparator"));
  }

  /** Returns the elements in an order that {@code random} picks. */
  default ImmutableList<E> shuffled(RandomGenerator random) {
    return Shuffling.ByGenerator.shuffled(this, random);
  }

  /** Like {@link #shuffled(RandomGenerator)}, and also for Android, which lacks that type. */
  default ImmutableList<E> shuffled(Random random) {
    return Shuffling.shuffled(this, random);
  }

  // Questions

  /** Whether there is an element. */
  default boolean isNotEmpty() {
    return !isEmpty();
  }

  /** Returns the first element, or throws {@link NoSuchElementException}. */
  default E first() {
    return Searching.present(Searching.first(this, element -> true), "is empty");
  }

  /** Returns the first element that matches, or throws {@link NoSuchElementException}. */
  default E first(Predicate<? super E> predicate) {
    return Searching.present(Searching.first(this, predicate), "has no element that matches");
  }

  /** Returns the first element, or null. */
  default @Nullable E firstOrNull() {
    return find(element -> true);
  }

  /** Returns the first element that matches, or null. */
  default @Nullable E firstOrNull(Predicate<? super E> predicate) {
    return find(predicate);
  }

  /** Returns the first element that matches, or null. */
  default @Nullable E find(Predicate<? super E> predicate) {
    return Slots.orNull(Searching.first(this, predicate));
  }

  /**
   * Returns the last element, or throws {@link NoSuchElementException}. O(n) unless this is a list
   * or is sorted.
   */
  default E last() {
    return Searching.present(Searching.last(this), "is empty");
  }

  /** Returns the last element that matches, or throws {@link NoSuchElementException}. */
  default E last(Predicate<? super E> predicate) {
    return Searching.present(Searching.last(this, predicate), "has no element that matches");
  }

  /** Returns the last element, or null. */
  default @Nullable E lastOrNull() {
    return Slots.orNull(Searching.last(this));
  }

  /** Returns the last element that matches, or null. */
  default @Nullable E lastOrNull(Predicate<? super E> predicate) {
    return Slots.orNull(Searching.last(this, predicate));
  }

  /** Returns the index of the first element that matches, or -1. */
  default int indexOfFirst(Predicate<? super E> predicate) {
    return Searching.indexOfFirst(this, predicate);
  }

  /** Returns the index of the last element that matches, or -1. */
  default int indexOfLast(Predicate<? super E> predicate) {
    return Searching.indexOfLast(this, predicate);
  }

  /** Whether some element matches. */
  default boolean any(Predicate<? super E> predicate) {
    return indexOfFirst(predicate) >= 0;
  }

  /** Whether every element matches. It is true if there are none. */
  default boolean all(Predicate<? super E> predicate) {
    return none(checkNotNull(predicate, "predicate").negate());
  }

  /** Whether no element matches. */
  default boolean none(Predicate<? super E> predicate) {
    return !any(predicate);
  }

  /** Returns how many elements match. */
  default int count(Predicate<? super E> predicate) {
    return Folding.count(this, predicate);
  }

  /** Combines {@code initial} with each element in turn, from the first. */
  default <R extends @Nullable Object> R fold(
      R initial, BiFunction<? super R, ? super E, ? extends R> operation) {
    return Folding.<E, R>fold(iterator(), initial, operation);
  }

  /**
   * Like {@link #fold}, starting with the first element.
   *
   * @throws UnsupportedOperationException if there is none, as in Kotlin
   */
  default E reduce(BiFunction<? super E, ? super E, ? extends E> operation) {
    return Folding.<E>reduce(this, operation);
  }

  /** Returns the first element with the least key, or null if there is none. */
  default <K extends Comparable<? super K>> @Nullable E minByOrNull(
      Function<? super E, ? extends K> keyOf) {
    return Ordering.<E, K>extreme(this, keyOf, -1);
  }

  /** Returns the first element with the greatest key, or null if there is none. */
  default <K extends Comparable<? super K>> @Nullable E maxByOrNull(
      Function<? super E, ? extends K> keyOf) {
    return Ordering.<E, K>extreme(this, keyOf, 1);
  }

  /** Returns the elements as text, with a comma and a space between them. */
  default String joinToString() {
    return joinToString(", ");
  }

  /** Returns the elements as text, with {@code separator} between them. */
  default String joinToString(CharSequence separator) {
    return joinToString(separator, "", "");
  }

  /**
   * Returns the text that {@code transform} makes of the elements, with {@code separator} between
   * them.
   */
  default String joinToString(
      CharSequence separator, Function<? super E, ? extends CharSequence> transform) {
    return joinToString(separator, "", "", transform);
  }

  /** Like {@link #joinToString(CharSequence)}, between {@code prefix} and {@code postfix}. */
  default String joinToString(CharSequence separator, CharSequence prefix, CharSequence postfix) {
    return joinToString(separator, prefix, postfix, String::valueOf);
  }

  /**
   * Like {@link #joinToString(CharSequence, Function)}, between {@code prefix} and {@code postfix}.
   */
  default String joinToString(
      CharSequence separator,
      CharSequence prefix,
      CharSequence postfix,
      Function<? super E, ? extends CharSequence> transform) {
    return Folding.join(this, separator, prefix, postfix, transform);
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
   * @deprecated Use {@code of()}, or for a sorted set {@code of(comparator())}.
   */
  @Deprecated
  @DoNotCall
  @Override
  void clear();
}
