package dev.firn;

import com.google.errorprone.annotations.DoNotCall;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A set that you cannot change, though its owner may. See {@link ReadOnlyCollection} for the
 * promises.
 */
public sealed interface ReadOnlySet<E extends @Nullable Object>
    extends ReadOnlyCollection<E>, Set<E> permits ImmutableSet, SetView {

  /**
   * Returns a live view of {@code source}, or {@code source} itself if it is a Firn value. O(1).
   */
  static <E extends @Nullable Object> ReadOnlySet<E> viewOf(Set<? extends E> source) {
    return SetView.of(source);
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
