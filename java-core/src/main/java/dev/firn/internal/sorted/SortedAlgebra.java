package dev.firn.internal.sorted;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Slots;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.common.Membership;
import dev.firn.internal.structure.btree.SortedTree;
import dev.firn.internal.structure.btree.TreeAlgebra;
import dev.firn.internal.structure.btree.TreeComparison;
import dev.firn.internal.structure.btree.TreeEditor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Adds or removes many keys, by the cheapest route that suits the argument. */
final class SortedAlgebra {
  private SortedAlgebra() {}

  /**
   * Returns the tree of a Firn set or map that is best read side by side with {@code tree}, which
   * skips what the two share; or null. Of two sizes far apart, walking the smaller is cheaper.
   */
  static <K extends @Nullable Object> @Nullable SortedTree<K, ?> peerOf(
      SortedTree<K, ?> tree, Object other) {
    SortedTree<?, ?> peer =
        other instanceof BaseSortedSet<?> set
            ? set.tree()
            : other instanceof BaseSortedMap<?, ?> map ? map.tree() : null;
    boolean alike =
        peer != null
            && peer.size() > tree.size() / 2
            && tree.size() > peer.size() / 2
            && TreeComparison.isPossible(tree, peer);
    return alike ? Slots.<SortedTree<K, ?>>cast(peer) : null;
  }

  /** Adds what a peer has. Without {@code withValues}, a key that is present keeps its value. */
  static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> withPeer(
      SortedTree<K, V> tree, SortedTree<K, ?> peer, boolean withValues) {
    TreeEditor<K, V> editor = new TreeEditor<>(tree, 0, withValues);
    TreeComparison.diff(
        tree,
        peer,
        (key, old, fresh) -> {
          if (fresh != Slots.ABSENT && (old == Slots.ABSENT || (withValues && fresh != old))) {
            editor.put(key, cast(withValues ? fresh : null));
          }
        });
    return editor.build();
  }

  static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> without(
      SortedTree<K, V> tree, Iterable<?> keys) {
    SortedTree<K, ?> peer = peerOf(tree, keys);
    if (peer != null) {
      return TreeAlgebra.difference(tree, peer);
    }
    return keys instanceof SortedSet<?> set && isCheaperToAsk(set, tree)
        ? TreeAlgebra.withoutMatches(tree, key -> Membership.contains(set, key))
        : TreeAlgebra.without(tree, withClaimed(tree, keys));
  }

  static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> within(
      SortedTree<K, V> tree, Iterable<?> keys) {
    SortedTree<K, ?> peer = peerOf(tree, keys);
    if (peer != null) {
      SortedTree<K, V> toRemove = TreeAlgebra.difference(tree, peer);
      return toRemove.size() <= tree.size() / 32
          ? TreeAlgebra.without(tree, Inputs.<K>once(toRemove.keys()))
          : TreeAlgebra.difference(tree, toRemove);
    }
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
