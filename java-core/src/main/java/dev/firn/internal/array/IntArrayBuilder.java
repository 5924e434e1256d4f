package dev.firn.internal.array;

import dev.firn.ImmutableIntArray;

/** Builds arrays of {@code int}. */
public final class IntArrayBuilder implements ImmutableIntArray.Builder {
  private final ArrayBuffer<int[]> buffer;

  IntArrayBuilder(int capacity) {
    buffer = new ArrayBuffer<>(new int[capacity]);
  }

  @Override
  public ImmutableIntArray.Builder append(int element) {
    int at = buffer.reserve(1);
    buffer.elements()[at] = element;
    return this;
  }

  @Override
  public ImmutableIntArray.Builder appendAll(int[] elements) {
    buffer.addAll(elements);
    return this;
  }

  @Override
  public ImmutableIntArray build() {
    return new FlatIntArray(buffer.trimmed());
  }
}
