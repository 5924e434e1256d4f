package dev.firn.testing;

import dev.firn.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/** Races threads against each other. */
public final class Threads {
  public static final int THREADS = 4;

  private Threads() {}

  public static <T> List<T> together(IntFunction<T> task) throws Exception {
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
}
