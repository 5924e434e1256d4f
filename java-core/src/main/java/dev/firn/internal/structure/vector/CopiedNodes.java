package dev.firn.internal.structure.vector;

import org.jspecify.annotations.Nullable;

/**
 * A builder's record of the nodes that it has copied, and so may overwrite. Nodes are bare arrays
 * with no room for a mark, so the record is a tree of the same shape. It is valid only while that
 * shape stands: drop it after any edit but {@link Vector#set}, and before the vector is shared.
 */
public final class CopiedNodes {
  /** Whether the builder has copied the node that this stands for. */
  private boolean held;

  /** The records of the node's children, by slot. At the top, those of the vector's three parts. */
  private @Nullable CopiedNodes @Nullable [] children;

  /** Starts a record with no node in it. */
  public CopiedNodes() {}

  /** Returns whether the node was the builder's already. If not, the caller must copy it now. */
  boolean take() {
    boolean before = held;
    held = true;
    return before;
  }

  CopiedNodes head() {
    return child(0);
  }

  CopiedNodes tree() {
    return child(1);
  }

  CopiedNodes tail() {
    return child(2);
  }

  CopiedNodes child(int slot) {
    if (children == null) {
      children = new CopiedNodes[VectorNodes.WIDTH];
    }
    CopiedNodes child = children[slot];
    if (child == null) {
      child = new CopiedNodes();
      children[slot] = child;
    }
    return child;
  }
}
