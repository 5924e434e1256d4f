package dev.firn.internal.structure.btree;

import dev.firn.internal.Checks;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Neighbours and ranges of a key, in the tree's own direction. Each takes O(log n). */
public final class Ranges {
  private Ranges() {}

  /** Returns how many keys come before {@code key}, counting itself if {@code inclusive}. */
  private static int count(SortedTree<?, ?> tree, @Nullable Object key, boolean inclusive) {
    if (tree.size() == 0) {
      tree.checkAccepted(key);
    }
    long found = tree.search(key);
    int less = Paths.rank(tree.layout, tree.root, found < 0 ? ~found : found);
    int ties = found < 0 ? 0 : 1;
    return (tree.descending ? tree.size() - less - ties : less) + (inclusive ? ties : 0);
  }

  /** Returns the nearest entry before {@code key}. A key that the comparator rejects has none. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Map.@Nullable Entry<K, V> before(SortedTree<K, V> tree, K key, boolean inclusive) {
    try {
      long path = tree.search(key);
      if (path < 0) {
        path = Paths.moved(tree.layout, tree.root, ~path, tree.descending ? 0 : -1);
      } else if (!inclusive) {
        path = Paths.moved(tree.layout, tree.root, path, tree.descending ? 1 : -1);
      }
      return path == Paths.NONE ? null : tree.entryOn(path);
    } catch (RuntimeException e) {
      Checks.rethrowUnlessRejected(e, key);
      return null;
    }
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> head(
      SortedTree<K, V> tree, K to, boolean inclusive) {
    return tree.slice(0, count(tree, to, inclusive));
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> tail(
      SortedTree<K, V> tree, K from, boolean inclusive) {
    return tree.slice(count(tree, from, !inclusive), tree.size());
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> between(
      SortedTree<K, V> tree, K from, boolean fromInclusive, K to, boolean toInclusive) {
    int start = count(tree, from, !fromInclusive);
    int end = count(tree, to, toInclusive);
    if (tree.compareInDirection(from, to) > 0) {
      throw new IllegalArgumentException(
          "The range runs backwards: " + from + " comes after " + to);
    }
    return tree.slice(start, end);
  }
}
