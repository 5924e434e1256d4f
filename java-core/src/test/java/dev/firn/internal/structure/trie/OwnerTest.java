package dev.firn.internal.structure.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Who may overwrite a node. */
class OwnerTest {
  private final Owner owner = new Owner();
  private final Node node = Node.EMPTY.with(1, "first", owner);

  @Test
  void anOwnerEditsItsNodeInPlace() {
    assertSame(node, node.with(2, "second", owner).with(2, "third", owner).with(1, null, owner));
    assertEquals(List.of("third"), List.of(node.slots));
  }

  @Test
  void everyoneElseCopiesIt() {
    assertNotSame(node, node.with(1, "other", null));
    assertNotSame(node, node.with(2, "other", new Owner()));
    owner.retire();
    assertNotSame(node, node.with(1, "other", owner));
    assertEquals(List.of("first"), List.of(node.slots));
  }
}
