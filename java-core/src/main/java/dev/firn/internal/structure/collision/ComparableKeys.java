package dev.firn.internal.structure.collision;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.structure.Keys;
import dev.firn.internal.structure.btree.SortedTree;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Many entries whose keys have one hash and one {@code Comparable} class, in a B-tree, so that they
 * cost O(log n).
 *
 * <p>A hash collection is owed only {@code hashCode} and {@code equals}: {@code compareTo} may
 * disagree with them, change, or throw. So it is trusted only among more than {@link #MAX_UNSORTED}
 * keys, long after {@link java.util.HashMap} has begun to trust it, and a failure falls back on a
 * scan.
 */
record ComparableKeys(Class<?> type, SortedTree<Object, FixedEntry<?, ?>> tree) {
  /** Up to this many keys of one class are searched by {@code equals} alone. */
  static final int MAX_UNSORTED = 64;

  /** The result of a search in which {@code compareTo} threw. */
  private static final long FAILED = Long.MIN_VALUE;

  static ComparableKeys empty(Class<?> type) {
    return new ComparableKeys(type, SortedTree.empty(null, true));
  }

  static boolean isOf(Class<?> type, @Nullable Object key) {
    return key != null && key.getClass() == type;
  }

  int size() {
    return tree.size();
  }

  private long search(@Nullable Object key) {
    try {
      return tree.search(key);
    } catch (RuntimeException e) {
      return FAILED;
    }
  }

  @Nullable FixedEntry<?, ?> find(@Nullable Object key) {
    if (!isOf(type, key)) {
      return KeyClasses.mayEqualOtherClasses(key) ? scan(tree.values(), key) : null;
    }
    long path = size() > MAX_UNSORTED ? search(key) : FAILED;
    if (path == FAILED) {
      return scan(tree.values(), key);
    }
    FixedEntry<?, ?> tie = path < 0 ? null : tree.entryOn(path).getValue();
    return tie != null && Keys.equal(key, tie.getKey()) ? tie : null;
  }

  /**
   * Adds an absent key. Returns null if it has no place: it ties, as 1.0 does with 1.00, or throws.
   */
  @Nullable ComparableKeys with(FixedEntry<?, ?> entry) {
    Object key = entry.getKey();
    if (key == null || !isOf(type, key)) {
      return null;
    }
    long found = search(key);
    return found >= 0 || found == FAILED
        ? null
        : new ComparableKeys(type, tree.insertOn(~found, key, entry));
  }

  /** Replaces or (given null) removes a present entry, even if its order has changed. */
  @SuppressWarnings(
      "ReferenceEquality") // Entries are equal by value, and it is this one that goes.
  ComparableKeys replace(FixedEntry<?, ?> old, @Nullable FixedEntry<?, ?> fresh) {
    Object key = Objects.requireNonNull(old.getKey());
    long path = search(key);
    if (path < 0 || tree.entryOn(path).getValue() != old) {
      int rank = 0;
      for (Iterator<FixedEntry<?, ?>> entries = tree.values(); entries.next() != old; ) {
        rank++;
      }
      path = tree.pathTo(rank);
    }
    return new ComparableKeys(
        type, fresh == null ? tree.removeOn(path) : tree.putOn(path, key, fresh));
  }

  /** Returns the first entry whose key equals {@code key}, or null. */
  static @Nullable FixedEntry<?, ?> scan(Iterator<FixedEntry<?, ?>> entries, @Nullable Object key) {
    while (entries.hasNext()) {
      FixedEntry<?, ?> entry = entries.next();
      if (Keys.equal(key, entry.getKey())) {
        return entry;
      }
    }
    return null;
  }
}
