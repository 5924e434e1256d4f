package dev.firn.internal.structure;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.Slots;
import org.jspecify.annotations.Nullable;

/**
 * The mutable state of a set or map builder, whatever structure holds it. A write runs the user's
 * {@code hashCode}, {@code equals} or comparator first, and changes the structure only afterwards,
 * so a write that throws changes nothing.
 */
public interface Editor<K extends @Nullable Object, V extends @Nullable Object> {
  int size();

  /** Returns the value of {@code key}, or {@link Slots#ABSENT}. */
  @Nullable Object find(@Nullable Object key);

  Cursor<K, V> cursor();

  /** Returns the value that {@code key} had, or {@link Slots#ABSENT}. */
  @CanIgnoreReturnValue
  @Nullable Object put(K key, V value);

  /** Returns the value that {@code key} had, or {@link Slots#ABSENT}. */
  @CanIgnoreReturnValue
  @Nullable Object remove(@Nullable Object key);

  void clear();

  /** Whether every key must have a {@code hashCode} that agrees with its {@code equals}. */
  default boolean hashesKeys() {
    return true;
  }
}
