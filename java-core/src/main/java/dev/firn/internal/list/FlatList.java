package dev.firn.internal.list;

import static dev.firn.internal.Checks.checkConstructed;
import static dev.firn.internal.Slots.cast;
import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableList;
import dev.firn.internal.ArrayIterator;
import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.vector.Vector;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * A list made in bulk, or a short one: one array. An update copies the array if it fits in one
 * leaf, as it would have to copy that leaf. Otherwise the first update builds a vector, which is
 * kept.
 */
final class FlatList<E extends @Nullable Object> extends BaseList<E> implements Serializable {
  private static final FlatList<?> EMPTY = new FlatList<>(Slots.NONE, null);

  @SuppressWarnings("rawtypes") // Class literals are raw.
  private static final AtomicReferenceFieldUpdater<FlatList, Vector> VECTOR =
      AtomicReferenceFieldUpdater.newUpdater(FlatList.class, Vector.class, "vector");

  /** Exactly an {@code Object[]}, which this list alone holds; null if {@link #only} is not. */
  private final transient @Nullable Object @Nullable [] elements;

  /**
   * The element of a list of one, unless that is null. The field takes up what would be padding.
   */
  private final transient @Nullable Object only;

  /** Racing threads agree on one, so that all later versions share it. */
  private transient volatile @Nullable Vector<E> vector;

  private FlatList(@Nullable Object @Nullable [] elements, @Nullable Object only) {
    this.elements = elements;
    this.only = only;
  }

  static <E extends @Nullable Object> FlatList<E> empty() {
    return cast(EMPTY);
  }

  /** Takes over {@code elements}, an {@code Object[]} that the caller must not touch again. */
  static <E extends @Nullable Object> FlatList<E> adopt(@Nullable Object[] elements) {
    if (elements.length > 1 || (elements.length == 1 && elements[0] == null)) {
      return new FlatList<>(elements, null);
    }
    return elements.length == 0 ? FlatList.<E>empty() : new FlatList<E>(null, elements[0]);
  }

  private @Nullable Object[] array() {
    return elements != null ? elements : new @Nullable Object[] {checkConstructed(only)};
  }

  @Override
  Vector<E> vector() {
    if (size() <= Vector.LEAF) {
      return Vector.copyOf(array(), size());
    }
    if (vector == null) {
      VECTOR.compareAndSet(this, null, Vector.copyOf(array(), size()));
    }
    return requireNonNull(vector);
  }

  @Override
  public ImmutableList<E> adding(E element) {
    return size() < Vector.LEAF
        ? adopt(Slots.<@Nullable Object>appended(array(), element))
        : super.adding(element);
  }

  @Override
  public ImmutableList<E> addingAt(int index, E element) {
    Checks.position(index, size());
    return size() < Vector.LEAF
        ? adopt(Slots.<@Nullable Object>inserted(array(), index, element))
        : super.addingAt(index, element);
  }

  @Override
  ImmutableList<E> inserting(int index, BaseList<E> more) {
    if (more.size() > Vector.LEAF - size()) {
      return super.inserting(index, more);
    }
    @Nullable Object[] all = Slots.<@Nullable Object>resized(array(), index, index, more.size());
    more.copyInto(all, index);
    return adopt(all);
  }

  @Override
  ImmutableList<E> replacing(int index, E element) {
    return size() <= Vector.LEAF
        ? adopt(Slots.<@Nullable Object>replaced(array(), index, element))
        : super.replacing(index, element);
  }

  @Override
  public ImmutableList<E> removingAt(int index) {
    Checks.index(index, size());
    return size() <= Vector.LEAF
        ? adopt(Slots.<@Nullable Object>removed(array(), index))
        : super.removingAt(index);
  }

  @Override
  ImmutableList<E> part(int from, int to) {
    return to - from <= SHORT ? adopt(Arrays.copyOfRange(array(), from, to)) : super.part(from, to);
  }

  @Override
  public int size() {
    if (elements != null) {
      return elements.length;
    }
    checkConstructed(only);
    return 1;
  }

  @Override
  public E get(int index) {
    Checks.index(index, size());
    return cast(elements != null ? elements[index] : only);
  }

  @Override
  public Iterator<E> iterator() {
    return new ArrayIterator<>(array(), 0, 1);
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(array(), Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  @Override
  @SuppressWarnings("NullAway") // The JDK does not say that this array may hold null.
  public @Nullable Object[] toArray() {
    return array().clone();
  }

  @Override
  @Nullable Object[] runAt(int start) {
    return array();
  }
}
