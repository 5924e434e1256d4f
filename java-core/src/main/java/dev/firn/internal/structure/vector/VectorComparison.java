package dev.firn.internal.structure.vector;

import static dev.firn.internal.structure.vector.VectorNodes.BITS;
import static dev.firn.internal.structure.vector.VectorNodes.size;
import static dev.firn.internal.structure.vector.VectorNodes.slots;

import dev.firn.internal.Slots;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One side of a comparison of two vectors: the nodes that are still to be read, next one on top.
 */
final class VectorComparison {
  private record Pending(Object node, int shift) {}

  private final Deque<Pending> pending = new ArrayDeque<>();

  /** The leaf that is being read. */
  private @Nullable Object[] leaf = Slots.NONE;

  /** Where the next element is in {@link #leaf}. */
  private int slot;

  private VectorComparison(Vector<?> vector) {
    pending.push(new Pending(vector.tail, 0));
    pending.push(new Pending(vector.root, vector.shift));
    pending.push(new Pending(vector.head, 0));
  }

  /** Compares vectors of one size, skipping each node that both reach at the same index. */
  static boolean sameElements(Vector<?> left, Vector<?> right) {
    VectorComparison one = new VectorComparison(left);
    VectorComparison other = new VectorComparison(right);
    for (int remaining = left.size(); remaining > 0; ) {
      if (one.inLeaf() && other.inLeaf()) {
        if (!Objects.equals(one.leaf[one.slot++], other.leaf[other.slot++])) {
          return false;
        }
        remaining--;
      } else if (one.inLeaf() || other.inLeaf()) {
        (one.inLeaf() ? other : one).descend();
      } else if (one.top().node == other.top().node) {
        remaining -= size(one.top().node, one.top().shift);
        one.pending.pop();
        other.pending.pop();
      } else {
        (one.top().shift >= other.top().shift ? one : other).descend();
      }
    }
    return true;
  }

  private boolean inLeaf() {
    return slot < leaf.length;
  }

  private Pending top() {
    return pending.element();
  }

  private void descend() {
    Pending next = pending.pop();
    Object[] slots = slots(next.node);
    if (next.shift == 0) {
      leaf = slots;
      slot = 0;
      return;
    }
    for (int i = slots.length - 1; i >= 0; i--) {
      pending.push(new Pending(slots[i], next.shift - BITS));
    }
  }
}
