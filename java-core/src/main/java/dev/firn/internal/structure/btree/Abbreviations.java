package dev.firn.internal.structure.btree;

import org.jspecify.annotations.Nullable;

/**
 * The strings that part a branch's children, each cut down to a number: the four characters after
 * the prefix that they all share. Where two numbers differ, the strings differ the same way in
 * their natural order, so most searches cross the branch without fetching or comparing any of them.
 *
 * <p>Slots are those of {@link Branch#firsts}. Slot zero parts nothing, and is left out.
 */
final class Abbreviations {
  /** How many characters fit in a number. */
  private static final int CHARS = Long.SIZE / Character.SIZE;

  private static final Abbreviations NONE = new Abbreviations(null, new long[0]);

  /** Null unless the keys are strings. */
  private final @Nullable String prefix;

  /** The number of each child's first key, by slot. */
  private final long[] codes;

  private Abbreviations(@Nullable String prefix, long[] codes) {
    this.prefix = prefix;
    this.codes = codes;
  }

  /** Takes keys that rise in their natural order. */
  static Abbreviations of(@Nullable Object[] firsts) {
    if (firsts.length < 2
        || !(firsts[1] instanceof String least)
        || !(firsts[firsts.length - 1] instanceof String greatest)) {
      return NONE;
    }
    int shared = 0;
    int limit = Math.min(least.length(), greatest.length());
    while (shared < limit && least.charAt(shared) == greatest.charAt(shared)) {
      shared++;
    }
    long[] codes = new long[firsts.length];
    for (int slot = 1; slot < firsts.length; slot++) {
      if (!(firsts[slot] instanceof String first)) {
        return NONE;
      }
      codes[slot] = code(first, shared);
    }
    return new Abbreviations(least.substring(0, shared), codes);
  }

  private static long code(String text, int from) {
    long code = 0;
    if (text.length() - from >= CHARS) { // The usual case, without a test for each character.
      code = (long) text.charAt(from) << 48 | (long) text.charAt(from + 1) << 32;
      code |= (long) text.charAt(from + 2) << 16 | text.charAt(from + 3);
    } else {
      for (int i = 0; i < text.length() - from; i++) {
        code |= (long) text.charAt(from + i) << (48 - Character.SIZE * i);
      }
    }
    return code + Long.MIN_VALUE; // Characters have no sign.
  }

  /**
   * Returns the last slot whose string is below {@code key}, or zero; or -1 if only comparing can
   * tell.
   */
  int floor(String key) {
    if (prefix == null) {
      return -1;
    }
    if (!prefix.isEmpty() && !key.startsWith(prefix)) {
      return key.compareTo(prefix) < 0 ? 0 : codes.length - 1;
    }
    long code = code(key, prefix.length());
    int slot = 1;
    while (slot < codes.length && codes[slot] < code) {
      slot++;
    }
    return slot < codes.length && codes[slot] == code ? -1 : slot - 1;
  }
}
