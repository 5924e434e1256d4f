// Calls that a new overload, a new type or a changed bound could make ambiguous or redirect.
package released;

import dev.firn.*;
import java.util.*;
import java.util.function.*;
import java.util.random.RandomGenerator;
import java.util.stream.*;

public class Overloads {
  static void same(String expected, Object... actual) {
    String text = Stream.of(actual).map(String::valueOf).collect(Collectors.joining(" "));
    if (!expected.equals(text)) {
      throw new AssertionError(text);
    }
  }

  public static void main(String[] args) throws Exception {
    ImmutableList<Integer> list = ImmutableList.of(3, 1, 2);
    ImmutableList<Number> wide = ImmutableList.copyOf(list);
    var map = ImmutableMap.of("a", 1, "b", 2);
    var sorted = ImmutableSortedSet.of(Comparator.reverseOrder(), 1, 2);
    same("[3, 2] [3, 1, 2, 0.5] {b=2} [2, 1]", list.removing(1), wide.adding(0.5), map.removing("a"), sorted);

    NavigableSet<Integer> navigable = sorted;
    NavigableMap<String, Integer> ranks = ImmutableSortedMap.copyOf(map);
    BiFunction<ImmutableMap<String, Integer>, Object, ImmutableMap<String, Integer>> removing = ImmutableMap::removing;
    same("2 a {a=1}", navigable.first(), ranks.firstKey(), removing.apply(map, "b"));
    same("[[1]] [[2]]", Stream.of(List.of(1)).map(ImmutableList::copyOf).toList(), Stream.of(2).map(ImmutableSet::of).toList());
    same("[{b=2}] 0", Stream.of("a").map(map::removing).toList(), Stream.<Object>of(2).map(sorted::indexOf).findFirst().get());

    Collector<Integer, ?, ImmutableList<Integer>> byHand =
        Collector.<Integer, ImmutableList.Builder<Integer>, ImmutableList<Integer>>of(
            ImmutableList::builder, ImmutableList.Builder::append, ImmutableList.Builder::appendAll, ImmutableList.Builder::build);
    same("[3, 1, 2] {1=3, 0=2}", list.collect(byHand), list.collect(ImmutableMap.collector(n -> n % 2, n -> n, Math::max)));
    same("[3, 1, 2]", ImmutableSet.<Integer>builder().appendAll(list::iterator).build());

    RandomGenerator generator = () -> 0;
    same("3 3 3", list.shuffled(new Random(1)).size(), list.shuffled(generator).size(), list.shuffled(() -> 0).size());
    Partition<Integer> parts = list.partition(n -> n > 1);
    same("[3, 2] [1] {1=[3, 1], 0=[2]} 6", parts.matching(), parts.rest(), list.groupBy(n -> n % 2), list.fold(0, Integer::sum));
    same("[3=a, 1=b] [3, 1, 2] 2", list.zip(map.keySet()), list.mapChecked(n -> java.net.URI.create("" + n)), list.at(~1));
    ValueChange<Integer> change = map.diff(map.putting("a", 5)).changed().get("a");
    ReadOnlyMap<Object, Object> frozen = Freeze.deep(Map.of("k", new int[] {1}));
    same("1 {k=[1]} [1]", change.oldValue(), frozen, ReadOnlyList.lazy(() -> Set.of(1)));
    System.out.println("ok");
  }
}
