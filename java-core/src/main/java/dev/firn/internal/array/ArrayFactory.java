package dev.firn.internal.array;

import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableLongArray;
import dev.firn.internal.Checks;

/** Makes the builders, through which every array is made. */
public final class ArrayFactory {
  private ArrayFactory() {}

  public static ImmutableIntArray.Builder ints(int expectedSize) {
    return new IntArrayBuilder(Checks.expectedSize(expectedSize));
  }

  public static ImmutableLongArray.Builder longs(int expectedSize) {
    return new LongArrayBuilder(Checks.expectedSize(expectedSize));
  }

  public static ImmutableDoubleArray.Builder doubles(int expectedSize) {
    return new DoubleArrayBuilder(Checks.expectedSize(expectedSize));
  }
}
