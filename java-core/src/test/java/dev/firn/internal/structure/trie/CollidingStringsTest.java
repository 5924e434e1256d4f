package dev.firn.internal.structure.trie;

import static dev.firn.testing.Key.colliding;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.internal.Slots;
import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.collision.SecretHash;
import dev.firn.internal.structure.flat.FlatTable;
import dev.firn.internal.structure.flat.TableEditor;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Strings with one hash code are told apart by a second hash, and failing that by their order. */
class CollidingStringsTest {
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
      Table<Object, Integer> table = FlatTable.empty(true);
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

  /** Puts each key twice, and checks the table against a model. */
  private static Table<Object, Integer> filled(int expectedSize, List<Object> keys) {
    TableEditor<Object, Integer> editor = new TableEditor<>(expectedSize, true);
    Map<Object, Object> model = new LinkedHashMap<>();
    for (int i = 0; i < 2 * keys.size(); i++) {
      Object key = keys.get(i % keys.size());
      Object old = model.getOrDefault(key, Slots.ABSENT);
      assertEquals(old, editor.find(key));
      assertEquals(old, editor.put(key, i));
      model.put(key, i);
    }
    Table<Object, Integer> table = editor.build();
    TableInvariants.check(table);
    assertEquals(new ArrayList<>(model.entrySet()), Numbers.drain(table.entries()));
    assertFalse(table.contains(colliding(999_999, 20)));
    return table;
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 9, 17, 3000})
  void aTableMadeInBulkStaysFlat(int strings) {
    List<Object> keys = new ArrayList<>(List.of("plain", 7, new Key(0, HASH_CODE)));
    keys.add(null);
    IntStream.range(0, strings).forEach(id -> keys.add(colliding(id, 20)));
    for (int expectedSize : List.of(0, keys.size(), 2 * keys.size())) {
      Table<Object, Integer> table = filled(expectedSize, keys);
      assertTrue(TableInvariants.isFlat(table));
      TableInvariants.check(TableEditor.mapValues(table, (key, value) -> -value));
      TableInvariants.check(table.remove("plain"));
    }
  }

  @Test
  void otherKeysThatCrowdItLaterMakeItATrie() {
    List<Object> keys = new ArrayList<>();
    IntStream.range(0, 20).forEach(id -> keys.add(colliding(id, 20)));
    IntStream.range(0, 20).forEach(id -> keys.add(new Key(id, HASH_CODE)));
    assertFalse(TableInvariants.isFlat(filled(0, keys)));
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
    Object slot = ((TrieTable<?, ?>) editor.build().trie()).byKey.slots[0];
    assertEquals(32, ((Collisions) slot).rehashed.slots.length);
  }
}
