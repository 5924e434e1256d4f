package dev.firn.internal.array;

import static dev.firn.internal.Checks.checkConstructed;

import dev.firn.ImmutableList;
import dev.firn.internal.Slots;
import dev.firn.internal.common.Refusal;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable array of the type S, which holds a primitive array of the type A. */
abstract sealed class CommonArray<A, S> implements Serializable
    permits BaseIntArray, BaseLongArray, BaseDoubleArray {
  /**
   * An A that no caller has ever held. Kotest, comparing by fields, would skip it if it were
   * private, and fail if it were generic.
   */
  final transient @Nullable Object elements;

  CommonArray(A elements) {
    this.elements = elements;
  }

  /** Takes over {@code own}. */
  abstract S adopt(A own);

  public abstract ImmutableList<?> asList();

  /** Returns an element as a stream holds it. */
  abstract long bitsAt(int index);

  final A elements() {
    return Slots.<A>cast(checkConstructed(elements));
  }

  public abstract int size();

  public boolean isEmpty() {
    return size() == 0;
  }

  public A toArray() {
    return ArrayBuffer.copy(elements(), 0, size(), size());
  }

  public S slice(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    return to - from == size()
        ? Slots.<S>cast(this)
        : adopt(ArrayBuffer.copy(elements(), from, to - from, to - from));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CommonArray<?, ?> that
        && Objects.deepEquals(elements(), that.elements());
  }

  @Override
  public abstract int hashCode();

  @Override
  public String toString() {
    return asList().toString();
  }

  final Object writeReplace() {
    return new SerialArray(this);
  }

  @SuppressWarnings("DoNotCallSuggester") // Only a stream calls it.
  final Object readResolve() throws ObjectStreamException {
    throw Refusal.notAProxy(this);
  }
}
