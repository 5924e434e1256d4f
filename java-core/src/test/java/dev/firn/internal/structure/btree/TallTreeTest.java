package dev.firn.internal.structure.btree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.testing.Numbers;
import dev.firn.testing.Steps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Trees of four levels, which the model tests are too small to reach. */
class TallTreeTest {
  /** A packed tree of three levels holds exactly this many. */
  private static final int FULL = 32 * 64 * 64;

  /** The keys are the even numbers below twice {@code size}. */
  private static SortedTree<Integer, Object> evens(int size) {
    return Packing.keys(null, IntStream.range(0, size).mapToObj(i -> 2 * i).toArray());
  }

  private static Integer before(SortedTree<Integer, Object> tree, int key) {
    Map.Entry<Integer, Object> entry = Ranges.before(tree, key, false);
    return entry == null ? null : entry.getKey();
  }

  @Test
  void neighboursAndRanksCrossEveryKindOfBoundary() {
    SortedTree<Integer, Object> tree = evens(2 * FULL + 1);
    for (int rank = 32; rank <= 2 * FULL; rank += 32) {
      int key = 2 * rank;
      assertEquals(
          List.of(key - 2, key - 2, key, key, rank, key),
          List.of(
              before(tree, key),
              before(tree, key - 1),
              before(tree.reversed(), key - 1),
              before(tree.reversed(), key - 2),
              tree.indexOf(key),
              tree.entryAt(rank).getKey()));
    }
  }

  @Test
  void theTreeGrowsALevelAndLosesItAgain() {
    SortedTree<Integer, Object> tree = evens(FULL);
    BitSet model = new BitSet();
    tree.keys().forEachRemaining(model::set);
    Random random = Steps.random(1);
    for (int key : random.ints(300, 0, 2 * FULL).toArray()) {
      tree = tree.put(key, null);
      model.set(key);
    }
    check(model, tree, 3);
    for (int key = 1000; key < 2 * FULL - 1000; key++) {
      tree = tree.remove(key);
    }
    model.clear(1000, 2 * FULL - 1000);
    check(model, tree, 1);
  }

  private static void check(BitSet model, SortedTree<Integer, Object> tree, int height) {
    TreeInvariants.check(tree);
    assertEquals(height, TreeInvariants.height(tree.root));
    List<Integer> keys = new ArrayList<>(model.stream().boxed().toList());
    assertEquals(keys, Numbers.drain(tree.keys()));
    Collections.reverse(keys);
    assertEquals(keys, Numbers.drain(tree.reversed().keys()));
  }
}
