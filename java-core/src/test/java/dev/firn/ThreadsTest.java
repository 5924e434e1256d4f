package dev.firn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.internal.hash.TableInvariants;
import dev.firn.internal.vector.VectorInvariants;
import dev.firn.testing.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A quick stress test. The jcstress profile tries far more interleavings. */
class ThreadsTest {
  private static final int THREADS = 4;

  /** Deliberately not volatile. */
  private Object racy;

  static <T> List<T> together(IntFunction<T> task) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<T> results = new ArrayList<>();
      List<Callable<T>> tasks =
          ImmutableList.fill(
              THREADS,
              id ->
                  () -> {
                    start.await();
                    return task.apply(id);
                  });
      for (Future<T> result : pool.invokeAll(tasks, 2, TimeUnit.MINUTES)) {
        results.add(result.get());
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void threadsThatMakeTheFirstUpdateTogetherEachGetTheirOwnResultFromOneSharedTree()
      throws Exception {
    List<Integer> numbers = Numbers.upTo(3000);
    for (int round = 0; round < 50; round++) {
      ImmutableList<Integer> list = ImmutableList.copyOf(numbers);
      ImmutableMap<Integer, Integer> map = ImmutableMap.copyOf(Numbers.toSelf(numbers));
      together(
          id -> {
            BaseList<Integer> newList = (BaseList<Integer>) list.replacingAt(id, -1);
            BaseMap<Integer, Integer> newMap =
                (BaseMap<Integer, Integer>) map.toBuilder().append(id, -1).build();
            assertEquals(List.of(id, id), List.of(newList.indexOf(-1), newList.lastIndexOf(-1)));
            assertEquals(newList, List.copyOf(newMap.values()));
            assertEquals(numbers, list);
            assertEquals(numbers, List.copyOf(map.values()));
            assertTrue(
                VectorInvariants.newNodes(((BaseList<Integer>) list).vector(), newList.vector())
                    < 5);
            assertTrue(
                TableInvariants.newNodes(((BaseMap<?, ?>) map).table(), newMap.table()) < 10);
            return id;
          });
    }
  }

  @Test
  void aValuePublishedThroughADataRaceIsSeenWhole() throws Exception {
    List<Integer> numbers = Numbers.upTo(70);
    List<Supplier<Collection<Integer>>> makers = new ArrayList<>();
    Ways.<Integer>lists().forEach(way -> makers.add(() -> way.make(numbers)));
    Ways.<Integer>sets().forEach(way -> makers.add(() -> way.make(numbers)));
    Ways.<Integer>sortedSets(null).forEach(way -> makers.add(() -> way.make(numbers)));
    makers.add(() -> ReadOnlyList.lazy(() -> numbers));
    together(
        id -> {
          for (int i = 0; i < 2000; i++) {
            racy = makers.get((i + id) % makers.size()).get();
            Collection<?> seen = (Collection<?>) racy;
            assertEquals(numbers, Numbers.drain(seen.iterator()));
            assertTrue(seen.contains(69));
          }
          return id;
        });
  }
}
