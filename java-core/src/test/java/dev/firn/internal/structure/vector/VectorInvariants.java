package dev.firn.internal.structure.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Checks the invariants that {@link Vector} lists. A node that occurs many times is checked once.
 */
public final class VectorInvariants {
  private final IdentityHashMap<Object, Long> inner = new IdentityHashMap<>();

  private VectorInvariants() {}

  public static void check(Vector<?> vector) {
    assertTrue(vector.head.length <= 48, "head");
    assertTrue(vector.tail.length <= 48 && (vector.tail.length > 0 || vector.size() == 0), "tail");
    if (vector.treeSize == 0) {
      assertEquals(0, vector.shift + VectorNodes.width(vector.root));
      return;
    }
    assertTrue(vector.shift == 0 || VectorNodes.width(vector.root) > 1, "idle root");
    assertTrue(
        vector.shift == 0 || vector.treeSize > 1L << (3 * (vector.shift / 5 - 1)), "too tall");
    assertEquals(
        vector.treeSize, new VectorInvariants().size(vector.root, vector.shift, true, true));
  }

  /** Returns the nodes of {@code newer} that {@code older} lacks. */
  public static int newNodes(Vector<?> older, Vector<?> newer) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    collect(older.root, older.shift, seen);
    int before = seen.size();
    collect(newer.root, newer.shift, seen);
    return seen.size() - before;
  }

  public static boolean haveOneTree(Vector<?> one, Vector<?> other) {
    return one.root == other.root;
  }

  public static boolean isDense(Vector<?> vector) {
    return !(vector.root instanceof RelaxedBranch);
  }

  private static void collect(Object node, int shift, Set<Object> seen) {
    if (seen.add(node) && shift > 0) {
      for (Object child : VectorNodes.slots(node)) {
        collect(child, shift - 5, seen);
      }
    }
  }

  private long size(Object node, int shift, boolean left, boolean right) {
    if (inner.containsKey(node)) {
      return inner.get(node);
    }
    Object[] slots = VectorNodes.slots(node);
    assertEquals(Object[].class, slots.getClass());
    assertTrue(slots.length <= (shift == 0 ? 48 : 32) && slots.length >= 1, "width");
    if (shift == 0) {
      assertFalse(node instanceof RelaxedBranch);
      return slots.length;
    }
    long total = 0;
    boolean dense = shift <= 30;
    for (int i = 0; i < slots.length; i++) {
      boolean last = i == slots.length - 1;
      long size = size(slots[i], shift - 5, left && i == 0, right && last);
      boolean pairOnEdge = (left && i == 1) || (right && last);
      assertTrue(
          i == 0
              || pairOnEdge
              || VectorNodes.width(slots[i - 1]) >= 16
              || VectorNodes.width(slots[i]) >= 16,
          "two narrow siblings");
      dense &=
          !(slots[i] instanceof RelaxedBranch)
              && size <= 1L << shift
              && (last || size == 1L << shift);
      total += size;
      if (node instanceof RelaxedBranch relaxed) {
        assertEquals(slots.length, relaxed.ends.length);
        assertEquals(total, relaxed.ends[i]);
      }
    }
    assertEquals(dense, !(node instanceof RelaxedBranch), "dense if and only if it can be");
    if (!left && !right) {
      inner.put(node, total);
    }
    return total;
  }
}
