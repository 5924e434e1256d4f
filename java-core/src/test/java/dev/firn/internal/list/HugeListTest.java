package dev.firn.internal.list;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.firn.ImmutableList;
import dev.firn.internal.structure.vector.VectorInvariants;
import dev.firn.testing.Steps;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Lists of up to two billion elements, which sharing makes cheap. The model is a function of the
 * index.
 */
class HugeListTest {
  private record Huge(ImmutableList<Integer> list, int size, IntUnaryOperator model) {
    static Huge of(int size, int first) {
      return new Huge(ImmutableList.fill(size, i -> first + i), size, i -> first + i);
    }

    Huge plus(Huge right) {
      return new Huge(
          list.addingAll(right.list),
          size + right.size,
          i -> i < size ? model.applyAsInt(i) : right.model.applyAsInt(i - size));
    }

    Huge slice(int from, int to) {
      return new Huge(list.subList(from, to), to - from, i -> model.applyAsInt(from + i));
    }

    Huge inserting(int at) {
      return new Huge(
          list.addingAt(at, -1),
          size + 1,
          i -> i == at ? -1 : model.applyAsInt(i < at ? i : i - 1));
    }

    Huge removing(int at) {
      return new Huge(list.removingAt(at), size - 1, i -> model.applyAsInt(i < at ? i : i + 1));
    }

    Huge replacing(int at) {
      return new Huge(list.replacingAt(at, -2), size, i -> i == at ? -2 : model.applyAsInt(i));
    }

    Huge checked(Random random, int near) {
      assertEquals(size, list.size());
      VectorInvariants.check(((BaseList<Integer>) list).vector());
      for (int i = 0; i < 80 && size > 0; i++) {
        int index =
            i < 40
                ? Steps.edgy(random, size - 1)
                : (int) Math.max(0, Math.min(size - 1, near - 60L + i));
        assertEquals(model.applyAsInt(index), list.get(index));
      }
      return this;
    }
  }

  private static Huge doubled(Huge huge, Random random) {
    while (huge.size <= Integer.MAX_VALUE / 2) {
      huge = huge.plus(huge).checked(random, huge.size);
    }
    return huge;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 33, 129, 1024, 1057, 1885})
  void deepTreesMatchTheirModel(int seed) {
    Random random = Steps.random(seed);
    Huge whole = doubled(Huge.of(seed, 0), random);
    for (int round = Math.max(1, Steps.share(1) / 20); round > 0; round--) {
      Huge huge = whole;
      for (int step = 0; step < 20 && huge.size > 1; step++) {
        int at = Steps.edgy(random, huge.size - 1);
        int room = Math.min(whole.size, Integer.MAX_VALUE - 100 - huge.size);
        int length = room <= 0 ? 0 : random.nextInt(room) >> random.nextInt(30);
        int from = random.nextInt(whole.size - length);
        huge =
            (switch (random.nextInt(7)) {
                  case 0 -> huge.slice(at / 2, Math.max(at, huge.size - at));
                  case 1 -> huge.inserting(at);
                  case 2 -> huge.removing(at);
                  case 3 -> huge.replacing(at);
                  case 4 -> whole.slice(from, from + length).plus(huge);
                  default -> huge.plus(whole.slice(from, from + length));
                })
                .checked(random, at);
      }
    }
  }

  @Test
  void aSparseTreeMayNeedMoreLevelsThanAnIndexHasDigits() {
    Random random = Steps.random(0);
    ImmutableList<Integer> sparse = ImmutableList.of();
    for (int i = 39_999; i >= 0; i--) {
      sparse = sparse.addingFirst(i);
    }
    Huge huge = doubled(new Huge(sparse, 40_000, i -> i), random);
    for (int i = 0; i < 40; i++) {
      huge = huge.inserting(huge.size).checked(random, huge.size);
    }
    assertEquals(
        0,
        huge.slice(huge.size / 2 - 3, huge.size / 2 + 3)
            .checked(random, 0)
            .list
            .indexOf(huge.list.get(huge.size / 2 - 3)));
  }

  @Test
  void aSizeBeyondTheMaximumIsRefusedAtOnce() {
    ImmutableList<Integer> half = doubled(Huge.of(1, 0), Steps.random(0)).list;
    ImmutableList<Integer> full = half.addingAll(half.subList(1, half.size()));
    assertEquals(Integer.MAX_VALUE, full.size());
    ImmutableList.Builder<Integer> builder = full.removingAt(5).toBuilder().append(7);
    List<Executable> oneMore =
        List.of(
            () -> assertNull(half.addingAll(half)),
            () -> assertNull(half.addingAllAt(3, half)),
            () -> assertNull(half.reversed().addingAll(half)),
            () -> assertNull(full.adding(1)),
            () -> assertNull(full.addingFirst(1)),
            () -> assertNull(full.addingAll(List.of(1))),
            () -> ImmutableList.builder().appendAll(half).appendAll(half),
            () -> builder.add(1),
            () -> builder.add(0, 1),
            () -> builder.addAll(List.of(1)));
    for (Executable attempt : oneMore) {
      assertEquals(
          "Size 2147483648 exceeds the maximum, 2147483647",
          assertThrows(IllegalArgumentException.class, attempt).getMessage());
    }
    assertEquals(7, builder.build().get(Integer.MAX_VALUE - 1));
  }
}
