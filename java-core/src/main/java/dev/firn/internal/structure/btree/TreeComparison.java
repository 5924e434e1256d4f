package dev.firn.internal.structure.btree;

import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.Checks;
import dev.firn.internal.FixedEntry;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Difference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks two trees side by side, stepping over each node that both have. Versions that share history
 * cost what changed, and unrelated trees O(n). An instance is one side: the nodes still to be read.
 */
public final class TreeComparison {
  private record Pending(Object node, int height) {}

  private interface Visitor {
    /** Returns whether to go on. */
    boolean visit(@Nullable Object key, @Nullable Object oldValue, @Nullable Object newValue);
  }

  /** The nodes that are still to be read, next one on top. */
  private final Deque<Pending> pending = new ArrayDeque<>();

  private final SortedTree<?, ?> tree;

  /** The leaf that is being read. */
  private @Nullable Object[] leaf = Slots.NONE;

  /** Where the next key is in {@link #leaf}. */
  private int slot;

  private TreeComparison(SortedTree<?, ?> tree) {
    this.tree = tree;
    int height = 0;
    for (Object node = tree.root; node instanceof Branch branch; node = branch.children[0]) {
      height++;
    }
    if (tree.size() > 0) {
      pending.push(new Pending(tree.root, height));
    }
  }

  /** Whether the two trees store their keys in one order, so that they can be merged. */
  public static boolean isPossible(SortedTree<?, ?> one, SortedTree<?, ?> other) {
    return Objects.equals(one.order, other.order);
  }

  /**
   * Tests the entries of {@code tree} in its order until one fails, skipping the nodes that {@code
   * other} has too.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> boolean allUnshared(
      SortedTree<K, V> tree, SortedTree<?, ?> other, Predicate<Map.Entry<K, V>> test) {
    List<Map.Entry<K, V>> unshared = new ArrayList<>();
    walk(
        tree,
        other,
        (key, old, fresh) ->
            old == Slots.ABSENT || unshared.add(new FixedEntry<K, V>(cast(key), cast(old))));
    if (tree.descending) {
      Collections.reverse(unshared);
    }
    return unshared.stream().allMatch(test);
  }

  /**
   * Whether two trees that can be merged have the same keys and, if {@code withValues}, equal
   * values.
   */
  public static boolean sameEntries(
      SortedTree<?, ?> one, SortedTree<?, ?> other, boolean withValues) {
    return one.size() == other.size()
        && walk(
            one,
            other,
            (key, old, fresh) ->
                old != Slots.ABSENT
                    && fresh != Slots.ABSENT
                    && (!withValues || Objects.equals(old, fresh)));
  }

  /** Whether {@code tree} has each key of {@code other}, with which it can be merged. */
  public static boolean includes(SortedTree<?, ?> tree, SortedTree<?, ?> other) {
    return walk(tree, other, (key, old, fresh) -> old != Slots.ABSENT);
  }

  /** Reports every key that the trees do not share. */
  public static <K extends @Nullable Object> void diff(
      SortedTree<K, ?> older, SortedTree<K, ?> newer, Difference<K> difference) {
    walk(
        older,
        newer,
        (key, old, fresh) -> {
          difference.accept(cast(key), old, fresh);
          return true;
        });
  }

  /**
   * Merges for as long as it can. Even under one comparator, a key may come up that cannot be
   * compared with the other side's.
   */
  @CanIgnoreReturnValue
  private static boolean walk(SortedTree<?, ?> older, SortedTree<?, ?> newer, Visitor visitor) {
    TreeComparison one = new TreeComparison(older);
    TreeComparison other = new TreeComparison(newer);
    if (!isPossible(older, newer)) {
      return lookUpRest(one, other, visitor);
    }
    boolean going = true;
    while (going && (one.hasMore() || other.hasMore())) {
      int sign;
      if (one.hasMore() && other.hasMore()) {
        try {
          sign = one.key() == other.key() ? 0 : older.compare(one.key(), other.key());
        } catch (RuntimeException e) {
          Checks.rethrowUnlessRejected(e, one.key() == null ? null : other.key());
          return lookUpRest(one, other, visitor);
        }
      } else {
        sign = one.hasMore() ? -1 : 1;
      }
      TreeComparison ahead =
          sign < 0 || (sign == 0 && one.height() >= other.height()) ? one : other;
      if (ahead.height() < 0) {
        going =
            visitor.visit(
                ahead.key(),
                sign <= 0 ? one.take() : Slots.ABSENT,
                sign >= 0 ? other.take() : Slots.ABSENT);
      } else if (sign == 0
          && one.height() == other.height()
          && one.pending.element().node == other.pending.element().node) {
        one.pending.pop();
        other.pending.pop();
      } else {
        ahead.descend();
      }
    }
    return going;
  }

  /** Asks each side about each key that is left of the other. */
  private static boolean lookUpRest(TreeComparison one, TreeComparison other, Visitor visitor) {
    boolean going = true;
    while (going && one.reachEntry()) {
      Object key = one.key();
      going = visitor.visit(key, one.take(), other.tree.find(key, Slots.ABSENT));
    }
    while (going && other.reachEntry()) {
      Object key = other.key();
      Object value = other.take();
      going = one.tree.indexOf(key) >= 0 || visitor.visit(key, Slots.ABSENT, value);
    }
    return going;
  }

  /** Goes down to the next entry, and returns whether there is one. */
  private boolean reachEntry() {
    while (hasMore() && height() >= 0) {
      descend();
    }
    return hasMore();
  }

  private boolean hasMore() {
    return slot < leaf.length || !pending.isEmpty();
  }

  /** Returns the height of what comes next: -1 for an entry. */
  private int height() {
    return slot < leaf.length ? -1 : pending.element().height;
  }

  private @Nullable Object key() {
    return slot < leaf.length ? leaf[slot] : LeafLayout.first(pending.element().node);
  }

  /** Steps over the next entry, and returns its value. */
  private @Nullable Object take() {
    slot += 1 << tree.layout.wide;
    return leaf[slot - 1];
  }

  private void descend() {
    Pending next = pending.pop();
    if (next.node instanceof Branch branch) {
      for (int i = branch.children.length - 1; i >= 0; i--) {
        pending.push(new Pending(branch.children[i], next.height - 1));
      }
    } else {
      leaf = LeafLayout.leaf(next.node);
      slot = 0;
    }
  }
}
