package dev.firn.internal.array;

/** The one form of an array of {@code long}. */
final class FlatLongArray extends BaseLongArray {
  FlatLongArray(long[] own) {
    super(own);
  }
}
