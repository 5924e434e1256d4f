package dev.firn.testing;

import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/** Collections and maps that claim a size of their own choosing. */
public final class Liars {
  public static final List<Integer> SIZES = List.of(-1, 0, 1, 50, Integer.MAX_VALUE);

  private Liars() {}

  public static <E> Collection<E> collection(List<E> elements, int claimed) {
    return new AbstractCollection<>() {
      @Override
      public Iterator<E> iterator() {
        return elements.iterator();
      }

      @Override
      public int size() {
        return claimed;
      }
    };
  }

  /** Its iterator also gives one entry object again and again. */
  public static <K, V> Map<K, V> map(Map<K, V> contents, int claimed) {
    AtomicReference<Map.Entry<K, V>> current = new AtomicReference<>();
    Map.Entry<K, V> reused =
        new AbstractMap.SimpleEntry<>(null, null) {
          @Override
          public K getKey() {
            return current.get().getKey();
          }

          @Override
          public V getValue() {
            return current.get().getValue();
          }
        };
    Set<Map.Entry<K, V>> entries =
        new AbstractSet<>() {
          @Override
          public Iterator<Map.Entry<K, V>> iterator() {
            return contents.entrySet().stream()
                .map(
                    entry -> {
                      current.set(entry);
                      return reused;
                    })
                .iterator();
          }

          @Override
          public int size() {
            return claimed;
          }
        };
    return new AbstractMap<>() {
      @Override
      public Set<Map.Entry<K, V>> entrySet() {
        return entries;
      }
    };
  }
}
