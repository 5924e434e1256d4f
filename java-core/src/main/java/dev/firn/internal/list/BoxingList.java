package dev.firn.internal.list;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.ImmutableList;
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

  /** Whether a long part has been copied out. Racy on purpose: it decides only what a cut costs. */
  private transient boolean wasCut;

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

  /**
   * A list that is cut once boxes only that part. One that is cut again builds the tree for all its
   * parts to share.
   */
  @Override
  ImmutableList<E> part(int from, int to) {
    if (to - from > SHORT) {
      if (wasCut || copy != null) {
        return super.part(from, to);
      }
      wasCut = true;
    }
    return ListFactory.<E>fill(to - from, i -> get(from + i));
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
