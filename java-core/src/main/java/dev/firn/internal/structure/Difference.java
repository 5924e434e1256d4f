package dev.firn.internal.structure;

import dev.firn.internal.Slots;
import org.jspecify.annotations.Nullable;

/** Hears of each key at which two versions may differ. */
public interface Difference<K extends @Nullable Object> {
  /**
   * A side that lacks the key has {@link Slots#ABSENT}. If both have it, the values may yet be
   * equal.
   */
  void accept(K key, @Nullable Object oldValue, @Nullable Object newValue);
}
