package dev.firn.adapters;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableCollection;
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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each immutable type, beside the mutable one that a framework knows how to read. */
public enum Kind {
  LIST(ImmutableList.class, ArrayList.class, ArrayList.class),
  SET(ImmutableSet.class, LinkedHashSet.class, LinkedHashSet.class),
  MAP(ImmutableMap.class, LinkedHashMap.class, LinkedHashMap.class),
  SORTED_SET(ImmutableSortedSet.class, TreeSet.class, ArrayList.class),
  SORTED_MAP(ImmutableSortedMap.class, TreeMap.class, LinkedHashMap.class);

  private final Class<?> immutable;

  private final Class<?> mutable;
  private final Class<?> unsorted;

  Kind(Class<?> immutable, Class<?> mutable, Class<?> unsorted) {
    this.immutable = immutable;
    this.mutable = mutable;
    this.unsorted = unsorted;
  }

  /** Returns null unless {@code type} is a read-only or immutable type, or a class behind one. */
  public static @Nullable Kind of(Class<?> type) {
    if (ReadOnlyMap.class.isAssignableFrom(type)) {
      return SortedMap.class.isAssignableFrom(type) ? SORTED_MAP : MAP;
    }
    if (ReadOnlySet.class.isAssignableFrom(type)) {
      return SortedSet.class.isAssignableFrom(type) ? SORTED_SET : SET;
    }
    return ReadOnlyCollection.class.isAssignableFrom(type) ? LIST : null;
  }

  /**
   * Returns the kind of a class that is gone, but whose name was stored as a type id, or null.
   * These names are stored data: none may be taken out.
   */
  public static @Nullable Kind ofFormerName(String name) {
    String outer =
        name.startsWith("dev.firn.")
            ? name.substring("dev.firn.".length()).replaceAll("\\$.*", "")
            : "";
    return switch (outer) {
      case "FlatList", "TreeList", "ReversedList", "MapValues", "ListView", "CollectionView" ->
          LIST;
      case "HashedSet", "SingleSet", "MapEntries", "SetView" -> SET;
      case "HashedMap", "SingleMap", "MapView" -> MAP;
      case "RankedSet" -> SORTED_SET;
      case "RankedMap" -> SORTED_MAP;
      default -> null;
    };
  }

  /**
   * Returns the public name under which to write a value or an entry of Firn's, or null for any
   * other class.
   */
  public static @Nullable Class<?> typeId(Class<?> type) {
    Kind kind = of(type);
    if (kind != null) {
      return kind.immutable;
    }
    return Map.Entry.class.isAssignableFrom(type) && type.getName().startsWith("dev.firn.internal.")
        ? Map.Entry.class
        : null;
  }

  /** Returns the narrowest public type of a class that has a kind. */
  public static Class<?> interfaceOf(Class<?> type) {
    return Stream.<Class<?>>of(
            requireNonNull(of(type)).immutable,
            ReadOnlyList.class,
            ReadOnlySet.class,
            ReadOnlyMap.class,
            ImmutableCollection.class)
        .filter(candidate -> candidate.isAssignableFrom(type))
        .findFirst()
        .orElse(ReadOnlyCollection.class);
  }

  /** Returns every public type that has a kind. */
  public static List<Class<?>> interfaces() {
    return ImmutableList.copyOf(values())
        .<Class<?>>map(Kind::immutable)
        .addingAll(
            List.of(
                ImmutableCollection.class,
                ReadOnlyCollection.class,
                ReadOnlyList.class,
                ReadOnlySet.class,
                ReadOnlyMap.class));
  }

  /**
   * Returns the {@code java.util} type that stands in for this kind, in a framework's own terms. It
   * is never sorted.
   *
   * @param argument gives each type argument of the Firn type, by its index
   * @param parameterized makes a type of a class and its arguments, of which there may be none
   */
  public <T> T plainType(IntFunction<T> argument, BiFunction<Class<?>, List<T>, T> parameterized) {
    return switch (this) {
      case LIST -> parameterized.apply(List.class, List.of(argument.apply(0)));
      case SET, SORTED_SET -> parameterized.apply(Set.class, List.of(argument.apply(0)));
      case MAP, SORTED_MAP ->
          parameterized.apply(Map.class, List.of(argument.apply(0), argument.apply(1)));
    };
  }

  /** Returns {@code value} as an instance of its {@link #plainType}, to be written. */
  public Object plain(Object value) {
    return this == LIST && !(value instanceof List)
        ? ImmutableList.copyOf((Collection<?>) value)
        : value;
  }

  /** Returns the value with nothing in it. */
  public Object empty() {
    return freeze(isMap() ? Map.of() : List.of(), null);
  }

  /** Returns what a value is read back as, and so its type id. */
  public Class<?> immutable() {
    return immutable;
  }

  public boolean isMap() {
    return this == MAP || this == SORTED_MAP;
  }

  public boolean isSorted() {
    return this == SORTED_SET || this == SORTED_MAP;
  }

  /** Returns the class to read. A framework's own sorted collections know only natural order. */
  public Class<?> readAs(@Nullable Comparator<Object> order) {
    return order == null ? mutable : unsorted;
  }

  /** Without an {@code order}, a sorted kind keeps the comparator of {@code read}. */
  public Object freeze(Object read, @Nullable Comparator<Object> order) {
    return switch (this) {
      case LIST -> ImmutableList.copyOf((Collection<?>) read);
      case SET -> ImmutableSet.copyOf((Collection<?>) read);
      case MAP -> ImmutableMap.copyOf((Map<?, ?>) read);
      case SORTED_SET ->
          ImmutableSortedSet.<Object>copyOf(
              order == null ? Orders.of(read) : order, (Collection<?>) read);
      case SORTED_MAP ->
          ImmutableSortedMap.<Object, Object>copyOf(
              order == null ? Orders.of(read) : order, (Map<?, ?>) read);
    };
  }

  /** Says what a failure of {@link #freeze} means. */
  public String whyNotFrozen(RuntimeException thrown) {
    return "These contents cannot be an " + immutable.getSimpleName() + " (" + thrown + ")";
  }

  /** Returns a mutable copy, for a framework to merge into. */
  public Object thaw(Object value) {
    return switch (this) {
      case LIST -> new ArrayList<Object>((Collection<?>) value);
      case SET -> new LinkedHashSet<Object>((Collection<?>) value);
      case MAP -> new LinkedHashMap<Object, Object>((Map<?, ?>) value);
      case SORTED_SET -> new TreeSet<>((SortedSet<?>) value);
      case SORTED_MAP -> new TreeMap<>((SortedMap<?, ?>) value);
    };
  }
}
