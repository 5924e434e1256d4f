package dev.firn.internal.structure.btree;

import dev.firn.internal.Checks;
import dev.firn.internal.FixedEntry;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Makes a tree of full nodes from keys in any order: O(n log n), or O(n) if they are in order. */
public final class Packing {
  private Packing() {}

  /** Takes over {@code keys}. Of keys that tie, the first is kept. */
  public static <K extends @Nullable Object> SortedTree<K, @Nullable Object> keys(
      @Nullable Comparator<? super K> order, @Nullable Object[] keys) {
    return pack(SortedTree.<K, @Nullable Object>empty(order, false), keys, false);
  }

  /**
   * Takes over keys and values in turn. Unless they are refused, keys that tie keep the first key
   * and the last value.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> pairs(
      @Nullable Comparator<? super K> order, @Nullable Object[] pairs, boolean refuseTies) {
    return pack(SortedTree.<K, V>empty(order, true), pairs, refuseTies);
  }

  /**
   * Takes over keys, or keys and values in turn, without comparing them. The caller must see that
   * they rise.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> unchecked(
      @Nullable Comparator<? super K> order, @Nullable Object[] slots, boolean withValues) {
    return SortedTree.<K, V>empty(order, withValues)
        .withRising(slots, withValues ? slots.length / 2 : slots.length);
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> pack(
      SortedTree<K, V> blank, @Nullable Object[] slots, boolean refuseTies) {
    int wide = blank.layout.wide;
    if (rises(blank, slots)) {
      return blank.withRising(slots, slots.length >> wide);
    }
    sort(blank, slots);
    int last = 0;
    for (int at = 1 << wide; at < slots.length; at += 1 << wide) {
      if (blank.compare(slots[at], slots[last]) != 0) {
        last += 1 << wide;
        slots[last] = slots[at];
      } else if (refuseTies) {
        throw Checks.repeatedKey(slots[at]);
      }
      if (wide == 1) {
        slots[last + 1] = slots[at + 1];
      }
    }
    return blank.withRising(slots, (last >> wide) + 1);
  }

  private static boolean rises(SortedTree<?, ?> blank, @Nullable Object[] slots) {
    int step = 1 << blank.layout.wide;
    if (slots.length > 0) {
      blank.checkAccepted(slots[0]);
    }
    for (int at = step; at < slots.length; at += step) {
      if (blank.compare(slots[at], slots[at - step]) <= 0) {
        return false;
      }
    }
    return true;
  }

  private static void sort(SortedTree<?, ?> blank, @Nullable Object[] slots) {
    if (!blank.hasValues()) {
      Arrays.sort(slots, blank::compare);
      return;
    }
    FixedEntry<?, ?>[] entries = new FixedEntry<?, ?>[slots.length / 2];
    Arrays.setAll(
        entries,
        i -> new FixedEntry<@Nullable Object, @Nullable Object>(slots[2 * i], slots[2 * i + 1]));
    Arrays.sort(entries, (left, right) -> blank.compare(left.getKey(), right.getKey()));
    for (int i = 0; i < entries.length; i++) {
      slots[2 * i] = entries[i].getKey();
      slots[2 * i + 1] = entries[i].getValue();
    }
  }
}
