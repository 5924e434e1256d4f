package dev.firn;

import com.google.errorprone.annotations.DoNotCall;
import java.util.Collection;
import java.util.function.Predicate;
import kotlin.jvm.internal.markers.KMappedMarker;
import org.jspecify.annotations.Nullable;

/**
 * A collection that you cannot change, though its owner may.
 *
 * <p>Every Firn collection and map makes these promises:
 *
 * <ul>
 *   <li>No cast, iterator, entry, sub-view, array, stream or callback leads to something writable.
 *       The {@code java.util} mutators always throw {@link UnsupportedOperationException}.
 *   <li>Kotlin sees the type as read-only and covariant, and its casts to mutable types fail.
 *   <li>The interfaces are sealed. To plug in your own collection, wrap it with {@code viewOf}.
 *   <li>{@code null} is an ordinary element. Asking whether {@code null} or an object of a foreign
 *       type is present never throws. Any other null argument is named in a {@link
 *       NullPointerException}.
 * </ul>
 *
 * <p>Reflection and the state of the elements themselves are outside the promise. Wrappers that the
 * JDK makes, such as a stream's iterator, cannot write, but they pass Kotlin's {@code is} check.
 */
public sealed interface ReadOnlyCollection<E extends @Nullable Object>
    extends Collection<E>, KMappedMarker
    permits ReadOnlyList, ReadOnlySet, ImmutableCollection, CollectionView {

  /**
   * Returns a live view of {@code source}, or {@code source} itself if it is a Firn value. O(1). A
   * plain collection view equals only itself; a list or set view compares contents.
   */
  static <E extends @Nullable Object> ReadOnlyCollection<E> viewOf(Collection<? extends E> source) {
    return CollectionView.of(source);
  }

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
}
