package dev.firn.internal.structure.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Who may overwrite a node. */
class EditTokenTest {
  private final EditToken token = new EditToken();
  private final Node node = Node.EMPTY.with(1, "first", token);

  @Test
  void aTokenEditsItsNodeInPlace() {
    assertSame(node, node.with(2, "second", token).with(2, "third", token).with(1, null, token));
    assertEquals(List.of("third"), List.of(node.slots));
  }

  @Test
  void everyoneElseCopiesIt() {
    assertNotSame(node, node.with(1, "other", null));
    assertNotSame(node, node.with(2, "other", new EditToken()));
    token.retire();
    assertNotSame(node, node.with(1, "other", token));
    assertEquals(List.of("first"), List.of(node.slots));
  }
}
