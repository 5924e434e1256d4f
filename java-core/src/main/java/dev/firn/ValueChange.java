package dev.firn;

import dev.firn.internal.common.Diffs;
import org.jspecify.annotations.Nullable;

/**
 * The two values that a key had, in a diff of maps. Changes with equal values are equal. Choose
 * {@link ImmutableMap#diff} to get them.
 *
 * <pre>{@code
 * ImmutableMap<String, Integer> old = ImmutableMap.of("tea", 2);
 * ValueChange<Integer> change = old.diff(old.putting("tea", 5)).changed().get("tea");
 * System.out.println(change.newValue() - change.oldValue()); // 3
 * }</pre>
 */
public sealed interface ValueChange<V extends @Nullable Object> permits Diffs.BaseChange {
  /** Returns the value in the older map. */
  V oldValue();

  /** Returns the value in the newer map. */
  V newValue();
}
