package dev.firn;

import static dev.firn.testing.Threads.together;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.internal.hashed.Tables;
import dev.firn.internal.list.Vectors;
import dev.firn.internal.structure.trie.TableInvariants;
import dev.firn.internal.structure.vector.VectorInvariants;
import dev.firn.testing.Numbers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Races for the first update. Publication through a data race is tested with jcstress. */
class ThreadsTest {

  @Test
  void threadsThatMakeTheFirstUpdateTogetherEachGetTheirOwnResultFromOneSharedTree()
      throws Exception {
    List<Integer> numbers = Numbers.upTo(3000);
    for (int round = 0; round < 50; round++) {
      ImmutableList<Integer> list = ImmutableList.copyOf(numbers);
      ImmutableMap<Integer, Integer> map = ImmutableMap.copyOf(Numbers.toSelf(numbers));
      together(
          id -> {
            ImmutableList<Integer> newList = list.replacingAt(id, -1);
            ImmutableMap<Integer, Integer> newMap = map.toBuilder().append(id, -1).build();
            assertEquals(List.of(id, id), List.of(newList.indexOf(-1), newList.lastIndexOf(-1)));
            assertEquals(newList, List.copyOf(newMap.values()));
            assertEquals(numbers, list);
            assertEquals(numbers, List.copyOf(map.values()));
            assertTrue(VectorInvariants.newNodes(Vectors.of(list), Vectors.of(newList)) < 5);
            assertTrue(TableInvariants.newNodes(Tables.of(map), Tables.of(newMap)) < 10);
            return id;
          });
    }
  }
}
