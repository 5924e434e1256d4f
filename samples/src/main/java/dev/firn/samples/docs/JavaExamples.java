package dev.firn.samples.docs;

import dev.firn.Freeze;
import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableCollection;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import java.io.Serializable;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;

/** The Java examples in the docs. A comment after a {@code println} is what it prints. */
@NullMarked
final class JavaExamples {
  private JavaExamples() {}

  static void javaMaking() {
    // example: java-making
    ImmutableList<String> copy = ImmutableList.copyOf(List.of("a", "b"));
    System.out.println(copy.adding("c").removing("a") + " " + copy); // [b, c] [a, b]

    ImmutableMap<String, Integer> stock = ImmutableMap.of("tea", 2, "jam", 0);
    System.out.println(stock.updating("tea", n -> n == null ? 1 : n + 1)); // {tea=3, jam=0}
    System.out.println(stock.merging(Map.of("jam", 4), Integer::sum)); // {tea=2, jam=4}
    System.out.println(stock.toBuilder().append("oil", 1).build()); // {tea=2, jam=0, oil=1}
    // end
  }

  static void javaTransforms() throws URISyntaxException {
    // example: java-transforms
    ImmutableList<String> words = ImmutableList.of("fig", "pear", "yam");
    System.out.println(words.groupBy(String::length)); // {3=[fig, yam], 4=[pear]}
    System.out.println(words.at(~1) + " " + words.slice(0, ~1)); // yam [fig, pear]
    ImmutableList<URI> links = words.mapChecked(URI::new); // throws URISyntaxException
    System.out.println(links.joinToString("/", URI::getPath)); // fig/pear/yam
    // end
  }

  static void javaSorted() {
    // example: java-sorted
    ImmutableSortedMap<Integer, String> grades = ImmutableSortedMap.of(50, "C", 70, "B", 90, "A");
    System.out.println(grades.floorEntry(75) + " " + grades.indexOfKey(90)); // 70=B 2
    System.out.println(grades.tailMap(70).descendingMap().putting(0, "F")); // {90=A, 70=B, 0=F}
    System.out.println(grades.diff(grades.putting(50, "D")).changed()); // {50=C -> D}
    // end
  }

  static void javaFreeze() {
    // example: java-freeze
    List<Integer> ports = new ArrayList<>(List.of(80));
    ReadOnlyMap<?, ?> frozen = Freeze.deep(Map.of("ports", ports));
    ReadOnlyList<Integer> lazy = ReadOnlyList.lazy(() -> ports);
    ports.add(443);
    System.out.println(frozen + " " + lazy); // {ports=[80]} [80, 443]
    // end
  }

  static void javaEnds() {
    // example: java-ends
    ImmutableList<String> jobs = ImmutableList.of("b").addingFirst("a").adding("c");
    System.out.println(jobs.first() + " " + jobs.drop(1)); // a [b, c]
    System.out.println(jobs.last() + " " + jobs.dropLast(1)); // c [a, b]
    // end
  }

  static void javaMultimaps() {
    // example: java-multimaps
    ImmutableListMultimap<String, Integer> rolls = ImmutableListMultimap.of("Ada", 6, "Bo", 2);
    System.out.println(rolls.putting("Ada", 6) + " " + rolls.get("Cy")); // {Ada=[6, 6], Bo=[2]} []
    System.out.println(rolls.removing("Bo", 2).inverse()); // {6=[Ada]}

    ImmutableBiMap<String, Integer> ports = ImmutableBiMap.of("http", 80, "ssh", 22);
    System.out.println(ports.inverse().get(22)); // ssh
    System.out.println(ports.forcePutting("web", 80)); // {ssh=22, web=80}
    // end
  }

  static void javaUnboxed() {
    // example: java-unboxed
    ImmutableLongMap<String> users = ImmutableLongMap.of(42, "Bo").putting(7, "Ada");
    System.out.println(users + " " + users.get(42)); // {7=Ada, 42=Bo} Bo

    int[] samples = {3, 1, 4};
    ImmutableIntArray safe = ImmutableIntArray.copyOf(samples);
    samples[0] = 0;
    System.out.println(safe.stream().sum() + " " + safe.slice(1, 3)); // 8 [1, 4]
    System.out.println(safe.asList().adding(1)); // [3, 1, 4, 1]
    // end
  }

  static void javaCasts() {
    // example: java-casts
    ReadOnlyList<String> list = ImmutableList.of("a");
    System.out.println((Object) list instanceof ImmutableCollection<?>); // true
    Serializable stored = (Serializable) (Object) list;
    System.out.println(stored); // [a]
    // end
  }
}
