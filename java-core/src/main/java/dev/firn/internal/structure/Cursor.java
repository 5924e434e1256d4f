package dev.firn.internal.structure;

import dev.firn.internal.FixedEntry;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the entries of an {@link Editor}. Meanwhile values may be replaced, and the entry
 * that it gave last may be removed; no other key may come or go.
 */
public interface Cursor<K extends @Nullable Object, V extends @Nullable Object> {
  /** Returns the next entry, with the value that it has now, or null at the end. */
  @Nullable FixedEntry<K, V> next();

  /** Hears that the entry that it gave last has been removed. */
  default void lastWasRemoved() {}

  /** Returns a cursor that asks {@code entryFrom} for the first entry at or after a position. */
  static <K extends @Nullable Object, V extends @Nullable Object> Cursor<K, V> byPosition(
      IntFunction<@Nullable FixedEntry<K, V>> entryFrom) {
    return new Cursor<K, V>() {
      private int position;

      @Override
      public @Nullable FixedEntry<K, V> next() {
        FixedEntry<K, V> entry = entryFrom.apply(position);
        if (entry != null) {
          position = entry.position() + 1;
        }
        return entry;
      }

      @Override
      public void lastWasRemoved() {
        position--; // The next entry may have moved down into its place.
      }
    };
  }
}
