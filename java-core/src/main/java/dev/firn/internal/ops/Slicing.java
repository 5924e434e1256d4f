package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.internal.Checks;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Cuts runs of elements out of a collection. Those of an immutable list share its structure. */
public final class Slicing {
  private Slicing() {}

  private static int resolve(int index, int size) {
    return index < 0 ? size - ~index : index;
  }

  private static String spell(int index) {
    return index < 0 ? "~" + ~index + " (" + index + ")" : String.valueOf(index);
  }

  public static <E extends @Nullable Object> E at(ReadOnlyList<E> source, int index) {
    int size = source.size();
    int resolved = resolve(index, size);
    if (resolved < 0 || resolved >= size) {
      throw new IndexOutOfBoundsException(
          "Index " + spell(index) + " out of bounds for length " + size);
    }
    return source.get(resolved);
  }

  public static <E extends @Nullable Object> ImmutableList<E> slice(
      ReadOnlyList<E> source, int from, int to) {
    int size = source.size();
    int start = resolve(from, size);
    int end = resolve(to, size);
    if (start < 0 || start > end || end > size) {
      throw new IndexOutOfBoundsException(
          "Range [" + spell(from) + ", " + spell(to) + ") out of bounds for length " + size);
    }
    return ImmutableList.copyOf(source.subList(start, end));
  }

  /** Checks a count, and cuts it down to the size. */
  public static int atMost(int n, Collection<?> source) {
    return Math.min(Checks.atLeast(0, n, "n"), source.size());
  }

  public static <E extends @Nullable Object> ImmutableList<E> take(
      ReadOnlyCollection<E> source, int n) {
    int count = atMost(n, source);
    if (source instanceof ImmutableList<E> list) {
      return list.subList(0, count);
    }
    ImmutableList.Builder<E> result = ImmutableList.builder(Checks.capacityFor(count));
    for (Iterator<E> elements = source.iterator(); result.size() < n && elements.hasNext(); ) {
      result.add(elements.next());
    }
    return result.build();
  }

  public static <E extends @Nullable Object> ImmutableList<E> drop(
      ReadOnlyCollection<E> source, int n) {
    int count = atMost(n, source);
    if (source instanceof ImmutableList<E> list) {
      return list.subList(count, list.size());
    }
    @Nullable Object[] all = source.toArray();
    return ImmutableList.<E>fill(Math.max(all.length - n, 0), i -> cast(all[n + i]));
  }

  public static <E extends @Nullable Object> ImmutableList<E> takeWhile(
      ReadOnlyCollection<E> source, Predicate<? super E> predicate) {
    checkNotNull(predicate, "predicate");
    if (source instanceof ImmutableList<E> list) {
      return list.take(matchingPrefix(list, predicate));
    }
    ImmutableList.Builder<E> result = ImmutableList.builder();
    for (E element : source) {
      if (!predicate.test(element)) {
        break;
      }
      result.add(element);
    }
    return result.build();
  }

  public static <E extends @Nullable Object> ImmutableList<E> dropWhile(
      ReadOnlyCollection<E> source, Predicate<? super E> predicate) {
    checkNotNull(predicate, "predicate");
    if (source instanceof ImmutableList<E> list) {
      return list.drop(matchingPrefix(list, predicate));
    }
    ImmutableList.Builder<E> result = ImmutableList.builder();
    for (E element : source) {
      if (!result.isEmpty() || !predicate.test(element)) {
        result.add(element);
      }
    }
    return result.build();
  }

  private static <E extends @Nullable Object> int matchingPrefix(
      ImmutableList<E> list, Predicate<? super E> predicate) {
    int index = list.indexOfFirst(predicate.negate());
    return index < 0 ? list.size() : index;
  }

  public static <E extends @Nullable Object> ImmutableList<ImmutableList<E>> windowed(
      ReadOnlyCollection<E> source, int size, int step, boolean partialWindows) {
    Checks.atLeast(1, size, "size");
    Checks.atLeast(1, step, "step");
    ImmutableList<E> list = ImmutableList.copyOf(source);
    int lastStart = list.size() - (partialWindows ? 1 : size);
    return ImmutableList.fill(
        lastStart < 0 ? 0 : lastStart / step + 1,
        i -> list.subList(i * step, i * step + Math.min(size, list.size() - i * step)));
  }
}
