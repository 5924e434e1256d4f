package dev.firn.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plain JDK collections to test with. */
public final class Numbers {
  private Numbers() {}

  public static List<Integer> upTo(int size) {
    return IntStream.range(0, size).boxed().collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns a map from each key to itself, in the order given. */
  public static <K> Map<K, K> toSelf(Iterable<K> keys) {
    Map<K, K> map = new LinkedHashMap<>();
    keys.forEach(key -> map.put(key, key));
    return map;
  }

  public static <E> List<E> drain(Iterator<E> elements) {
    List<E> list = new ArrayList<>();
    elements.forEachRemaining(list::add);
    assertThrows(NoSuchElementException.class, elements::next);
    return list;
  }
}
