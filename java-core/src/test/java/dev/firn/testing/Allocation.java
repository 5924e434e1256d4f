package dev.firn.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Counts the bytes that this thread allocates. Unlike a time, the count does not depend on the
 * machine's load.
 */
public final class Allocation {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Allocation() {}

  /** Returns the bytes of a second run, so that what is paid only once does not count. */
  public static long ofRepeating(Supplier<?> action) {
    Object first = action.get();
    long before = THREADS.getCurrentThreadAllocatedBytes();
    Object second = action.get();
    long bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
    return first == null || second == null ? Long.MAX_VALUE : bytes;
  }

  public static long of(Runnable action) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    action.run();
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  /** Takes the part afresh for each call, which must return something within a few kilobytes. */
  @SafeVarargs
  public static <T> void assertCheap(Supplier<T> part, Function<T, Object>... calls) {
    for (int i = 0; i < calls.length; i++) {
      Function<T, Object> call = calls[i];
      long bytes = ofRepeating(() -> call.apply(part.get()));
      assertTrue(bytes < 40_000, "call " + i + " took " + bytes + " bytes");
    }
  }
}
