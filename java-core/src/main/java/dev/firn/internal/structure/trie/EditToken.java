package dev.firn.internal.structure.trie;

/** Marks the nodes that one builder made, which it may overwrite until it shares them. */
public final class EditToken {
  /** Whether the nodes have been shared, so that nobody may overwrite them. */
  private boolean retired;

  public EditToken() {}

  /** Takes effect at once, even for an edit that is under way further up the stack. */
  public void retire() {
    retired = true;
  }

  boolean owns(Node node) {
    return node instanceof Node.Owned owned && owned.token == this && !retired;
  }
}
