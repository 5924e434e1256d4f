package dev.firn.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the manual's page on Guava to the facts, by compiling and running code with each library's
 * import.
 */
class FromGuavaTest {
  @TempDir Path folder;

  private String outcome(String library, String expression) throws Exception {
    Path source = Files.createTempDirectory(folder, "snippet").resolve("Snippet.java");
    Files.writeString(
        source,
        """
        import %s.*;
        import java.util.*;
        public class Snippet implements java.util.concurrent.Callable<Object> {
          enum Day { MON }
          String[] array = {"a", "b"};
          Comparator<String> caseless = String.CASE_INSENSITIVE_ORDER;
          Map<String, Integer> ties = new TreeMap<>(Map.of("A", 1, "a", 2));
          Map<String, Integer> twice = new IdentityHashMap<>();
          TreeSet<Integer> down = new TreeSet<>(new TreeSet<>(Set.of(1, 2)).descendingSet());
          ImmutableList<Integer> list = ImmutableList.of(3, 1, 2);
          ImmutableSet<Integer> set = ImmutableSet.of(3, 1, 2);
          ImmutableMap<Integer, Integer> map = ImmutableMap.of(3, 0, 1, 1);
          ImmutableList.Builder<Object> objects = ImmutableList.builder();
          ImmutableList.Builder<Integer> numbers = ImmutableList.builder();
          ImmutableMap.Builder<Integer, Integer> pairs = ImmutableMap.builder();
          static int size(List<Object> list) { return list.size(); }
          static Object after(Runnable edit, java.util.function.Supplier<Object> result) { edit.run(); return result.get(); }
          public Object call() {
            twice.put(new String("a"), 1);
            twice.put(new String("a"), 1);
            return %s;
          }
        }
        """
            .formatted(library, expression));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", source.toString())
        != 0) {
      return "does not compile";
    }
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {source.getParent().toUri().toURL()})) {
      Callable<?> snippet =
          (Callable<?>) loader.loadClass("Snippet").getConstructor().newInstance();
      return String.valueOf(snippet.call());
    } catch (IllegalArgumentException | IllegalStateException | NullPointerException e) {
      return e.getClass().getSimpleName();
    }
  }

  /** Where Firn's column is empty, both libraries get the same code. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list + " " + set + " " + map | | [3, 1, 2] [3, 1, 2] {3=0, 1=1} |
          ImmutableSet.copyOf(List.of(2, 1, 2)) + " " + ImmutableList.copyOf(array) | | [2, 1] [a, b] |
          ImmutableMap.of(1, 1, 1, 2) | | IllegalArgumentException |
          ImmutableMap.copyOf(List.of(Map.entry(1, 1), Map.entry(1, 2))) | | IllegalArgumentException |
          ImmutableList.builderWithExpectedSize(1).add(1).addAll(list).build() | ImmutableList.builder(1).append(1).appendAll(list).build() | [1, 3, 1, 2] |
          ImmutableMap.builder().put(1, 0).putAll(map).buildKeepingLast() | ImmutableMap.builder().append(1, 0).appendAll(map).build() | {1=1, 3=0} |
          list.stream().collect(ImmutableList.toImmutableList()) | list.stream().collect(ImmutableList.collector()) | [3, 1, 2] |
          ImmutableSortedSet.orderedBy(caseless).add("B", "a").build() | ImmutableSortedSet.builder(caseless).append("B").append("a").build() | [a, B] |
          ImmutableList.sortedCopyOf(list).reverse() | list.sorted().reversed() | [3, 2, 1] |
          Lists.partition(Lists.transform(set.asList(), n -> -n), 2) | set.map(n -> -n).chunked(2) | [[-3, -1], [-2]] |
          Sets.difference(Sets.intersection(Sets.union(set, Set.of(0)), Set.of(0, 1, 3)), Set.of(1)) | set.addingAll(Set.of(0)).retainingAll(Set.of(0, 1, 3)).removingAll(Set.of(1)) | [3, 0] |
          Maps.filterKeys(Maps.transformValues(Maps.uniqueIndex(list, n -> n), n -> -n), k -> k > 1) | list.collect(ImmutableMap.collector((Integer n) -> n, n -> n)).mapValues((k, n) -> -n).filterKeys(k -> k > 1) | {3=-3, 2=-2} |
          Maps.uniqueIndex(list, n -> 0) | list.collect(ImmutableMap.collector(n -> 0, n -> n)) | IllegalArgumentException | IllegalStateException
          Multimaps.index(list, n -> n % 2).get(7) | list.collect(ImmutableListMultimap.collector(n -> n % 2, n -> n)).get(7) | [] |
          ImmutableList.sortedCopyOf(down) | ImmutableList.copyOf(down).sorted() | [1, 2] |
          ImmutableSortedMap.copyOf(ties, caseless) | ImmutableSortedMap.copyOf(caseless, ties.entrySet()) | IllegalArgumentException |
          after(() -> { pairs.put(1, 1); pairs.put(1, 2); }, pairs::build) | | IllegalArgumentException | {1=2}
          Maps.difference(map, Map.of(3, 0)).entriesOnlyOnLeft() | map.diff(ImmutableMap.of(3, 0)).removed() | {1=1} |
          after(() -> numbers.add(0, 7), numbers::build) | | [0, 7] | [7]
          after(() -> objects.add(array), () -> objects.build().size()) | | 2 | 1
          size(ImmutableList.of(array)) | | 1 | 2
          ImmutableSortedSet.copyOf(down) | | [1, 2] | [2, 1]
          ImmutableMap.copyOf(twice) | | IllegalArgumentException | {a=1}
          ImmutableSortedMap.copyOf(ties, caseless) | ImmutableSortedMap.copyOf(caseless, ties) | IllegalArgumentException | {A=2}
          list.stream().collect(ImmutableMap.toImmutableMap(n -> 0, n -> n)) | list.stream().collect(ImmutableMap.collector(n -> 0, n -> n)) | IllegalArgumentException | IllegalStateException
          map.keySet().stream().collect(ImmutableMap.toImmutableMap(n -> 0, n -> n, (a, b) -> null)) | map.keySet().stream().collect(ImmutableMap.collector(n -> 0, n -> n, (a, b) -> null)) | {} | {0=null}
          ImmutableMap.builder().put(1, 1).put(1, 2).buildOrThrow() | ImmutableMap.builder().appendUnique(1, 1).appendUnique(1, 2).build() | IllegalArgumentException |
          ImmutableBiMap.builder().put(1, 1).put(1, 2).build() | ImmutableBiMap.builder().append(1, 1).append(1, 2).build() | IllegalArgumentException | {1=2}
          ImmutableBiMap.of(1, 0, 2, 0) | | IllegalArgumentException |
          map.keySet().stream().collect(ImmutableBiMap.toImmutableBiMap(n -> n, n -> -n)).inverse() | map.keySet().stream().collect(ImmutableBiMap.collector(n -> n, n -> -n)).inverse() | {-3=3, -1=1} |
          ImmutableListMultimap.builder().put(2, 0).putAll(1, list).put(2, 0).build() | ImmutableListMultimap.builder().append(2, 0).appendAll(1, list).append(2, 0).build() | {2=[0, 0], 1=[3, 1, 2]} |
          list.stream().collect(ImmutableListMultimap.toImmutableListMultimap(n -> n % 2, n -> n)).entries() | list.stream().collect(ImmutableListMultimap.collector(n -> n % 2, n -> n)).entries() | [1=3, 1=1, 0=2] |
          ImmutableSetMultimap.of(2, 0, 1, 0, 2, 0).inverse() | | {0=[2, 1]} |
          ImmutableSetMultimap.of(2, 0).containsValue(0) | ImmutableSetMultimap.of(2, 0).values().contains(0) | true |
          com.google.common.primitives.ImmutableIntArray.of(3, 1, 2).subArray(1, 3).indexOf(2) | ImmutableIntArray.of(3, 1, 2).slice(1, 3).asList().indexOf(2) | 1 |
          ImmutableList.of(1, null) | | NullPointerException | [1, null]
          new ImmutableList.Builder<>().build() | | [] | does not compile
          ImmutableMap.builder().buildOrThrow() | | {} | does not compile
          Sets.immutableEnumSet(Day.MON) | ImmutableSet.copyOf(EnumSet.of(Day.MON)) | [MON] |
          Sets.immutableEnumSet(Day.MON) | | [MON] | does not compile
          ImmutableSortedMap.copyOf(map, Comparator.<Integer>naturalOrder()) | | {1=1, 3=0} | does not compile
          """)
  void eachLibraryDoesWhatTheManualSays(
      String guava, String firn, String guavaGives, String firnGives) throws Exception {
    assertEquals(guavaGives, outcome("com.google.common.collect", guava));
    assertEquals(
        firnGives == null ? guavaGives : firnGives,
        outcome("dev.firn", firn == null ? guava : firn));
  }
}
