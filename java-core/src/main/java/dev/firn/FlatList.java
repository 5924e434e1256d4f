package dev.firn;

import static dev.firn.internal.Checks.named;
import static dev.firn.internal.Slots.cast;
import static java.util.Objects.requireNonNull;

import dev.firn.internal.ArrayIterator;
import dev.firn.internal.Checks;
import dev.firn.internal.Slots;
import dev.firn.internal.vector.Vector;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A list made in bulk: one array, and the vector that its first update built. */
final class FlatList<E extends @Nullable Object> extends PersistentList<E> implements Serializable {
  private static final FlatList<?> EMPTY = new FlatList<>(Slots.NONE);

  @SuppressWarnings("rawtypes") // Class literals are raw.
  private static final AtomicReferenceFieldUpdater<FlatList, Vector> VECTOR =
      AtomicReferenceFieldUpdater.newUpdater(FlatList.class, Vector.class, "vector");

  /** Exactly an {@code Object[]}, which this list alone holds. */
  private final transient @Nullable Object[] elements;

  /** Racing threads agree on one, so that all later versions share it. */
  private transient volatile @Nullable Vector<E> vector;

  private FlatList(@Nullable Object[] elements) {
    this.elements = elements;
  }

  static <E extends @Nullable Object> FlatList<E> empty() {
    return cast(EMPTY);
  }

  /** Takes over {@code elements}, an {@code Object[]} that the caller must not touch again. */
  static <E extends @Nullable Object> FlatList<E> adopt(@Nullable Object[] elements) {
    return elements.length == 0 ? empty() : new FlatList<>(elements);
  }

  static <E extends @Nullable Object> FlatList<E> fill(
      int size, IntFunction<? extends E> elementAt) {
    named(elementAt, "elementAt");
    @Nullable Object[] elements = new Object[Checks.arrayLength(size, "size")];
    for (int i = 0; i < size; i++) {
      elements[i] = elementAt.apply(i);
    }
    return adopt(elements);
  }

  @Override
  Vector<E> vector() {
    if (elements.length <= Vector.LEAF) {
      return Vector.copyOf(elements, elements.length);
    }
    if (vector == null) {
      VECTOR.compareAndSet(this, null, Vector.copyOf(elements, elements.length));
    }
    return requireNonNull(vector);
  }

  @Override
  ImmutableList<E> part(int from, int to) {
    return to - from <= SHORT
        ? adopt(Arrays.copyOfRange(elements, from, to))
        : super.part(from, to);
  }

  @Override
  public int size() {
    return elements.length;
  }

  @Override
  public E get(int index) {
    return cast(elements[Objects.checkIndex(index, elements.length)]);
  }

  @Override
  public Iterator<E> iterator() {
    return new ArrayIterator<>(elements, 0, 1);
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(elements, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  @Override
  @SuppressWarnings("NullAway") // The JDK does not say that this array may hold null.
  public @Nullable Object[] toArray() {
    return elements.clone();
  }
}
