package dev.firn.stress;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Values written to plain fields are seen whole, or not at all. */
public final class Publication {
  private static final ImmutableList<Integer> ONES = ImmutableList.fill(40, i -> 1);
  private static final ImmutableMap<Integer, Integer> MAP = ImmutableMap.of(0, 1, 32, 1);

  private Publication() {}

  private static int sum(@Nullable Collection<Integer> seen) {
    int sum = seen == null ? -1 : 0;
    for (int element : seen == null ? List.<Integer>of() : seen) {
      sum += element;
    }
    return sum;
  }

  /** A flat list, and one whose nodes a builder overwrote in place. */
  @JCStressTest
  @Outcome(id = "(-1|3), (-1|43)", expect = Expect.ACCEPTABLE)
  @State
  public static class Lists {
    private @Nullable ImmutableList<Integer> flat;
    private @Nullable ImmutableList<Integer> edited;

    @Actor
    public void write() {
      flat = ImmutableList.of(1, 2);
      ImmutableList.Builder<Integer> builder = ONES.toBuilder();
      builder.set(0, 2);
      builder.set(1, 3);
      edited = builder.build();
    }

    @Actor
    public void read(II_Result result) {
      result.r2 = sum(edited);
      result.r1 = sum(flat);
    }
  }

  /** A flat map, and one whose nodes a builder overwrote in place. */
  @JCStressTest
  @Outcome(id = "(-1|5), (-1|10)", expect = Expect.ACCEPTABLE)
  @State
  public static class Maps {
    private @Nullable ImmutableMap<Integer, Integer> flat;
    private @Nullable ImmutableMap<Integer, Integer> edited;

    @Actor
    public void write() {
      flat = ImmutableMap.of(0, 1, 64, 2);
      edited = MAP.toBuilder().append(0, 3).append(64, 2).append(64, 3).build();
    }

    @Actor
    public void read(II_Result result) {
      result.r2 = sumAndLookUp(edited);
      result.r1 = sumAndLookUp(flat);
    }

    private static int sumAndLookUp(@Nullable Map<Integer, Integer> seen) {
      return seen == null ? -1 : sum(seen.values()) + seen.getOrDefault(64, 100);
    }
  }

  /** A sorted set that a builder packed, and a lazy list that nobody has read. */
  @JCStressTest
  @Outcome(id = "(-1|3), (-1|40)", expect = Expect.ACCEPTABLE)
  @State
  public static class SortedAndLazy {
    private @Nullable Collection<Integer> sorted;
    private @Nullable Collection<Integer> lazy;

    @Actor
    public void write() {
      sorted = ImmutableSortedSet.<Integer>builder().append(1).append(2).build();
      lazy = ReadOnlyList.lazy(() -> ONES);
    }

    @Actor
    public void read(II_Result result) {
      result.r2 = sum(lazy);
      result.r1 = sum(sorted);
    }
  }

  /** A bimap, whose two directions hold each other, and an array that a builder filled in place. */
  @JCStressTest
  @Outcome(id = "(-1|3), (-1|7)", expect = Expect.ACCEPTABLE)
  @State
  public static class BiMapAndArray {
    private @Nullable ImmutableBiMap<Integer, Integer> inverse;
    private @Nullable ImmutableIntArray array;

    @Actor
    public void write() {
      inverse = ImmutableBiMap.of(1, 2).inverse();
      array = ImmutableIntArray.builder(2).append(3).append(4).build();
    }

    @Actor
    public void read(II_Result result) {
      ImmutableIntArray numbers = array;
      ImmutableBiMap<Integer, Integer> map = inverse;
      result.r2 = numbers == null ? -1 : numbers.get(0) + numbers.get(1);
      result.r1 = map == null ? -1 : sum(map.keySet()) + sum(map.values());
    }
  }

  /** A multimap from a builder, and a long map with a body and a tail. */
  @JCStressTest
  @Outcome(id = "(-1|3), (-1|7)", expect = Expect.ACCEPTABLE)
  @State
  public static class MultimapAndLongMap {
    private @Nullable ImmutableListMultimap<Integer, Integer> lists;
    private @Nullable ImmutableLongMap<Integer> byId;

    @Actor
    public void write() {
      lists = ImmutableListMultimap.of(0, 1, 0, 2);
      byId = ImmutableLongMap.of(0, 3, 64, 4);
    }

    @Actor
    public void read(II_Result result) {
      ImmutableLongMap<Integer> map = byId;
      ImmutableListMultimap<Integer, Integer> multimap = lists;
      result.r2 = map == null ? -1 : sum(map.values());
      result.r1 = multimap == null ? -1 : sum(multimap.get(0));
    }
  }
}
