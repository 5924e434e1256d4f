package dev.firn.internal.common;

import dev.firn.internal.structure.Keys;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Equality and hash codes as {@code java.util} defines them. The other side is only ever read or
 * asked about a key: it is never handed a collection or an entry.
 */
public final class Equality {
  private Equality() {}

  public static boolean listEquals(List<?> list, @Nullable Object other) {
    if (list == other) {
      return true;
    }
    if (!(other instanceof List<?> that) || list.size() != that.size()) {
      return false;
    }
    Iterator<?> theirs = that.iterator();
    for (Object element : list) {
      if (!theirs.hasNext() || !Keys.equal(element, theirs.next())) {
        return false;
      }
    }
    return !theirs.hasNext();
  }

  /** Goes on from {@code hash}, which for a new list is 1. */
  public static int listHash(int hash, @Nullable Object[] elements) {
    for (Object element : elements) {
      hash = 31 * hash + Keys.hashCodeOf(element);
    }
    return hash;
  }

  public static boolean setEquals(Set<?> set, @Nullable Object other) {
    return set == other
        || (other instanceof Set<?> that && set.size() == that.size() && set.containsAll(that));
  }

  public static int setHash(Iterable<?> set) {
    int hash = 0;
    for (Object element : set) {
      hash += Keys.hashCodeOf(element);
    }
    return hash;
  }
}
