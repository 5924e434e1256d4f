package dev.firn.internal.list;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.internal.structure.vector.Vector;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An immutable array of primitives, as a list. It boxes each element as it is read. */
final class BoxingList<E> extends BaseList<E> implements Serializable {
  private final transient int size;
  private final transient IntFunction<E> elementAt;

  /** Racy on purpose: a vector is safe to publish so, and two threads would make equal ones. */
  private transient @Nullable Vector<E> copy;

  private BoxingList(int size, IntFunction<E> elementAt) {
    this.size = size;
    this.elementAt = elementAt;
  }

  /** {@code elementAt} must be the {@code get} of an immutable array. */
  static <E> BaseList<E> of(int size, IntFunction<E> elementAt) {
    return size == 0 ? FlatList.<E>empty() : new BoxingList<>(size, elementAt);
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

  @Override
  @Nullable Object[] runAt(int start) {
    @Nullable Object[] run = new Object[Math.min(Vector.LEAF, size() - start)];
    Arrays.setAll(run, i -> get(start + i));
    return run;
  }

  @Override
  public int size() {
    checkConstructed(elementAt);
    return size;
  }

  @Override
  public E get(int index) {
    return checkConstructed(elementAt).apply(index);
  }

  @Override
  public Iterator<E> iterator() {
    return listIterator();
  }
}
