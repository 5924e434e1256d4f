package dev.firn.internal.structure.btree;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.internal.Slots;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Finds a key in a tree. A null {@code order} is the natural one. */
final class Search {
  static final String NATURAL_KEY = "A key or element in natural order";

  private Search() {}

  /** Returns the path to {@code key}, or else the complement of the path that it would take. */
  static long path(Object node, int wide, @Nullable Comparator<?> order, @Nullable Object key) {
    long path = 0;
    int shift = 0;
    for (; node instanceof Branch branch; shift += Paths.BITS) {
      int slot = childFor(branch, order, key);
      path |= (long) slot << shift;
      node = branch.children[slot];
    }
    int found = bisect(LeafLayout.leaf(node), 0, wide, order, key);
    return found >= 0
        ? path | (long) (found >> wide) << shift
        : ~(path | (long) (~found >> wide) << shift);
  }

  /** Returns the value of {@code key} (in a set, the key itself), or {@code absent}. */
  static @Nullable Object value(
      Object node,
      int wide,
      @Nullable Comparator<?> order,
      @Nullable Object key,
      @Nullable Object absent) {
    while (node instanceof Branch branch) {
      node = branch.children[childFor(branch, order, key)];
    }
    @Nullable Object[] leaf = LeafLayout.leaf(node);
    int found = bisect(leaf, 0, wide, order, key);
    return found < 0 ? absent : leaf[found + wide];
  }

  private static int childFor(Branch branch, @Nullable Comparator<?> order, @Nullable Object key) {
    if (order == null && key instanceof String text) {
      int slot = branch.abbreviations().floor(text);
      if (slot >= 0) {
        return slot;
      }
    }
    int found = bisect(branch.firsts, 1, 0, order, key);
    return found >= 0 ? found : ~found - 1;
  }

  /** Returns the index of {@code key} in {@code slots}, or the complement of where it would go. */
  private static int bisect(
      @Nullable Object[] slots,
      int low,
      int wide,
      @Nullable Comparator<?> order,
      @Nullable Object key) {
    if (order == null) {
      checkNotNull(key, NATURAL_KEY);
    }
    int high = slots.length;
    while (low < high) {
      int middle = ((low + high) >>> 1) & ~wide;
      Object other = slots[middle];
      if (key == other) {
        return middle;
      }
      int sign =
          order != null
              ? Slots.<Comparator<@Nullable Object>>cast(order).compare(key, other)
              : Slots.<Comparable<@Nullable Object>>cast(key).compareTo(other);
      if (sign > 0) {
        low = middle + 1 + wide;
      } else if (sign < 0) {
        high = middle;
      } else {
        return middle;
      }
    }
    return ~low;
  }
}
