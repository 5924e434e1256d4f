package dev.firn;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CheckReturnValue;
import dev.firn.internal.ops.Freezer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies nested collections, such as a parsed JSON or YAML tree, into immutable ones at every
 * level. Choose it where {@code copyOf}, which copies one level, would leave the inner ones
 * writable.
 *
 * <pre>{@code
 * List<Integer> ports = new ArrayList<>(List.of(80));
 * ReadOnlyMap<?, ?> frozen = Freeze.deep(Map.of("ports", ports));
 * ports.add(443);
 * System.out.println(frozen); // {ports=[80]}
 * }</pre>
 */
@CheckReturnValue
public final class Freeze {
  private Freeze() {}

  /**
   * Returns {@code value} with every collection, map and array in it, keys included, replaced by an
   * immutable one in the same order.
   *
   * <ul>
   *   <li>A set becomes an {@link ImmutableSet} and a map an {@link ImmutableMap}, or the sorted
   *       type with the same comparator if it is sorted. An array or any other collection becomes
   *       an {@link ImmutableList}. An {@link ImmutableBiMap} and an {@link ImmutableLongMap} keep
   *       their types.
   *   <li>Any other object is kept as it is, mutable or not, and is not looked into.
   *   <li>A part that is frozen already is kept, and one that is shared stays shared. So the time
   *       is linear in the distinct parts, plus what keys and set elements take to hash.
   * </ul>
   *
   * @throws IllegalArgumentException with the path to the fault, if a part contains itself, if
   *     parts nest more than 1,000 deep, if two keys, set elements or values of a bimap become
   *     equal, or if a comparator rejects a frozen key
   */
  public static @Nullable Object deep(@Nullable Object value) {
    return Freezer.freeze(value);
  }

  /** Like {@link #deep(Object)}, for a list. */
  public static ImmutableList<@Nullable Object> deep(List<?> list) {
    return cast(Freezer.freeze(checkNotNull(list, "list")));
  }

  /**
   * Like {@link #deep(Object)}, for a set. The result is immutable; it is sorted if {@code set} is.
   */
  public static ReadOnlySet<@Nullable Object> deep(Set<?> set) {
    return cast(Freezer.freeze(checkNotNull(set, "set")));
  }

  /**
   * Like {@link #deep(Object)}, for a map. The result is immutable; it is sorted if {@code map} is.
   */
  public static ReadOnlyMap<@Nullable Object, @Nullable Object> deep(Map<?, ?> map) {
    return cast(Freezer.freeze(checkNotNull(map, "map")));
  }
}
