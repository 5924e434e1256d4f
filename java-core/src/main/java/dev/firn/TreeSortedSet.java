package dev.firn;

import static dev.firn.internal.Checks.constructed;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Slots;
import dev.firn.internal.sorted.Packing;
import dev.firn.internal.sorted.SortedTree;
import dev.firn.internal.sorted.TreeAlgebra;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** The keys of a sorted tree: a set in its own right, or the key set of a map. */
final class TreeSortedSet<E extends @Nullable Object> extends BaseSortedSet<E> {
  private final transient SortedTree<E, @Nullable Object> tree;

  TreeSortedSet(SortedTree<E, @Nullable Object> tree) {
    this.tree = tree;
  }

  static <E extends @Nullable Object> TreeSortedSet<E> empty(
      @Nullable Comparator<? super E> comparator) {
    return adopt(comparator, Slots.NONE);
  }

  /** Takes over {@code elements}, which may be in any order. */
  static <E extends @Nullable Object> TreeSortedSet<E> adopt(
      @Nullable Comparator<? super E> comparator, @Nullable Object[] elements) {
    return new TreeSortedSet<>(Packing.<E>keys(comparator, elements));
  }

  static <E extends @Nullable Object> TreeSortedSet<E> copyOf(
      @Nullable Comparator<? super E> comparator, Iterable<? extends E> elements) {
    if (elements instanceof TreeSortedSet<?> set
        && !set.tree().hasValues()
        && Objects.equals(comparator, set.comparator())) {
      return cast(set); // Widening is sound: the comparator takes any E.
    }
    return adopt(comparator, Inputs.toArray(elements));
  }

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

  @Override
  SortedTree<E, @Nullable Object> tree() {
    return constructed(tree);
  }
}
