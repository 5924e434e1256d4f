package dev.firn.internal.array;

import dev.firn.ImmutableLongArray;

/** Builds arrays of {@code long}. */
public final class LongArrayBuilder implements ImmutableLongArray.Builder {
  private final ArrayBuffer<long[]> buffer;

  LongArrayBuilder(int capacity) {
    buffer = new ArrayBuffer<>(new long[capacity]);
  }

  @Override
  public ImmutableLongArray.Builder append(long element) {
    int at = buffer.reserve(1);
    buffer.elements()[at] = element;
    return this;
  }

  @Override
  public ImmutableLongArray.Builder appendAll(long[] elements) {
    buffer.addAll(elements);
    return this;
  }

  @Override
  public ImmutableLongArray build() {
    return new FlatLongArray(buffer.trimmed());
  }
}
