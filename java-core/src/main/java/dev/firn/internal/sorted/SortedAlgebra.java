package dev.firn.internal.sorted;

import dev.firn.internal.common.Membership;
import dev.firn.internal.structure.btree.SortedTree;
import dev.firn.internal.structure.btree.TreeAlgebra;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Removes many keys from a tree, by the cheapest route that suits the argument. */
final class SortedAlgebra {
  private SortedAlgebra() {}

  static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> without(
      SortedTree<K, V> tree, Iterable<?> keys) {
    return keys instanceof SortedSet<?> set && isCheaperToAsk(set, tree)
        ? TreeAlgebra.withoutMatches(tree, key -> Membership.contains(set, key))
        : TreeAlgebra.without(tree, withClaimed(tree, keys));
  }

  static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> within(
      SortedTree<K, V> tree, Iterable<?> keys) {
    return keys instanceof SortedSet<?> set && isCheaperToAsk(set, tree)
        ? TreeAlgebra.withoutMatches(tree, key -> !Membership.contains(set, key))
        : TreeAlgebra.within(tree, withClaimed(tree, keys));
  }

  /**
   * Returns {@code keys} and, if it is neither set nor sequence, those of the tree that it says it
   * contains. The tree's comparator decides for the rest.
   */
  private static Iterable<?> withClaimed(SortedTree<?, ?> tree, Iterable<?> keys) {
    if (keys instanceof Set
        || !(keys instanceof Collection<?> asked)
        || Membership.isSequence(keys)) {
      return keys;
    }
    List<@Nullable Object> all = new ArrayList<>(asked);
    for (Iterator<?> mine = tree.keys(); mine.hasNext(); ) {
      Object key = mine.next();
      if (Membership.contains(asked, key)) {
        all.add(key);
      }
    }
    return all;
  }

  /**
   * Whether {@code set} is the larger side, and would give the answers that the tree's comparator
   * gives.
   */
  @SuppressWarnings("JdkObsolete") // A caller may pass any SortedSet.
  private static boolean isCheaperToAsk(SortedSet<?> set, SortedTree<?, ?> tree) {
    return tree.size() > 0
        && Objects.equals(set.comparator(), tree.comparator())
        && set.size() > tree.size()
        && tree.accepts(set.first());
  }
}
