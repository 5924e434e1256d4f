package dev.firn.internal.structure.trie;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.internal.structure.Table;
import dev.firn.testing.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Positions that only billions of additions would reach. */
class PositionsTest {
  @ParameterizedTest
  @ValueSource(
      ints = {
        (1 << 15) - 40,
        (1 << 20) - 40,
        (1 << 25) - 40,
        (1 << 30) - 40,
        Integer.MAX_VALUE - 40
      })
  void orderSurvivesEveryGrowthOfTheTrieAndTheEndOfThePositions(int next) {
    int shift = (31 - Integer.numberOfLeadingZeros(next)) / 5 * 5;
    Table<Integer, Integer> table =
        new TrieTable<>(Node.EMPTY, Node.EMPTY, Node.EMPTY, shift, next, 0, true);
    List<Integer> model = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      table = table.put(i, -i);
      model.add(i);
      if (i % 3 == 2) {
        table = table.remove(model.remove(model.size() / 2));
      }
      TableInvariants.check(table);
      assertEquals(model, Numbers.drain(table.keys()));
      assertEquals(model.stream().map(key -> -key).toList(), Numbers.drain(table.values()));
    }
  }
}
