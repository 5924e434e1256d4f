package dev.firn.internal.structure.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.internal.FixedEntry;
import dev.firn.internal.structure.Table;
import dev.firn.testing.Key;
import dev.firn.testing.Steps;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tries that are made at once are, node for node, those that single additions give. */
class BulkTriesTest {
  private static Object shape(Object part) {
    if (part instanceof TrieTable<?, ?> trie) {
      return List.of(
          trie.shift, trie.next, shape(trie.byKey), shape(trie.byPosition), shape(trie.tail));
    }
    if (part instanceof Node node) {
      return List.of(node.bitmap, Arrays.stream(node.slots).map(BulkTriesTest::shape).toList());
    }
    return part instanceof Collisions collisions
        ? List.of(collisions.hash, collisions.size, shape(collisions.rehashed))
        : List.of(part, ((FixedEntry<?, ?>) part).position());
  }

  /** Most are plain. Some share a whole hash, and some part only at its last bits. */
  private static Object key(int id, Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> Key.colliding(id, 16);
      case 1 -> new Key.Ordered(id, random.nextInt(20) * 0x1234567);
      case 2 -> new Key.Ordered(id, random.nextInt(4) * 0x40004000);
      default -> new Key(id, random.nextInt());
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 32, 33, 64, 65, 1024, 1025, 1056, 1057, 32_768, 32_769})
  void bothWaysGiveOneShape(int size) {
    Random random = Steps.random(size);
    Object[] keys = IntStream.range(0, size).mapToObj(id -> key(id, random)).toArray();
    Table<Object, Object> grown =
        new TrieTable<>(Node.EMPTY, Node.EMPTY, Node.EMPTY, 5, 0, 0, false);
    for (Object key : keys) {
      grown = grown.add(key);
    }
    TrieTable<Object, Object> bulk =
        TrieTable.of(size, at -> new FixedEntry<>(keys[at], null, at), false);
    assertEquals(shape(grown), shape(bulk));
    TableInvariants.check(bulk);
    assertEquals(shape(grown.add("more")), shape(bulk.add("more")));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5000})
  void eachKeyIsHashedOnce(int size) {
    Random random = Steps.random(size);
    Object[] keys =
        IntStream.range(0, size).mapToObj(id -> new Key(id, random.nextInt())).toArray();
    assertEquals(
        size,
        Key.callsIn(() -> TrieTable.of(size, at -> new FixedEntry<>(keys[at], null, at), false)));
  }
}
