package dev.firn.testing;

import java.util.Random;

/** How long the model tests run. {@code -Dfirn.steps=N} gives each of them N steps in all. */
public final class Steps {
  private Steps() {}

  /** Returns the steps for a run that takes the given percentage of its test's total. */
  public static int share(int percent) {
    return (int) (Long.getLong("firn.steps", 12_000) * percent / 100);
  }

  /** Returns a seeded source. {@code -Dfirn.seed=N} varies every seed. */
  public static Random random(int seed) {
    return new Random(seed + 1_000_003L * Long.getLong("firn.seed", 0));
  }

  /** Returns a number from 0 to {@code max}, often at an end or beside a node boundary. */
  public static int edgy(Random random, int max) {
    int value =
        switch (random.nextInt(6)) {
          case 0 -> random.nextInt(3);
          case 1 -> max - random.nextInt(3);
          case 2 -> (random.nextInt(max / 32 + 1) << 5) + random.nextInt(3) - 1;
          case 3 -> (random.nextInt(max / 1024 + 1) << 10) + random.nextInt(35) - 1;
          default -> random.nextInt(Math.max(max, 1));
        };
    return Math.max(0, Math.min(max, value));
  }
}
