package dev.firn.internal.array;

import dev.firn.ImmutableDoubleArray;

/** Builds arrays of {@code double}. */
public final class DoubleArrayBuilder implements ImmutableDoubleArray.Builder {
  private final ArrayBuffer<double[]> buffer;

  DoubleArrayBuilder(int capacity) {
    buffer = new ArrayBuffer<>(new double[capacity]);
  }

  @Override
  public ImmutableDoubleArray.Builder append(double element) {
    int at = buffer.reserve(1);
    buffer.elements()[at] = element;
    return this;
  }

  @Override
  public ImmutableDoubleArray.Builder appendAll(double[] elements) {
    buffer.addAll(elements);
    return this;
  }

  @Override
  public ImmutableDoubleArray build() {
    return new FlatDoubleArray(buffer.trimmed());
  }
}
