package dev.firn.testing;

import java.util.function.IntSupplier;

/** A key with a chosen hash code, which counts the calls made on all keys of this thread. */
public class Key {
  private static final ThreadLocal<long[]> CALLS = ThreadLocal.withInitial(() -> new long[1]);

  public final int id;
  private final int hash;

  public Key(int id, int hash) {
    this.id = id;
    this.hash = hash;
  }

  /**
   * Returns how many {@code equals}, {@code hashCode} and {@code compareTo} calls the action makes.
   */
  public static long callsIn(Runnable action) {
    long before = CALLS.get()[0];
    action.run();
    return CALLS.get()[0] - before;
  }

  /** Returns one of {@code 1 << bits} strings that share a hash code. */
  public static String colliding(int id, int bits) {
    return Integer.toBinaryString(1 << bits | id).replace("0", "Aa").replace("1", "BB");
  }

  @Override
  public final boolean equals(Object other) {
    CALLS.get()[0]++;
    return other instanceof Key key && id == key.id;
  }

  @Override
  public final int hashCode() {
    CALLS.get()[0]++;
    return hash;
  }

  @Override
  public String toString() {
    return "k" + id;
  }

  /** A comparable key. It equals a plain key of the same id. */
  public static class Ordered extends Key implements Comparable<Ordered> {
    public Ordered(int id, int hash) {
      super(id, hash);
    }

    @Override
    public int compareTo(Ordered other) {
      CALLS.get()[0]++;
      return Integer.compare(id, other.id);
    }
  }

  /** A key that ties with its unequal neighbours. */
  public static final class Coarse extends Key implements Comparable<Coarse> {
    public Coarse(int id, int hash) {
      super(id, hash);
    }

    @Override
    public int compareTo(Coarse other) {
      return Integer.compare(id / 4, other.id / 4);
    }
  }

  /** A key whose order is no guide to its equality: a job, equal by id and ordered by priority. */
  public static final class Job extends Key implements Comparable<Job> {
    private final IntSupplier priority;

    public Job(int id, int hash, IntSupplier priority) {
      super(id, hash);
      this.priority = priority;
    }

    @Override
    public int compareTo(Job other) {
      return Integer.compare(priority.getAsInt(), other.priority.getAsInt());
    }
  }
}
