package dev.firn.jackson2;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each immutable type, beside the mutable one that Jackson knows how to read. */
enum Kind {
  LIST(ImmutableList.class, ArrayList.class, ArrayList.class),
  SET(ImmutableSet.class, LinkedHashSet.class, LinkedHashSet.class),
  MAP(ImmutableMap.class, LinkedHashMap.class, LinkedHashMap.class),
  SORTED_SET(ImmutableSortedSet.class, TreeSet.class, ArrayList.class),
  SORTED_MAP(ImmutableSortedMap.class, TreeMap.class, LinkedHashMap.class);

  /** What a value is read back as, and so its type id. */
  final Class<?> immutable;

  private final Class<?> mutable;
  private final Class<?> unsorted;

  Kind(Class<?> immutable, Class<?> mutable, Class<?> unsorted) {
    this.immutable = immutable;
    this.mutable = mutable;
    this.unsorted = unsorted;
  }

  /** Returns null unless {@code type} is a read-only or immutable type, or a class behind one. */
  static @Nullable Kind of(Class<?> type) {
    if (ReadOnlyMap.class.isAssignableFrom(type)) {
      return SortedMap.class.isAssignableFrom(type) ? SORTED_MAP : MAP;
    }
    if (ReadOnlySet.class.isAssignableFrom(type)) {
      return SortedSet.class.isAssignableFrom(type) ? SORTED_SET : SET;
    }
    return ReadOnlyCollection.class.isAssignableFrom(type) ? LIST : null;
  }

  /** Returns the narrowest public type of a class that has a kind. */
  static Class<?> interfaceOf(Class<?> type) {
    return Stream.<Class<?>>of(
            requireNonNull(of(type)).immutable,
            ReadOnlyList.class,
            ReadOnlySet.class,
            ReadOnlyMap.class)
        .filter(candidate -> candidate.isAssignableFrom(type))
        .findFirst()
        .orElse(ReadOnlyCollection.class);
  }

  boolean isMap() {
    return this == MAP || this == SORTED_MAP;
  }

  boolean isSorted() {
    return this == SORTED_SET || this == SORTED_MAP;
  }

  /** Jackson's own sorted collections know only natural order. */
  Class<?> readAs(@Nullable Comparator<Object> order) {
    return order == null ? mutable : unsorted;
  }

  /** Without an {@code order}, a sorted kind keeps the comparator of {@code read}. */
  Object freeze(Object read, @Nullable Comparator<Object> order) {
    return switch (this) {
      case LIST -> ImmutableList.copyOf((Collection<?>) read);
      case SET -> ImmutableSet.copyOf((Collection<?>) read);
      case MAP -> ImmutableMap.copyOf((Map<?, ?>) read);
      case SORTED_SET ->
          ImmutableSortedSet.<Object>copyOf(
              order == null ? orderOf(read) : order, (Collection<?>) read);
      case SORTED_MAP ->
          ImmutableSortedMap.<Object, Object>copyOf(
              order == null ? orderOf(read) : order, (Map<?, ?>) read);
    };
  }

  /** Returns a mutable copy, for Jackson to merge into. */
  Object thaw(Object value) {
    return switch (this) {
      case LIST -> new ArrayList<Object>((Collection<?>) value);
      case SET -> new LinkedHashSet<Object>((Collection<?>) value);
      case MAP -> new LinkedHashMap<Object, Object>((Map<?, ?>) value);
      case SORTED_SET -> new TreeSet<>((SortedSet<?>) value);
      case SORTED_MAP -> new TreeMap<>((SortedMap<?, ?>) value);
    };
  }

  @SuppressWarnings("unchecked") // It is given only the keys of its own collection.
  private static @Nullable Comparator<Object> orderOf(Object sorted) {
    return (Comparator<Object>)
        (sorted instanceof SortedMap<?, ?> map
            ? map.comparator()
            : ((SortedSet<?>) sorted).comparator());
  }

  /** Returns why reading {@code sorted} back with {@code order} would change its order, or null. */
  static @Nullable String whyReordered(Object sorted, @Nullable Comparator<Object> order) {
    if (order == null) {
      Comparator<Object> own = orderOf(sorted);
      return own == null
              || own.equals(Comparator.naturalOrder())
              || own.equals(kotlin.comparisons.ComparisonsKt.<String>naturalOrder())
          ? null
          : "This sorted collection has its own comparator, but would be read back in natural order: name the comparator with @SortedBy on the property, or write ImmutableSet.copyOf or ImmutableMap.copyOf of it";
    }
    Iterator<?> keys =
        (sorted instanceof Map<?, ?> map ? map.keySet() : (Set<?>) sorted).iterator();
    for (Object last = keys.hasNext() ? keys.next() : null; keys.hasNext(); ) {
      Object key = keys.next();
      if (order.compare(last, key) >= 0) {
        return "The comparator in @SortedBy does not put "
            + last
            + " before "
            + key
            + ", as this collection does";
      }
      last = key;
    }
    return null;
  }
}
