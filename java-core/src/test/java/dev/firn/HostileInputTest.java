package dev.firn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.firn.testing.Key;
import dev.firn.testing.Liars;
import dev.firn.testing.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that is kept, lies, moves, or is of too narrow a type. */
class HostileInputTest {
  /** Hands out the array that it goes on using. */
  private static final class Keeper extends ArrayList<String> {
    final String[] kept = {"a", "b"};

    @Override
    public Object[] toArray() {
      return kept;
    }

    @Override
    public Iterator<String> iterator() {
      return Arrays.asList(kept).iterator();
    }
  }

  @Test
  void anArrayThatTheCallerKeepsIsNeverShared() {
    Keeper keeper = new Keeper();
    List<Collection<String>> copies =
        List.of(
            ImmutableList.of(keeper.kept),
            ImmutableList.copyOf(keeper.kept),
            ImmutableList.copyOf(keeper),
            ImmutableList.<String>of().addingAll(keeper),
            ImmutableList.<String>builder().appendAll(keeper).build(),
            ImmutableSet.of(keeper.kept),
            ImmutableSet.copyOf(keeper),
            ImmutableList.copyOf(ReadOnlyList.viewOf(keeper)));
    ReadOnlyList.viewOf(keeper).toArray()[1] = 1;
    assertEquals("b", keeper.kept[1]);
    keeper.kept[0] = "changed";
    for (Collection<String> copy : copies) {
      copy.toArray()[1] = "changed";
      assertEquals("[a, b]", copy.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 50})
  void aCollectionWhoseSizeLiesGivesAConsistentValue(int claimed) {
    Collection<Integer> liar = Liars.collection(List.of(1, 2, 3), claimed);
    assertEquals(List.of(1, 2, 3), ImmutableList.copyOf(liar));
    assertEquals(List.of(0, 1, 2, 3), ImmutableList.of(0).addingAll(liar));
    assertEquals(List.of(1, 2, 3), ImmutableList.builder().appendAll(liar).build());
    assertEquals(Set.of(1, 2, 3), ImmutableSet.copyOf(liar));
    assertEquals(Set.of(1, 2, 3), ImmutableSortedSet.copyOf(liar));
    assertEquals(Set.of(0, 1, 2, 3), ImmutableSet.of(0).addingAll(liar));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1, 50, Integer.MAX_VALUE})
  void entriesWhoseSizeLiesAndWhichAreOneObjectGiveAConsistentValue(int claimed) {
    Map<Integer, Integer> contents = new TreeMap<>(Map.of(1, 4, 2, 5, 3, 6));
    Map<Integer, Integer> liar = Liars.map(contents, claimed);
    assertEquals(contents, ImmutableMap.copyOf(liar.entrySet()));
    assertEquals(contents, ImmutableSortedMap.copyOf(liar.entrySet()));
    assertEquals(contents, ImmutableBiMap.copyOf(liar.entrySet()));
    assertEquals("[1=4, 2=5, 3=6]", Arrays.toString(ReadOnlyMap.viewOf(liar).entrySet().toArray()));
  }

  @Test
  void aConcurrentMapThatChangesDuringTheCopyGivesAConsistentValue() {
    Map<Object, Integer> source = new ConcurrentHashMap<>(Numbers.toSelf(Numbers.upTo(20)));
    AtomicBoolean armed = new AtomicBoolean();
    source.put(
        new Object() {
          @Override
          public int hashCode() {
            if (armed.getAndSet(false)) {
              source.putAll(Numbers.toSelf(Numbers.upTo(500)));
              source.remove(15);
            }
            return 0;
          }
        },
        0);
    armed.set(true);
    ImmutableMap<Object, Integer> copy = ImmutableMap.copyOf(source);
    assertFalse(armed.get());
    assertEquals(copy.size(), new HashSet<>(Numbers.drain(copy.keySet().iterator())).size());
    copy.forEach((key, value) -> assertEquals(value, copy.get(key)));
  }

  @Test
  @SuppressWarnings("IdentityHashMapUsage")
  void equalKeysFromAnIdentityMapBecomeOne() {
    Map<Key, Integer> twins = new IdentityHashMap<>();
    twins.put(new Key(1, 1), 5);
    twins.put(new Key(1, 1), 5);
    assertEquals(Map.of(new Key(1, 1), 5), ImmutableMap.copyOf(twins));
    assertEquals("[k1]", ImmutableSet.copyOf(twins.keySet()).toString());
    assertEquals("{k1=5}", ImmutableMap.copyOf(ReadOnlyMap.viewOf(twins)).toString());
  }

  @Test
  void aNarrowArrayNeverLimitsWhatCanBeStored() {
    for (int size : List.of(1, 40)) {
      String[] narrow = Collections.nCopies(size, "a").toArray(String[]::new);
      for (ImmutableList<Object> wide :
          List.of(
              ImmutableList.<Object>copyOf(narrow),
              ImmutableList.<Object>copyOf(Arrays.asList(narrow)),
              ImmutableList.<Object>copyOf(Stream.of(narrow)))) {
        assertEquals(Object[].class, wide.toArray().getClass());
        assertEquals(1, wide.adding(1).get(size));
        assertEquals(1, wide.replacingAt(0, 1).get(0));
        assertEquals(1, wide.toBuilder().append(1).build().get(size));
      }
      assertEquals("[a, 1]", ImmutableSet.<Object>copyOf(narrow).adding(1).toString());
      assertEquals(Object[].class, ImmutableSet.copyOf(narrow).toArray().getClass());
    }
  }

  @Test
  void aSetWithItsOwnIdeaOfEqualityIsAskedWhateverTheSizes() {
    Set<String> anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.add("A");
    assertEquals(Set.of(), ImmutableSet.of("a").removingAll(anyCase));
    assertEquals(
        Set.of("b", "c", "d", "e"), ImmutableSet.of("a", "b", "c", "d", "e").removingAll(anyCase));
    assertEquals(Set.of("a"), ImmutableSet.of("a", "b", "c", "d", null).retainingAll(anyCase));
    assertEquals(List.of("a"), ImmutableList.of("a", 1, null).retainingAll(anyCase));
  }
}
