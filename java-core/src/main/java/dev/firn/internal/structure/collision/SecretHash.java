package dev.firn.internal.structure.collision;

import dev.firn.internal.structure.Keys;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A second hash for strings whose hash codes collide, which cannot be worked out in advance. */
public final class SecretHash {
  /** Never shows: no order depends on it. */
  private static final long SECRET = new SplittableRandom().nextLong();

  private SecretHash() {}

  /** Takes a string, or an entry, which goes by its own key. */
  public static int ofKey(@Nullable Object key) {
    Object part = key instanceof Map.Entry<?, ?> entry ? entry.getKey() : key;
    return part instanceof String text
        ? of(text)
        : (int) (mix(SECRET ^ Keys.hashCodeOf(part)) >>> 32);
  }

  public static int of(String text) {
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
}
