// The multimaps, the bimap, the long map, the arrays and the new overloads, with their result types spelled out.
package released;

import dev.firn.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class NewTypes {
  static void same(String expected, Object... actual) {
    String text = Stream.of(actual).map(String::valueOf).collect(Collectors.joining(" "));
    if (!expected.equals(text)) {
      throw new AssertionError(text);
    }
  }

  static void refused(Runnable call) {
    try {
      call.run();
    } catch (IllegalArgumentException expected) {
      return;
    }
    throw new AssertionError("It was accepted");
  }

  static void biMap() {
    ImmutableBiMap<String, Integer> map = ImmutableBiMap.of("b", 1, "a", 2);
    ImmutableBiMap<Integer, String> inverse = map.inverse();
    ImmutableSet<String> keys = map.keySet();
    ImmutableSet<Integer> values = map.values();
    ImmutableSet<Map.Entry<String, Integer>> entries = map.entrySet();
    same("{1=b, 2=a} [b, a] [1, 2] [b=1, a=2]", inverse, keys, values, entries);
    ImmutableBiMap<String, Integer> edited = map.putting("c", 3).puttingAll(Map.of("d", 4)).removing("b").removing("a", 9).forcePutting("e", 3);
    same("{a=2, d=4, e=3}", edited);
    refused(() -> map.putting("c", 1));
    same("{} {1=2} 3 4 5", ImmutableBiMap.of(), ImmutableBiMap.of(1, 2), ImmutableBiMap.of(1, 1, 2, 2, 3, 3).size(), ImmutableBiMap.of(1, 1, 2, 2, 3, 3, 4, 4).size(), ImmutableBiMap.of(1, 1, 2, 2, 3, 3, 4, 4, 5, 5).size());
    ImmutableBiMap<Object, Number> wide = ImmutableBiMap.copyOf(map);
    same("{b=1, a=2} {b=1, a=2} {1=-1}", wide, ImmutableBiMap.copyOf(entries), Stream.of(1).collect(ImmutableBiMap.collector(n -> n, n -> -n)));
    ImmutableBiMap.Builder<String, Integer> builder = ImmutableBiMap.<String, Integer>builder().append("z", 0).appendAll(map).appendUnique("y", 7);
    Map<String, Integer> asMap = builder;
    same("0 {b=1, a=2, y=7} {b=1, a=2}", asMap.remove("z"), builder.build(), map.toBuilder().build());
    refused(() -> builder.appendUnique("y", 8));
    same("[{a=2}] [1]", Stream.of("b").map(map::removing).toList(), Stream.of("b").map(map::get).toList());
  }

  static void longMap() {
    ImmutableLongMap<String> map = ImmutableLongMap.of(7, "a", -1, "b");
    Map<Long, String> plain = map;
    Long boxed = 7L;
    same("a a a null true true", map.get(7), map.get(boxed), plain.get(7L), plain.get(7), map.containsKey(-1), map.containsKey(boxed));
    ImmutableSet<Long> keys = map.keySet();
    ImmutableCollection<String> values = map.values();
    ImmutableSet<Map.Entry<Long, String>> entries = map.entrySet();
    ImmutableLongMap<String> edited = map.putting(3, "c").puttingAll(Map.of(9L, "d")).removing(-1).removing(7, "x").removing(9, "d");
    same("[-1, 7] [b, a] [-1=b, 7=a] {3=c, 7=a} {-1=b}", keys, values, entries, edited, map.removing(boxed));
    same("{} {1=2} 3 4 5", ImmutableLongMap.of(), ImmutableLongMap.of(1, 2), ImmutableLongMap.of(1, 1, 2, 2, 3, 3).size(), ImmutableLongMap.of(1, 1, 2, 2, 3, 3, 4, 4).size(), ImmutableLongMap.of(1, 1, 2, 2, 3, 3, 4, 4, 5, 5).size());
    ImmutableLongMap<CharSequence> wide = ImmutableLongMap.copyOf(plain);
    same("{-1=b, 7=a} {2=AB}", wide, Stream.of("ab").collect(ImmutableLongMap.collector(String::length, String::toUpperCase)));
    ImmutableLongMap.Builder<String> builder = ImmutableLongMap.<String>builder().append(0, "z").appendAll(map).appendUnique(8, "y");
    same("z {-1=b, 7=a, 8=y} {-1=b, 7=a}", builder.remove(0L), builder.build(), map.toBuilder().build());
    refused(() -> builder.appendUnique(8, "again"));
    LongFunction<String> unboxed = map::get;
    same("a [a] [{-1=b}]", unboxed.apply(7), Stream.of(7L).map(map::get).toList(), LongStream.of(7).mapToObj(map::removing).toList());
  }

  static void listMultimap() {
    ImmutableListMultimap<String, Integer> map = ImmutableListMultimap.of("b", 1, "a", 2, "b", 1);
    ImmutableList<Integer> group = map.get("b");
    ImmutableList<Integer> values = map.values();
    ImmutableSet<String> keys = map.keySet();
    ImmutableList<Map.Entry<String, Integer>> entries = map.entries();
    ImmutableMap<String, ImmutableList<Integer>> asMap = map.asMap();
    ImmutableListMultimap<Integer, String> inverse = map.inverse();
    same("[1, 1] [1, 1, 2] [b, a] [b=1, b=1, a=2] {b=[1, 1], a=[2]} {1=[b, b], 2=[a]}", group, values, keys, entries, asMap, inverse);
    same("3 false true false []", map.size(), map.isEmpty(), map.containsKey("a"), map.containsEntry("a", 1), map.get(0));
    ImmutableListMultimap<String, Integer> edited = map.putting("c", 3).puttingAll("c", List.of(4)).removing("b", 1).removingKey("a");
    List<String> seen = new ArrayList<>();
    edited.forEach((key, value) -> seen.add(key + value));
    same("[b1, c3, c4]", seen);
    same("{} {1=[2]} 2 4 5", ImmutableListMultimap.of(), ImmutableListMultimap.of(1, 2), ImmutableListMultimap.of(1, 1, 1, 1).size(), ImmutableListMultimap.of(1, 1, 2, 2, 3, 3, 4, 4).size(), ImmutableListMultimap.of(1, 1, 2, 2, 3, 3, 4, 4, 5, 5).size());
    same("true true {1=[1, 3]}", map.equals(ImmutableListMultimap.copyOf(entries)), map.equals(ImmutableListMultimap.copyOf(asMap)), Stream.of(1, 3).collect(ImmutableListMultimap.collector(n -> n % 2, n -> n)));
    ImmutableListMultimap.Builder<String, Integer> builder = ImmutableListMultimap.<String, Integer>builder().append("a", 0).appendAll("a", List.of(2)).appendAll(map);
    same("{a=[0, 2, 2], b=[1, 1]} {b=[1, 1], a=[2]} [[2]]", builder.build(), map.toBuilder().build(), Stream.of("a").map(map::get).toList());
  }

  static void setMultimap() {
    ImmutableSetMultimap<String, Integer> map = ImmutableSetMultimap.of("b", 1, "a", 2, "b", 1);
    ImmutableSet<Integer> group = map.get("b");
    ImmutableList<Integer> values = map.values();
    ImmutableSet<String> keys = map.keySet();
    ImmutableList<Map.Entry<String, Integer>> entries = map.entries();
    ImmutableMap<String, ImmutableSet<Integer>> asMap = map.asMap();
    ImmutableSetMultimap<Integer, String> inverse = map.inverse();
    same("[1] [1, 2] [b, a] [b=1, a=2] {b=[1], a=[2]} {1=[b], 2=[a]}", group, values, keys, entries, asMap, inverse);
    same("2 false true false []", map.size(), map.isEmpty(), map.containsKey("a"), map.containsEntry("a", 1), map.get(0));
    ImmutableSetMultimap<String, Integer> edited = map.putting("c", 3).puttingAll("c", List.of(3, 4)).removing("b", 1).removingKey("a");
    List<String> seen = new ArrayList<>();
    edited.forEach((key, value) -> seen.add(key + value));
    same("[c3, c4]", seen);
    same("{} {1=[2]} 1 4 5", ImmutableSetMultimap.of(), ImmutableSetMultimap.of(1, 2), ImmutableSetMultimap.of(1, 1, 1, 1).size(), ImmutableSetMultimap.of(1, 1, 2, 2, 3, 3, 4, 4).size(), ImmutableSetMultimap.of(1, 1, 2, 2, 3, 3, 4, 4, 5, 5).size());
    same("true true {1=[1, 3]}", map.equals(ImmutableSetMultimap.copyOf(entries)), map.equals(ImmutableSetMultimap.copyOf(asMap)), Stream.of(1, 3).collect(ImmutableSetMultimap.collector(n -> n % 2, n -> n)));
    ImmutableSetMultimap.Builder<String, Integer> builder = ImmutableSetMultimap.<String, Integer>builder().append("a", 0).appendAll("a", List.of(2)).appendAll(map);
    same("{a=[0, 2], b=[1]} {b=[1], a=[2]} [[2]]", builder.build(), map.toBuilder().build(), Stream.of("a").map(map::get).toList());
  }

  static void arrays() {
    ImmutableIntArray ints = ImmutableIntArray.builder().append(1).appendAll(new int[] {2, 3}).build();
    ImmutableList<Integer> intList = ints.asList();
    same("[1, 2, 3] 3 false 2 [2] 6 [1, 2, 3]", intList, ints.size(), ints.isEmpty(), ints.get(1), ints.slice(1, 2), ints.stream().sum(), Arrays.toString(ints.toArray()));
    same("[1] [2] [3] [4] [5] []", ImmutableIntArray.of(1), ImmutableIntArray.copyOf(new int[] {2}), ImmutableIntArray.copyOf(List.of(3)), ImmutableIntArray.copyOf(IntStream.of(4)), Stream.of(5).collect(ImmutableIntArray.collector()), ImmutableIntArray.builder(9).build());
    ImmutableLongArray longs = ImmutableLongArray.builder().append(1).appendAll(new long[] {2, 3}).build();
    ImmutableList<Long> longList = longs.asList();
    same("[1, 2, 3] 3 false 2 [2] 6 [1, 2, 3]", longList, longs.size(), longs.isEmpty(), longs.get(1), longs.slice(1, 2), longs.stream().sum(), Arrays.toString(longs.toArray()));
    same("[1] [2] [3] [4] [5] []", ImmutableLongArray.of(1), ImmutableLongArray.copyOf(new long[] {2}), ImmutableLongArray.copyOf(List.of(3L)), ImmutableLongArray.copyOf(LongStream.of(4)), Stream.of(5L).collect(ImmutableLongArray.collector()), ImmutableLongArray.builder(9).build());
    ImmutableDoubleArray doubles = ImmutableDoubleArray.builder().append(1).appendAll(new double[] {2.5}).build();
    ImmutableList<Double> doubleList = doubles.asList();
    same("[1.0, 2.5] 2 false 2.5 [2.5] 3.5 [1.0, 2.5]", doubleList, doubles.size(), doubles.isEmpty(), doubles.get(1), doubles.slice(1, 2), doubles.stream().sum(), Arrays.toString(doubles.toArray()));
    same("[1.0] [2.0] [3.0] [4.0] [5.0] []", ImmutableDoubleArray.of(1), ImmutableDoubleArray.copyOf(new double[] {2}), ImmutableDoubleArray.copyOf(List.of(3.0)), ImmutableDoubleArray.copyOf(DoubleStream.of(4)), Stream.of(5.0).collect(ImmutableDoubleArray.collector()), ImmutableDoubleArray.builder(9).build());
  }

  static void olderTypes() {
    String[] array = {"b"};
    List<String> list = List.of("a");
    same("[b, a] [b, a] [a, b]", ImmutableList.<String>builder().appendAll(array).appendAll(list.iterator()).build(), ImmutableSet.<String>builder().appendAll(array).appendAll(list.iterator()).build(), ImmutableSortedSet.<String>builder().appendAll(array).appendAll(list.iterator()).build());
    ImmutableMap<String, Integer> map = ImmutableMap.<String, Integer>builder().appendUnique("b", 1).appendUnique("a", 2).build().removing("b", 1);
    ImmutableSortedMap<String, Integer> sorted = ImmutableSortedMap.<String, Integer>builder().appendUnique("b", 1).appendUnique("a", 2).build().removing("b", 2);
    refused(() -> map.toBuilder().appendUnique("a", 2));
    refused(() -> sorted.toBuilder().appendUnique("a", 2));
    ImmutableList<String> shuffled = ReadOnlyCollection.viewOf(list).shuffled(new Random(1));
    same("{a=2} {a=2, b=1} [a]", map, sorted, shuffled);
  }

  public static void main(String[] args) {
    biMap();
    longMap();
    listMultimap();
    setMultimap();
    arrays();
    olderTypes();
    System.out.println("ok");
  }
}
