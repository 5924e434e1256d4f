package dev.firn.internal.list;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.CheckedFunction;
import dev.firn.CheckedPredicate;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableLongArray;
import dev.firn.ReadOnlyCollection;
import dev.firn.internal.Checks;
import dev.firn.internal.common.Inputs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes lists. No array that comes in is kept. */
public final class ListFactory {
  private ListFactory() {}

  public static <E extends @Nullable Object> ImmutableList<E> empty() {
    return FlatList.empty();
  }

  public static <E extends @Nullable Object> ImmutableList<E> copyOf(
      Iterable<? extends E> elements) {
    return BaseList.copyOf(elements);
  }

  public static <E extends @Nullable Object> ImmutableList<E> copyOf(@Nullable Object[] elements) {
    return FlatList.adopt(Inputs.copyOf(elements));
  }

  public static <E extends @Nullable Object> ImmutableList.Builder<E> builder(int expectedSize) {
    return new ListBuilder<>(Checks.expectedSize(expectedSize));
  }

  public static <E extends @Nullable Object> ImmutableList<E> fill(
      int size, IntFunction<? extends E> elementAt) {
    checkNotNull(elementAt, "elementAt");
    @Nullable Object[] elements = new Object[Checks.arrayLength(size, "size")];
    for (int i = 0; i < size; i++) {
      elements[i] = elementAt.apply(i);
    }
    return FlatList.adopt(elements);
  }

  public static ImmutableList<Integer> boxing(ImmutableIntArray array) {
    return BoxingList.<Integer>of(array.size(), array::get);
  }

  public static ImmutableList<Long> boxing(ImmutableLongArray array) {
    return BoxingList.<Long>of(array.size(), array::get);
  }

  public static ImmutableList<Double> boxing(ImmutableDoubleArray array) {
    return BoxingList.<Double>of(array.size(), array::get);
  }

  // The rest work in place, on the one array that becomes the list.

  public static <E extends @Nullable Object, R extends @Nullable Object, X extends Throwable>
      ImmutableList<R> map(
          ReadOnlyCollection<E> source, CheckedFunction<? super E, ? extends R, X> transform)
          throws X {
    checkNotNull(transform, "transform");
    @Nullable Object[] slots = source.toArray();
    for (int i = 0; i < slots.length; i++) {
      slots[i] = transform.apply(cast(slots[i]));
    }
    return FlatList.adopt(slots);
  }

  /** An immutable list that loses no element comes back as it is. */
  public static <E extends @Nullable Object, X extends Throwable> ImmutableList<E> filter(
      ReadOnlyCollection<E> source, CheckedPredicate<? super E, X> predicate) throws X {
    checkNotNull(predicate, "predicate");
    @Nullable Object[] elements = source.toArray();
    int kept = 0;
    for (Object element : elements) {
      if (predicate.test(cast(element))) {
        elements[kept++] = element;
      }
    }
    if (kept < elements.length) {
      return FlatList.adopt(Arrays.copyOf(elements, kept));
    }
    return source instanceof ImmutableList<E> list ? list : FlatList.<E>adopt(elements);
  }

  public static <E extends @Nullable Object> ImmutableList<E> sort(
      ReadOnlyCollection<E> source, @Nullable Comparator<? super E> comparator) {
    E[] elements = cast(source.toArray());
    Arrays.sort(elements, comparator);
    return FlatList.adopt(elements);
  }

  /** Draws as {@link java.util.Collections#shuffle} does. */
  public static <E extends @Nullable Object> ImmutableList<E> shuffle(
      ReadOnlyCollection<E> source, IntUnaryOperator below) {
    @Nullable Object[] elements = source.toArray();
    for (int last = elements.length - 1; last > 0; last--) {
      int drawn = below.applyAsInt(last + 1);
      Object moved = elements[drawn];
      elements[drawn] = elements[last];
      elements[last] = moved;
    }
    return FlatList.adopt(elements);
  }
}
