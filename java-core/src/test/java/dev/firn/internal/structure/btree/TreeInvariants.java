package dev.firn.internal.structure.btree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Checks the invariants that {@link SortedTree} lists. */
public final class TreeInvariants {
  private TreeInvariants() {}

  public static void check(SortedTree<?, ?> tree) {
    if (tree.size() == 0) {
      assertEquals(0, LeafLayout.leaf(tree.root).length);
      return;
    }
    assertTrue(!(tree.root instanceof Branch root) || root.children.length > 1, "idle root");
    int height = height(tree.root);
    assertTrue(height == 0 || tree.size() > Math.pow(32, height - 1) / 2, "too tall");
    List<Object> keys = new ArrayList<>();
    walk(tree.layout, tree.root, height, true, true, keys);
    assertEquals(tree.size(), keys.size());
    for (int i = 1; i < keys.size(); i++) {
      assertTrue(tree.compare(keys.get(i - 1), keys.get(i)) < 0);
    }
  }

  /** Returns the nodes of {@code newer} that {@code older} lacks. */
  public static int newNodes(SortedTree<?, ?> older, SortedTree<?, ?> newer) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    collect(older.root, seen);
    int before = seen.size();
    collect(newer.root, seen);
    return seen.size() - before;
  }

  /**
   * Returns how many entries a diff reads, which is all that lie outside the nodes it steps over.
   */
  public static <K> int entriesMerged(SortedTree<K, ?> older, SortedTree<K, ?> newer) {
    int[] count = {0};
    TreeComparison.diff(older, newer, (key, old, fresh) -> count[0]++);
    return count[0];
  }

  private static void collect(Object node, Set<Object> seen) {
    if (seen.add(node) && node instanceof Branch branch) {
      Arrays.stream(branch.children).forEach(child -> collect(child, seen));
    }
  }

  static int height(Object node) {
    return node instanceof Branch branch ? 1 + height(branch.children[0]) : 0;
  }

  private static void walk(
      LeafLayout layout, Object node, int height, boolean left, boolean right, List<Object> keys) {
    int width = layout.width(node);
    int most = height == 0 ? 32 : 64;
    assertTrue(width <= most && width >= (left || right ? 1 : most / 2), "width");
    assertEquals(height > 0, node instanceof Branch);
    int start = keys.size();
    for (int i = 0; i < width; i++) {
      if (node instanceof Branch branch) {
        int first = keys.size();
        walk(layout, branch.children[i], height - 1, left && i == 0, right && i == width - 1, keys);
        assertEquals(width, branch.firsts.length);
        assertSame(keys.get(first), branch.firsts[i]);
        assertEquals(keys.size() - start, branch.ends(layout)[i]);
      } else {
        keys.add(LeafLayout.leaf(node)[i << layout.wide]);
      }
    }
    assertEquals(keys.size() - start, layout.size(node));
  }
}
