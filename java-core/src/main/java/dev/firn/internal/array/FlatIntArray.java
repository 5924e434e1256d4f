package dev.firn.internal.array;

/** The one form of an array of {@code int}. */
final class FlatIntArray extends BaseIntArray {
  FlatIntArray(int[] own) {
    super(own);
  }
}
