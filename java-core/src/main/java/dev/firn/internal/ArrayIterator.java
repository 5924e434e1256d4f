package dev.firn.internal;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Iterates over every {@code step}th slot of an array that never changes. */
public final class ArrayIterator<E extends @Nullable Object> implements ReadOnlyIterator<E> {
  private final @Nullable Object[] slots;
  private final int step;
  private int next;

  public ArrayIterator(@Nullable Object[] slots, int first, int step) {
    this.slots = slots;
    this.next = first;
    this.step = step;
  }

  public static <E extends @Nullable Object> ArrayIterator<E> of(E only) {
    return new ArrayIterator<>(new @Nullable Object[] {only}, 0, 1);
  }

  @Override
  public boolean hasNext() {
    return next < slots.length;
  }

  @Override
  public E next() {
    int index = next;
    if (index >= slots.length) {
      throw new NoSuchElementException();
    }
    next = index + step;
    return cast(slots[index]);
  }

  @Override
  public void forEachRemaining(Consumer<? super E> action) {
    checkNotNull(action, "action");
    for (int index = next; index < slots.length; index += step) {
      next = index + step;
      action.accept(cast(slots[index]));
    }
  }
}
