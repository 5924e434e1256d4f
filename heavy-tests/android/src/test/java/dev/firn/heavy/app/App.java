package dev.firn.heavy.app;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Updates each type, prints the values, and prints what it reads from one file, having written them
 * to another.
 */
public final class App {
  private App() {}

  public static List<Object> values() {
    ImmutableList<Integer> numbers = ImmutableList.fill(100, i -> i);
    ImmutableMap<Integer, String> map = numbers.associateWith(String::valueOf).putting(-1, null);
    return ImmutableList.of(
        ImmutableList.of(),
        ImmutableList.of("a"),
        numbers.adding(1).removingAt(3).shuffled(new Random(1)),
        numbers.reversed().takeWhile(i -> i > 96),
        map,
        map.removing(5).keySet(),
        map.entrySet().removing(Map.entry(1, "1")),
        map.values(),
        ImmutableSet.of("a"),
        ImmutableMap.of("a", 1),
        ImmutableSortedMap.copyOf(map).descendingMap(),
        ImmutableSortedSet.copyOf(numbers).retainingAll(List.of(1, 2)),
        ImmutableListMultimap.of("a", 1).putting("a", 1),
        ImmutableSetMultimap.of("a", 1).inverse(),
        ImmutableBiMap.of("a", 1).forcePutting("b", 1),
        ImmutableLongMap.of(7, "a").putting(-1, null),
        ImmutableIntArray.of(1, 2).slice(1, 2),
        ImmutableLongArray.of(1).asList(),
        ImmutableDoubleArray.of(0.5),
        ReadOnlyList.viewOf(List.of(1)),
        ReadOnlyMap.lazy(() -> map));
  }

  public static void main(String[] files) throws Exception {
    try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(files[0]))) {
      out.writeObject(values());
    }
    try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(files[1]))) {
      System.out.println(values() + "\n" + in.readObject());
    }
  }
}
