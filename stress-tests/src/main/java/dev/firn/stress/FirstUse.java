package dev.firn.stress;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two threads race to fill the cache that a shared value keeps. */
public final class FirstUse {
  private FirstUse() {}

  /** The vector of a flat list, and of its reverse. */
  @JCStressTest
  @Outcome(id = "101, 238", expect = Expect.ACCEPTABLE)
  @State
  public static class ListUpdate {
    private final ImmutableList<Integer> list = ImmutableList.fill(40, i -> i);
    private final ImmutableList<Integer> reversed = list.reversed();

    @Actor
    public void one(II_Result result) {
      ImmutableList<Integer> next = list.replacingAt(0, 100).addingAll(reversed.addingAll(list));
      result.r1 = next.get(0) + next.get(78);
    }

    @Actor
    public void other(II_Result result) {
      ImmutableList<Integer> next = reversed.addingAll(list.replacingAt(0, 200));
      result.r2 = next.get(1) + next.get(40);
    }
  }

  /** The trie of a flat map. */
  @JCStressTest
  @Outcome(id = "12, 21", expect = Expect.ACCEPTABLE)
  @State
  public static class MapUpdate {
    private final ImmutableMap<Integer, Integer> map =
        ImmutableList.fill(9, i -> 32 * i).associateWith(key -> key / 32 + 1);

    @Actor
    public void one(II_Result result) {
      result.r1 = sum(map.removing(64).putting(0, 10));
    }

    @Actor
    public void other(II_Result result) {
      result.r2 = sum(map.toBuilder().append(32, 20).build());
    }

    private static int sum(Map<Integer, Integer> map) {
      return map.getOrDefault(0, 100) + map.getOrDefault(32, 100);
    }
  }

  /** The abbreviations and running totals of a sorted set's branch. */
  @JCStressTest
  @Outcome(id = "35, 36", expect = Expect.ACCEPTABLE)
  @State
  public static class SortedSearch {
    private static final List<String> KEYS = ImmutableList.fill(40, i -> "key" + (10 + i));

    private final ImmutableSortedSet<String> set = ImmutableSortedSet.copyOf(KEYS);

    @Actor
    public void one(II_Result result) {
      result.r1 = set.indexOf("key45");
    }

    @Actor
    public void other(II_Result result) {
      result.r2 = set.adding("key").indexOf("key45");
    }
  }

  /** The contents of a lazy list. */
  @JCStressTest
  @Outcome(id = "1, 1", expect = Expect.ACCEPTABLE)
  @State
  public static class LazyRead {
    private final AtomicInteger runs = new AtomicInteger();
    private final List<Integer> list = ReadOnlyList.lazy(() -> List.of(runs.incrementAndGet()));

    @Actor
    public void one(II_Result result) {
      result.r1 = list.get(0);
    }

    @Actor
    public void other(II_Result result) {
      result.r2 = list.get(0);
    }
  }
}
