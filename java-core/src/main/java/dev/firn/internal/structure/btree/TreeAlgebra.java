package dev.firn.internal.structure.btree;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds or removes many keys at once. With nothing to change, each returns the tree it was given.
 */
public final class TreeAlgebra {
  private TreeAlgebra() {}

  /**
   * Adds the smaller of two trees with one comparator to the larger. Where both have a key, the
   * instance is that of {@code tree}, and the value that of {@code more} if {@code withValues}.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> union(
      SortedTree<K, V> tree, SortedTree<K, V> more, boolean withValues) {
    boolean intoMore = tree.size() < more.size();
    SortedTree<K, V> result = intoMore ? more : tree;
    for (Iterator<Map.Entry<K, V>> entries = (intoMore ? tree : more).entries();
        entries.hasNext(); ) {
      Map.Entry<K, V> entry = entries.next();
      long found = result.search(entry.getKey());
      if (found >= 0 && intoMore) {
        result = result.withKeyOn(found, entry.getKey());
      } else if (found < 0 || withValues) {
        result = result.putOn(found, entry.getKey(), entry.getValue());
      }
    }
    return result;
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> without(
      SortedTree<K, V> tree, Iterable<?> keys) {
    SortedTree<K, V> result = tree;
    for (Object key : keys) {
      result = result.remove(key);
    }
    return result;
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> within(
      SortedTree<K, V> tree, Iterable<?> keys) {
    IntStream.Builder ranks = IntStream.builder();
    for (Object key : keys) {
      ranks.add(tree.indexOf(key));
    }
    int[] kept = ranks.build().filter(rank -> rank >= 0).sorted().distinct().toArray();
    if (!areFew(tree.size() - kept.length, tree)) {
      return repacked(
          tree, Arrays.stream(kept).mapToObj(tree::entryAt).collect(Collectors.toList()));
    }
    BitSet toRemove = new BitSet();
    toRemove.set(0, tree.size());
    Arrays.stream(kept).forEach(toRemove::clear);
    return withoutRanks(tree, toRemove);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      SortedTree<K, V> withoutMatches(SortedTree<K, V> tree, Predicate<? super K> predicate) {
    BitSet toRemove = new BitSet();
    List<Map.Entry<K, V>> kept = new ArrayList<>();
    Iterator<Map.Entry<K, V>> entries = tree.entries();
    for (int rank = 0; entries.hasNext(); rank++) {
      Map.Entry<K, V> entry = entries.next();
      if (predicate.test(entry.getKey())) {
        toRemove.set(rank);
      } else {
        kept.add(entry);
      }
    }
    return areFew(toRemove.cardinality(), tree)
        ? withoutRanks(tree, toRemove)
        : repacked(tree, kept);
  }

  /** A few removals keep the structure shared; after many, a new tree is quicker and smaller. */
  private static boolean areFew(int removals, SortedTree<?, ?> tree) {
    return removals <= tree.size() / LeafLayout.LEAF_WIDTH;
  }

  private static <K extends @Nullable Object, V extends @Nullable Object>
      SortedTree<K, V> withoutRanks(SortedTree<K, V> tree, BitSet toRemove) {
    SortedTree<K, V> result = tree;
    for (int rank = toRemove.length() - 1; rank >= 0; rank = toRemove.previousSetBit(rank - 1)) {
      result = result.removeOn(result.pathTo(rank));
    }
    return result;
  }

  /**
   * Returns the entries whose keys {@code other} lacks. It reads only what the two, which can be
   * merged, do not share.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      SortedTree<K, V> difference(SortedTree<K, V> tree, SortedTree<K, ?> other) {
    List<Map.Entry<K, V>> kept = new ArrayList<>();
    TreeComparison.diff(
        tree,
        other,
        (key, old, fresh) -> {
          if (fresh == Slots.ABSENT) {
            kept.add(new FixedEntry<K, V>(key, cast(old)));
          }
        });
    if (tree.descending) {
      Collections.reverse(kept);
    }
    return kept.size() == tree.size() ? tree : repacked(tree, kept);
  }

  /** Returns a tree like {@code tree}, of some of its entries, given in its order. */
  private static <K extends @Nullable Object, V extends @Nullable Object> SortedTree<K, V> repacked(
      SortedTree<K, V> tree, List<? extends Map.Entry<K, V>> entries) {
    int wide = tree.layout.wide;
    @Nullable Object[] slots = new Object[entries.size() << wide];
    for (int i = 0; i < entries.size(); i++) {
      slots[(i << wide) + wide] = entries.get(i).getValue();
      slots[i << wide] =
          entries.get(i).getKey(); // Last, because without values the two slots are one.
    }
    return tree.withRising(slots, entries.size());
  }
}
