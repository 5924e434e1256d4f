package dev.firn.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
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
}
