package dev.firn.internal.list;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.internal.structure.vector.Vector;
import java.io.Serializable;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A list that an update made. It is never empty. */
final class TreeList<E extends @Nullable Object> extends BaseList<E> implements Serializable {
  private final transient Vector<E> vector;

  TreeList(Vector<E> vector) {
    this.vector = vector;
  }

  @Override
  Vector<E> vector() {
    return checkConstructed(vector);
  }

  @Override
  public int size() {
    return vector().size();
  }

  @Override
  public E get(int index) {
    return vector().get(index);
  }

  @Override
  public Iterator<E> iterator() {
    return vector().iterator();
  }

  @Override
  @SuppressWarnings("NullAway") // The JDK does not say that this array may hold null.
  public @Nullable Object[] toArray() {
    return vector().toArray();
  }

  @Override
  @Nullable Object[] runAt(int start) {
    return vector().leafAt(start);
  }
}
