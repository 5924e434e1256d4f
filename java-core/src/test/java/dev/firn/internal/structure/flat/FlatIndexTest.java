package dev.firn.internal.structure.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.firn.internal.structure.Table;
import dev.firn.internal.structure.trie.TableInvariants;
import dev.firn.testing.Key;
import dev.firn.testing.Numbers;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bounds on a probe, past which a table must become a trie. */
class FlatIndexTest {
  private static boolean staysFlat(int collidingKeys) {
    TableEditor<Key, Object> editor = new TableEditor<>(0, false);
    IntStream.range(0, collidingKeys).forEach(id -> editor.put(new Key(id, 7), null));
    return TableInvariants.isFlat(editor.build());
  }

  @Test
  void eightKeysMayShareAHashCode() {
    assertEquals(List.of(true, false), List.of(staysFlat(8), staysFlat(9)));
    assertNotNull(FlatIndex.of(new int[8], 8, 20, 0));
    assertNull(FlatIndex.of(new int[9], 9, 20, 0));
  }

  /** Two neighbouring hashes can have a tag each in one index, and share one in a larger. */
  @Test
  void keysThatCrowdOnlyAGrownIndexMoveToATrie() {
    int unmix = BigInteger.valueOf(0x9E3779B9L).modInverse(BigInteger.ONE.shiftLeft(32)).intValue();
    for (int size : List.of(10, 11)) {
      Map<Key, Integer> model = new LinkedHashMap<>();
      for (int id = 0; id < size; id++) {
        model.put(new Key(id, id < 10 ? (11 + id % 2) * unmix : id), id);
      }
      TableEditor<Key, Integer> editor = new TableEditor<>(10, true);
      model.forEach(editor::put);
      Table<Key, Integer> table = editor.build();
      TableInvariants.check(table);
      assertEquals(size == 10, TableInvariants.isFlat(table));
      assertEquals(List.copyOf(model.entrySet()), Numbers.drain(table.entries()));
      model.forEach((key, value) -> assertEquals(value, table.entryOf(key).getValue()));
    }
  }

  private static int cells(int expectedSize, int size) throws ReflectiveOperationException {
    TableEditor<Integer, Object> editor = new TableEditor<>(expectedSize, false);
    IntStream.range(0, size).forEach(key -> editor.put(key, null));
    Table<Integer, Object> table = editor.build();
    TableInvariants.check(table);
    Field cells = FlatTable.class.getDeclaredField("cells");
    cells.setAccessible(true);
    return ((int[]) cells.get(table)).length;
  }

  @Test
  void anIndexIsKeptOnlyIfLittleOfItIsSpare() throws ReflectiveOperationException {
    assertEquals(
        List.of(1400, 1600, 1400), List.of(cells(700, 700), cells(800, 700), cells(801, 700)));
  }

  @Test
  void aKeyLiesWithinAThousandCellsOfItsHome() {
    // Cell 0 is the home of them all, and each has its own tag.
    int[] hashes = IntStream.range(0, 1025).map(i -> 4 * i).toArray();
    assertNotNull(FlatIndex.of(hashes, 1024, 2000, 0));
    assertNull(FlatIndex.of(hashes, 1025, 2000, 0));
  }
}
