package dev.firn.internal.hash;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Calls a key's own methods. The JIT keeps one record of receiver types for each call site, and
 * those in {@link java.util.Objects} are shared with the whole program, so it cannot inline there.
 */
public final class Keys {
  /** Never shows: no order depends on it. */
  private static final long SECRET = new SplittableRandom().nextLong();

  private Keys() {}

  /** A second hash for strings whose hash codes collide, which cannot be worked out in advance. */
  static int secretHashOf(String text) {
    long hash = SECRET + text.length();
    int left = text.length();
    for (; left >= 4; left -= 4) {
      hash = mix(hash ^ (twoChars(text, left - 4) << 32) ^ twoChars(text, left - 2));
    }
    while (left > 0) {
      hash = mix(hash ^ text.charAt(--left));
    }
    return (int) (mix(hash) >>> 32);
  }

  private static long twoChars(String text, int index) {
    return (long) text.charAt(index) << 16 | text.charAt(index + 1);
  }

  private static long mix(long bits) {
    long product = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 29);
  }

  static int hashCodeOf(@Nullable Object key) {
    return key == null ? 0 : key.hashCode();
  }

  public static boolean equal(@Nullable Object key, @Nullable Object stored) {
    return key == stored || (key != null && key.equals(stored));
  }
}
