package dev.firn.internal.hashed;

import dev.firn.internal.structure.Table;

/** Lets tests in other packages see the storage of a set or map. */
public final class Tables {
  private Tables() {}

  public static Table<?, ?> of(Object value) {
    return value instanceof BaseMap<?, ?> map ? map.table() : ((BaseSet<?>) value).table();
  }
}
