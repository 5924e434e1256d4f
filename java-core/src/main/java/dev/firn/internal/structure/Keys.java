package dev.firn.internal.structure;

import org.jspecify.annotations.Nullable;

/**
 * Calls a key's own methods. The JIT keeps one record of receiver types for each call site, and
 * those in {@link java.util.Objects} are shared with the whole program, so it cannot inline there.
 */
public final class Keys {
  private Keys() {}

  public static int hashCodeOf(@Nullable Object key) {
    return key == null ? 0 : key.hashCode();
  }

  public static boolean equal(@Nullable Object key, @Nullable Object stored) {
    return key == stored || (key != null && key.equals(stored));
  }
}
