package dev.firn;

import static dev.firn.testing.Failures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * {@code appendUnique}, {@code appendAll} of an array or an iterator, and {@code removing} a pair.
 */
class LaterOverloadsTest {
  @Test
  void appendUniqueNamesARepeatedKeyAndChangesNothing() {
    var hashed = ImmutableMap.<String, Integer>builder().appendUnique("key", null);
    var sorted =
        ImmutableSortedMap.<String, Integer>builder(String.CASE_INSENSITIVE_ORDER)
            .appendUnique("key", null);
    var biMap = ImmutableBiMap.<String, Integer>builder().appendUnique("key", null);
    var longMap = ImmutableLongMap.<Integer>builder().appendUnique(77, null);
    assertFails(
        IllegalArgumentException.class, () -> hashed.appendUnique("key", 1), "Duplicate key key");
    assertFails(
        IllegalArgumentException.class, () -> sorted.appendUnique("KEY", 1), "Duplicate key KEY");
    assertFails(
        IllegalArgumentException.class, () -> biMap.appendUnique("key", 1), "Duplicate key key");
    assertFails(
        IllegalArgumentException.class, () -> longMap.appendUnique(77, 1), "Duplicate key 77");
    assertEquals(
        "[{key=null}, {key=null}, {key=null}, {77=null}]",
        List.of(hashed, sorted, biMap, longMap).toString());
  }

  @SuppressWarnings("IterableAndIterator") // Some classes are.
  private static final class Both implements Iterable<String>, Iterator<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("iterable").iterator();
    }

    @Override
    public boolean hasNext() {
      return false;
    }

    @Override
    public String next() {
      throw new NoSuchElementException();
    }
  }

  @Test
  void appendAllTakesArraysAndIteratorsAndStillWhatIsBoth() {
    String[] array = {"b", "a"};
    List<String> more = List.of("c", "a");
    List<Object> built =
        List.of(
            ImmutableList.builder()
                .appendAll(array)
                .appendAll(more.iterator())
                .appendAll(new Both())
                .build(),
            ImmutableSet.builder()
                .appendAll(array)
                .appendAll(more.iterator())
                .appendAll(new Both())
                .build(),
            ImmutableSortedSet.<String>builder()
                .appendAll(array)
                .appendAll(more.iterator())
                .appendAll(new Both())
                .build());
    array[0] = "z";
    assertEquals(
        "[[b, a, c, a, iterable], [b, a, c, iterable], [a, b, c, iterable]]", built.toString());
  }

  @Test
  void removingAPairDoesAsAMapsRemoveDoes() {
    ImmutableMap<String, Integer> hashed = ImmutableMap.of("a", 1, "b", null);
    ImmutableSortedMap<String, Integer> sorted = ImmutableSortedMap.copyOf(hashed);
    for (String key : Arrays.asList("a", "b", "c", null)) {
      for (Integer value : Arrays.asList(1, 2, null)) {
        Map<String, Integer> model = new LinkedHashMap<>(hashed);
        boolean removed = model.remove(key, value);
        assertEquals(
            List.of(model, model),
            List.of(hashed.removing(key, value), sorted.removing(key, value)));
        assertEquals(!removed, hashed.removing(key, value) == hashed);
      }
    }
  }

  @Test
  void aReferenceToRemovingStillMeansTheKey() {
    BiFunction<ImmutableMap<String, Integer>, String, ImmutableMap<String, Integer>> unbound =
        ImmutableMap::removing;
    ImmutableMap<String, Integer> map = ImmutableMap.of("a", 1, "b", 2);
    assertEquals(List.of(unbound.apply(map, "a")), Stream.of("a").map(map::removing).toList());
    assertEquals(Map.of(), ImmutableList.of("a", "b").fold(map, ImmutableMap::removing));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T whateverIsWanted() {
    return (T) List.of("inferred");
  }

  @Test
  void anArgumentWithNoTypeOfItsOwnIsStillAnIterable() {
    ImmutableList.Builder<String> builder = ImmutableList.builder();
    builder.appendAll(whateverIsWanted()).appendAll(() -> Stream.of("lambda").iterator());
    assertEquals(List.of("inferred", "lambda"), builder.build());
  }
}
