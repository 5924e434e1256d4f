package dev.firn.internal.structure.trie;

/** A builder's licence to overwrite the nodes that it made. It ends when they are shared. */
public final class EditToken {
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
