package dev.firn.twins;

import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a call of a Firn factory, such as {@code ImmutableList.of(1)}, gives in the {@code
 * java.util} twin.
 */
@SuppressWarnings("JdkObsolete") // Frameworks still go by SortedSet and SortedMap.
public final class Mutable {
  private Mutable() {}

  public static <E> List<E> copyOf(ReadOnlyList<E> value) {
    return new ArrayList<>(value);
  }

  public static <E> Set<E> copyOf(ReadOnlySet<E> value) {
    return new LinkedHashSet<>(value);
  }

  public static <E> SortedSet<E> copyOf(ImmutableSortedSet<E> value) {
    return new TreeSet<>(value);
  }

  public static <K, V> Map<K, V> copyOf(ReadOnlyMap<K, V> value) {
    return new LinkedHashMap<>(value);
  }

  public static <K, V> SortedMap<K, V> copyOf(ImmutableSortedMap<K, V> value) {
    return new TreeMap<>(value);
  }

  public static <K, V> Map<K, List<V>> copyOf(ImmutableListMultimap<K, V> value) {
    return new LinkedHashMap<>(value.asMap().<List<V>>mapValues((key, group) -> copyOf(group)));
  }

  public static <K, V> Map<K, Set<V>> copyOf(ImmutableSetMultimap<K, V> value) {
    return new LinkedHashMap<>(value.asMap().<Set<V>>mapValues((key, group) -> copyOf(group)));
  }

  public static List<Integer> copyOf(ImmutableIntArray value) {
    return copyOf(value.asList());
  }

  public static List<Long> copyOf(ImmutableLongArray value) {
    return copyOf(value.asList());
  }

  public static List<Double> copyOf(ImmutableDoubleArray value) {
    return copyOf(value.asList());
  }
}
