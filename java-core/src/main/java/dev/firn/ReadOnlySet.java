package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CheckReturnValue;
import com.google.errorprone.annotations.DoNotCall;
import dev.firn.internal.ops.Filtering;
import dev.firn.internal.view.SetView;
import dev.firn.internal.view.ViewFactory;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A set that you cannot change, though its owner may. Choose it to hand out a set that you go on
 * changing, with no copy, or to take either an {@link ImmutableSet} or an {@link
 * ImmutableSortedSet}.
 *
 * <pre>{@code
 * Set<String> online = new HashSet<>();
 * ReadOnlySet<String> view = ReadOnlySet.viewOf(online);
 * online.add("Ada");
 * System.out.println(view.contains("Ada")); // true
 * }</pre>
 *
 * <p>See {@link ReadOnlyCollection} for the promises.
 */
@CheckReturnValue
public sealed interface ReadOnlySet<E extends @Nullable Object>
    extends ReadOnlyCollection<E>, Set<E> permits ImmutableSet, ImmutableSortedSet, SetView {

  /**
   * Returns a live view of {@code source}, or {@code source} itself if it is a Firn value. O(1).
   */
  static <E extends @Nullable Object> ReadOnlySet<E> viewOf(Set<? extends E> source) {
    return ViewFactory.set(source);
  }

  /**
   * Returns a set of what {@code supplier} gives, in its order, made as in {@link
   * ReadOnlyList#lazy}.
   */
  static <E extends @Nullable Object> ReadOnlySet<E> lazy(
      Supplier<? extends Iterable<? extends E>> supplier) {
    return ViewFactory.lazySet(supplier);
  }

  /** Returns the elements that match. An {@code ImmutableSet} returns itself if all do. */
  @Override
  default ImmutableSet<E> filter(Predicate<? super E> predicate) {
    return filterChecked(checkNotNull(predicate, "predicate")::test);
  }

  @Override
  default ImmutableSet<E> filterNot(Predicate<? super E> predicate) {
    return filter(checkNotNull(predicate, "predicate").negate());
  }

  @Override
  default <R> ImmutableSet<R> filterIsInstance(Class<R> type) {
    return cast(filter(checkNotNull(type, "type")::isInstance));
  }

  @Override
  default <X extends Throwable> ImmutableSet<E> filterChecked(
      CheckedPredicate<? super E, X> predicate) throws X {
    return Filtering.set(this, predicate);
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
