package dev.firn.internal.array;

import static dev.firn.testing.Failures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableLongArray;
import dev.firn.testing.Allocation;
import dev.firn.testing.Steps;
import dev.firn.testing.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Each array, beside the list of its boxes. */
class ArrayModelTest {
  @Test
  void buildersAndSlicesMatchTheirLists() throws Exception {
    Random random = Steps.random(1);
    for (int run = Steps.share(2); run > 0; run--) {
      ImmutableIntArray.Builder ints = ImmutableIntArray.builder(random.nextInt(20));
      ImmutableLongArray.Builder longs = ImmutableLongArray.builder(random.nextInt(20));
      ImmutableDoubleArray.Builder doubles = ImmutableDoubleArray.builder();
      List<Long> model = new ArrayList<>();
      List<List<?>> built = new ArrayList<>();
      List<List<?>> expected = new ArrayList<>();
      for (int step = random.nextInt(12); step > 0; step--) {
        long[] more = random.longs(random.nextInt(3) == 0 ? random.nextInt(40) : 1).toArray();
        if (more.length == 1) {
          ints.append((int) more[0]);
          longs.append(more[0]);
          doubles.append((double) more[0]);
        } else {
          ints.appendAll(Arrays.stream(more).mapToInt(each -> (int) each).toArray());
          longs.appendAll(more);
          doubles.appendAll(Arrays.stream(more).asDoubleStream().toArray());
        }
        Arrays.stream(more).forEach(model::add);
        int to = Steps.edgy(random, model.size());
        int from = Steps.edgy(random, to);
        ImmutableList<Long> part = ImmutableList.copyOf(model.subList(from, to));
        built.addAll(
            List.of(
                ints.build().slice(from, to).asList(),
                longs.build().slice(from, to).asList(),
                doubles.build().slice(from, to).asList()));
        expected.addAll(List.of(part.map(Long::intValue), part, part.map(Long::doubleValue)));
      }
      assertEquals(expected, built);
      assertEquals(model.isEmpty(), ints.build().isEmpty());
      assertEquals(model.isEmpty(), longs.build().isEmpty());
      assertEquals(model.isEmpty(), doubles.build().isEmpty());
      assertEquals(model, Streams.copy(longs.build()).stream().boxed().toList());
      assertEquals(ints.build(), Streams.copy(ints.build()));
      assertEquals(doubles.build(), Streams.copy(doubles.build()));
    }
  }

  @Test
  void equalityHashAndTextAreThoseOfTheLists() {
    IdentityHashMap<Object, List<?>> lists = new IdentityHashMap<>();
    for (int copy = 0; copy < 2; copy++) {
      for (List<Double> list :
          List.of(
              List.of(0.0),
              List.of(-0.0),
              List.of(Double.NaN),
              List.of(1.0, 2.0),
              List.of(2.0, 1.0))) {
        ImmutableList<Double> doubles = ImmutableList.copyOf(list);
        lists.put(ImmutableDoubleArray.copyOf(list), list);
        lists.put(
            doubles.map(Double::intValue).collect(ImmutableIntArray.collector()),
            doubles.map(Double::intValue));
        lists.put(
            ImmutableLongArray.copyOf(list.stream().mapToLong(Double::longValue)),
            doubles.map(Double::longValue));
      }
    }
    lists.forEach(
        (array, list) -> {
          assertEquals(list.hashCode(), array.hashCode());
          assertEquals(list.toString(), array.toString());
          assertNotEquals(array, list);
          lists.forEach(
              (other, itsList) -> assertEquals(list.equals(itsList), array.equals(other)));
        });
  }

  @Test
  void noArrayIsSharedWithACaller() {
    int[] ints = {1, 2};
    long[] longs = {1, 2};
    double[] doubles = {1, 2};
    List<Object> values =
        List.of(
            ImmutableIntArray.of(ints),
            ImmutableIntArray.copyOf(ints),
            ImmutableIntArray.builder().appendAll(ints).build(),
            ImmutableLongArray.of(longs),
            ImmutableLongArray.copyOf(longs),
            ImmutableDoubleArray.of(doubles),
            ImmutableDoubleArray.copyOf(doubles));
    String before = values.toString();
    ints[0] = 9;
    longs[0] = 9;
    doubles[0] = 9;
    ((ImmutableIntArray) values.get(0)).toArray()[0] = 9;
    ((ImmutableLongArray) values.get(3)).toArray()[0] = 9;
    ((ImmutableDoubleArray) values.get(5)).toArray()[0] = 9;
    assertEquals(before, values.toString());
  }

  @Test
  void badInputIsNamed() {
    for (int index : new int[] {-1, 2}) {
      List<Executable> reads =
          List.of(
              () -> ImmutableIntArray.of(1, 2).get(index),
                  () -> ImmutableLongArray.of(1, 2).get(index),
              () -> ImmutableDoubleArray.of(1, 2).get(index),
                  () -> ImmutableIntArray.of(1, 2).asList().get(index));
      reads.forEach(
          read ->
              assertFails(
                  IndexOutOfBoundsException.class,
                  read,
                  "Index " + index + " out of bounds for length 2"));
    }
    assertFails(
        IndexOutOfBoundsException.class,
        () -> ImmutableIntArray.of(1, 2).slice(1, 3),
        "[1, 3) out of bounds for length 2");
    assertFails(
        IndexOutOfBoundsException.class, () -> ImmutableLongArray.of(1, 2).slice(2, 1), "[2, 1)");
    assertFails(
        NullPointerException.class,
        () -> ImmutableIntArray.copyOf(Arrays.asList(1, null)),
        "element");
    assertFails(IllegalArgumentException.class, () -> ImmutableDoubleArray.builder(-1), "-1");
  }

  @Test
  void theListIsFreeAndHasTheUpdates() {
    ImmutableIntArray array = ImmutableIntArray.copyOf(IntStream.range(0, 100_000));
    assertTrue(Allocation.ofRepeating(array::asList) < 200);
    ImmutableList<Integer> list = array.asList();
    assertTrue(Allocation.ofRepeating(() -> list.adding(1).removingAt(7)) < 20_000);
    assertEquals(ImmutableList.fill(100_001, i -> i), list.adding(100_000));
    assertEquals(99_999, list.indexOf(99_999));
  }
}
