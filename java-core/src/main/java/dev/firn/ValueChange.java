package dev.firn;

import dev.firn.internal.common.Diffs;
import org.jspecify.annotations.Nullable;

/** The two values that a key had, in a diff of maps. Changes with equal values are equal. */
public sealed interface ValueChange<V extends @Nullable Object> permits Diffs.BaseChange {
  /** Returns the value in the older map. */
  V oldValue();

  /** Returns the value in the newer map. */
  V newValue();
}
