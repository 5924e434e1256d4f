package dev.firn.migrate;

import java.util.HashMap;
import java.util.Map;

/**
 * Disjoint sets of places in a program. A place is a tree's id, or the name of a variable,
 * parameter or result.
 */
final class Groups {
  private final Map<Object, Object> parents = new HashMap<>();

  /** Returns the place that stands for the group of {@code place}. */
  Object of(Object place) {
    Object root = place;
    for (Object parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parent;
    }
    if (!root.equals(place)) {
      parents.put(place, root);
    }
    return root;
  }

  void join(Object one, Object other) {
    Object first = of(one);
    Object second = of(other);
    if (!first.equals(second)) {
      parents.put(first, second);
    }
  }
}
