package dev.firn.internal.list;

import dev.firn.ImmutableList;
import dev.firn.internal.structure.vector.Vector;

/** Lets tests in other packages see the storage of a list. */
public final class Vectors {
  private Vectors() {}

  public static Vector<?> of(ImmutableList<?> list) {
    return ((BaseList<?>) list).vector();
  }

  public static boolean isFlat(ImmutableList<?> list) {
    return list instanceof FlatList;
  }
}
