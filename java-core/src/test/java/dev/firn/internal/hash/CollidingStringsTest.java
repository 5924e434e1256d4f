package dev.firn.internal.hash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.internal.Slots;
import dev.firn.testing.Key;
import dev.firn.testing.Numbers;
import dev.firn.testing.Steps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Strings with one hash code are told apart by a second hash, and failing that by their order. */
class CollidingStringsTest {
  private static String colliding(int id, int bits) {
    return Integer.toBinaryString(1 << bits | id).replace("0", "Aa").replace("1", "BB");
  }

  private static final int HASH_CODE = colliding(0, 20).hashCode();

  /** Among a million strings, about a hundred pairs share any 32-bit hash. */
  private static List<Object> twoThatCollideTwice() {
    Map<Integer, String> seen = new HashMap<>();
    for (int id = 0; ; id++) {
      String text = colliding(id, 20);
      String twin = seen.put(SecretHash.of(text), text);
      if (twin != null) {
        return List.of(twin, text);
      }
    }
  }

  @Test
  void everyVersionMatchesItsModel() {
    List<Object> keys = new ArrayList<>(twoThatCollideTwice());
    keys.addAll(List.of(colliding(0, 20), new Key(0, HASH_CODE), new Key.Ordered(1, HASH_CODE)));
    IntStream.range(1, 100).forEach(id -> keys.add(colliding(id, 20)));
    Random random = Steps.random(1);
    for (int distinct : List.of(2, 3, 5, keys.size())) {
      Table<Object, Integer> table = Table.empty(true);
      Map<Object, Integer> model = new LinkedHashMap<>();
      for (int round = 0; round < 150; round++) {
        List<Map.Entry<Object, Integer>> before = Numbers.drain(table.entries());
        TableEditor<Object, Integer> editor = new TableEditor<>(table);
        for (int edits = random.nextInt(6); edits >= 0; edits--) {
          Object key = keys.get(random.nextInt(distinct));
          boolean put = random.nextBoolean();
          Object old = put ? model.put(key, round) : model.remove(key);
          assertEquals(
              old == null ? Slots.ABSENT : old, put ? editor.put(key, round) : editor.remove(key));
        }
        TableInvariants.check(table);
        assertEquals(before, Numbers.drain(table.entries()));
        table = editor.build();
        assertEquals(new ArrayList<>(model.entrySet()), Numbers.drain(table.entries()));
        table = table.trie();
      }
    }
  }

  @Test
  void theSecondHashReadsEveryCharacter() {
    for (int length = 1; length < 12; length++) {
      Set<Integer> hashes = new HashSet<>();
      for (int at = 0; at < length; at++) {
        for (char changed = 'b'; changed < 'b' + 20; changed++) {
          hashes.add(SecretHash.of("a".repeat(at) + changed + "a".repeat(length - at - 1)));
        }
      }
      assertTrue(hashes.size() > 20 * length - 3, "distinct hashes at length " + length);
    }
  }

  @Test
  void manyStringsSpreadOverTheSecondTrie() {
    TableEditor<String, Object> editor = new TableEditor<>(0, false);
    IntStream.range(0, 2000).forEach(id -> editor.put(colliding(id, 11), null));
    Object slot = editor.build().trie().byKey.slots[0];
    assertEquals(32, ((Collisions) slot).strings.slots.length);
  }
}
