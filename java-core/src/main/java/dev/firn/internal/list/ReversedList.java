package dev.firn.internal.list;

import static dev.firn.internal.Checks.checkConstructed;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableList;
import dev.firn.internal.Checks;
import dev.firn.internal.ReadOnlyIterator;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.vector.Vector;
import java.io.Serializable;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An immutable list read backwards. Updates and slices are mirrored onto the original. */
final class ReversedList<E extends @Nullable Object> extends BaseList<E> implements Serializable {
  private final transient BaseList<E> forward;

  /** Racy on purpose: a vector is safe to publish so, and two threads would make equal ones. */
  private transient @Nullable Vector<E> copy;

  ReversedList(BaseList<E> forward) {
    this.forward = forward;
  }

  /**
   * Whether two lists are better joined backwards. If their directions differ, one must be copied.
   * A reversed list remembers its copy, so the other is copied only if it is far shorter.
   */
  static boolean prevails(BaseList<?> one, BaseList<?> other) {
    return weight(one) + weight(other) > 0;
  }

  private static long weight(BaseList<?> list) {
    return list instanceof ReversedList ? list.size() : -8L * list.size();
  }

  /** Returns {@code list} backwards, as a list that is not itself a ReversedList. */
  static <E extends @Nullable Object> ImmutableList<E> turned(BaseList<E> list) {
    return list instanceof ReversedList
        ? list.reversed()
        : FlatList.<E>adopt(list.reversed().toArray());
  }

  @Override
  Vector<E> vector() {
    Vector<E> vector = copy;
    if (vector == null) {
      vector = Vector.copyOf(toArray(), size());
      copy = vector;
    }
    return vector;
  }

  private int mirror(int index) {
    return size() - 1 - Checks.index(index, size());
  }

  @Override
  public int size() {
    return checkConstructed(forward).size();
  }

  @Override
  public E get(int index) {
    int mirrored = mirror(index);
    return forward.get(mirrored);
  }

  @Override
  @Nullable Object[] runAt(int start) {
    int last = mirror(start);
    @Nullable Object[] leaf =
        forward instanceof TreeList<E> tree ? tree.vector().leafAt(last) : null;
    @Nullable Object[] run =
        new Object[leaf != null ? leaf.length : Math.min(Vector.LEAF, last + 1)];
    for (int i = 0; i < run.length; i++) {
      run[i] = leaf != null ? leaf[run.length - 1 - i] : forward.get(last - i);
    }
    return run;
  }

  @Override
  public Iterator<E> iterator() {
    int size = size();
    return new ReadOnlyIterator<E>() {
      private @Nullable Object[] run = Slots.NONE;
      private int slot;
      private int index;

      @Override
      public boolean hasNext() {
        return index < size;
      }

      @Override
      public E next() {
        if (index == size) {
          throw new NoSuchElementException();
        }
        if (slot == run.length) {
          run = runAt(index);
          slot = 0;
        }
        index++;
        return cast(run[slot++]);
      }
    };
  }

  @Override
  public ImmutableList<E> adding(E element) {
    return addingAt(size(), element);
  }

  @Override
  public ImmutableList<E> addingAt(int index, E element) {
    Checks.position(index, size());
    return forward.addingAt(size() - index, element).reversed();
  }

  @Override
  ImmutableList<E> replacing(int index, E element) {
    return forward.replacing(mirror(index), element).reversed();
  }

  @Override
  public ImmutableList<E> removingAt(int index) {
    return forward.removingAt(mirror(index)).reversed();
  }

  @Override
  ImmutableList<E> part(int from, int to) {
    return forward.subList(size() - to, size() - from).reversed();
  }

  @Override
  public ImmutableList<E> reversed() {
    return forward;
  }
}
