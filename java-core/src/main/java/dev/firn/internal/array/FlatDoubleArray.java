package dev.firn.internal.array;

/** The one form of an array of {@code double}. */
final class FlatDoubleArray extends BaseDoubleArray {
  FlatDoubleArray(double[] own) {
    super(own);
  }
}
