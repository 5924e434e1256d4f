package dev.firn.adapters;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableCollection;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableMultimap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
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
  LIST(ImmutableList.class, ArrayList.class),
  SET(ImmutableSet.class, LinkedHashSet.class),
  MAP(ImmutableMap.class, LinkedHashMap.class),
  SORTED_SET(ImmutableSortedSet.class, TreeSet.class, ArrayList.class),
  SORTED_MAP(ImmutableSortedMap.class, TreeMap.class, Pairs.class),
  BI_MAP(ImmutableBiMap.class, LinkedHashMap.class),
  LONG_MAP(ImmutableLongMap.class, LinkedHashMap.class),
  LIST_MULTIMAP(ImmutableListMultimap.class, Pairs.class),
  SET_MULTIMAP(ImmutableSetMultimap.class, Pairs.class),
  INT_ARRAY(ImmutableIntArray.class, ArrayList.class),
  LONG_ARRAY(ImmutableLongArray.class, ArrayList.class),
  DOUBLE_ARRAY(ImmutableDoubleArray.class, ArrayList.class);

  private static final Kind[] ALL = values();

  private final Class<?> immutable;

  private final Class<?> mutable;
  private final Class<?> unsorted;

  Kind(Class<?> immutable, Class<?> mutable) {
    this(immutable, mutable, mutable);
  }

  Kind(Class<?> immutable, Class<?> mutable, Class<?> unsorted) {
    this.immutable = immutable;
    this.mutable = mutable;
    this.unsorted = unsorted;
  }

  /** Returns null unless {@code type} is a read-only or immutable type, or a class behind one. */
  public static @Nullable Kind of(Class<?> type) {
    for (Kind kind : ALL) {
      if (kind.immutable.isAssignableFrom(type)) {
        return kind;
      }
    }
    if (type == ImmutableMultimap.class) {
      return LIST_MULTIMAP;
    }
    if (ReadOnlyMap.class.isAssignableFrom(type)) {
      return MAP;
    }
    if (ReadOnlySet.class.isAssignableFrom(type)) {
      return SET;
    }
    return ReadOnlyCollection.class.isAssignableFrom(type) ? LIST : null;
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
            ImmutableMultimap.class,
            ReadOnlyList.class,
            ReadOnlySet.class,
            ReadOnlyMap.class,
            ImmutableCollection.class)
        .filter(candidate -> candidate.isAssignableFrom(type))
        .findFirst()
        .orElse(ReadOnlyCollection.class);
  }

  /** Returns the name of a root element for a value or an entry of Firn's, or null. */
  public static @Nullable String rootName(Class<?> type) {
    Class<?> name = of(type) != null ? interfaceOf(type) : typeId(type);
    return name == null ? null : name.getSimpleName();
  }

  /** Returns every public type that has a kind. */
  public static List<Class<?>> interfaces() {
    return ImmutableList.copyOf(values())
        .<Class<?>>map(Kind::immutable)
        .addingAll(
            List.of(
                ImmutableCollection.class,
                ImmutableMultimap.class,
                ReadOnlyCollection.class,
                ReadOnlyList.class,
                ReadOnlySet.class,
                ReadOnlyMap.class));
  }

  /**
   * Returns the closest {@code java.util} type to this kind, in a framework's own terms.
   *
   * @param argument gives each type argument of the Firn type, by its index
   * @param parameterized makes a type of a class and its arguments, of which there may be none
   */
  public <T> T plainType(IntFunction<T> argument, BiFunction<Class<?>, List<T>, T> parameterized) {
    return switch (this) {
      case LIST -> parameterized.apply(List.class, List.of(argument.apply(0)));
      case SET -> parameterized.apply(Set.class, List.of(argument.apply(0)));
      case SORTED_SET -> parameterized.apply(SortedSet.class, List.of(argument.apply(0)));
      case SORTED_MAP ->
          parameterized.apply(SortedMap.class, List.of(argument.apply(0), argument.apply(1)));
      case MAP, BI_MAP ->
          parameterized.apply(Map.class, List.of(argument.apply(0), argument.apply(1)));
      case LONG_MAP ->
          parameterized.apply(
              Map.class, List.of(parameterized.apply(Long.class, List.of()), argument.apply(0)));
      case LIST_MULTIMAP, SET_MULTIMAP -> {
        T group =
            parameterized.apply(
                this == LIST_MULTIMAP ? List.class : Set.class, List.of(argument.apply(1)));
        yield parameterized.apply(Map.class, List.of(argument.apply(0), group));
      }
      case INT_ARRAY ->
          parameterized.apply(List.class, List.of(parameterized.apply(Integer.class, List.of())));
      case LONG_ARRAY ->
          parameterized.apply(List.class, List.of(parameterized.apply(Long.class, List.of())));
      case DOUBLE_ARRAY ->
          parameterized.apply(List.class, List.of(parameterized.apply(Double.class, List.of())));
    };
  }

  /** Returns the {@code java.util} interface that is closest to a declared type of this kind. */
  public Class<?> plainClass(Class<?> declared) {
    return this == LIST && !List.class.isAssignableFrom(declared)
        ? Collection.class
        : this.<Class<?>>plainType(index -> Object.class, (raw, arguments) -> raw);
  }

  /** Returns {@code value} as an instance of its {@link #plainType}, to be written. */
  public Object plain(Object value) {
    return switch (this) {
      case LIST -> value instanceof List ? value : ImmutableList.copyOf((Collection<?>) value);
      case SET, SORTED_SET, MAP, SORTED_MAP, BI_MAP, LONG_MAP -> value;
      case LIST_MULTIMAP ->
          value instanceof ImmutableListMultimap<?, ?> lists
              ? lists.asMap()
              : ((ImmutableMultimap<?, ?>) value)
                  .asMap()
                  .mapValues((key, group) -> ImmutableList.copyOf(group));
      case SET_MULTIMAP -> ((ImmutableSetMultimap<?, ?>) value).asMap();
      case INT_ARRAY -> ((ImmutableIntArray) value).asList();
      case LONG_ARRAY -> ((ImmutableLongArray) value).asList();
      case DOUBLE_ARRAY -> ((ImmutableDoubleArray) value).asList();
    };
  }

  /** Whether a value is itself a collection or a map, so that a framework knows its shape. */
  public boolean isContainer() {
    return Collection.class.isAssignableFrom(immutable) || Map.class.isAssignableFrom(immutable);
  }

  /** Returns the value with nothing in it. */
  public Object empty() {
    return freeze(isMap() ? Map.of() : List.of(), null);
  }

  /** Returns what a value is read back as, and so its type id. */
  public Class<?> immutable() {
    return immutable;
  }

  /** Whether the {@link #plainType} is a map. */
  public boolean isMap() {
    return Map.class.isAssignableFrom(mutable);
  }

  public boolean isSorted() {
    return this == SORTED_SET || this == SORTED_MAP;
  }

  /** Returns the class to read. A framework's own sorted collections know only natural order. */
  public Class<?> readAs(@Nullable Comparator<Object> order) {
    return order == null ? mutable : unsorted;
  }

  /** Without an {@code order}, a sorted kind keeps the comparator of {@code read}. */
  @SuppressWarnings("unchecked") // A part of another class fails as it is copied.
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
      case BI_MAP -> ImmutableBiMap.copyOf((Map<?, ?>) read);
      case LONG_MAP -> ImmutableLongMap.copyOf((Map<Long, ?>) read);
      case LIST_MULTIMAP -> ImmutableListMultimap.copyOf((Map<?, Iterable<?>>) read);
      case SET_MULTIMAP -> ImmutableSetMultimap.copyOf((Map<?, Iterable<?>>) read);
      case INT_ARRAY -> ImmutableIntArray.copyOf((Iterable<Integer>) read);
      case LONG_ARRAY -> ImmutableLongArray.copyOf((Iterable<Long>) read);
      case DOUBLE_ARRAY -> ImmutableDoubleArray.copyOf((Iterable<Double>) read);
    };
  }

  /** Says what a failure of {@link #freeze} means. */
  public String whyNotFrozen(RuntimeException thrown) {
    return "These contents cannot be an " + immutable.getSimpleName() + " (" + thrown + ")";
  }

  /** Returns a mutable copy, for a framework to merge into. */
  public Object thaw(Object value) {
    return switch (this) {
      case LIST, INT_ARRAY, LONG_ARRAY, DOUBLE_ARRAY ->
          new ArrayList<Object>((Collection<?>) plain(value));
      case SET -> new LinkedHashSet<Object>((Collection<?>) value);
      case MAP, BI_MAP, LONG_MAP, LIST_MULTIMAP, SET_MULTIMAP ->
          new LinkedHashMap<Object, Object>((Map<?, ?>) plain(value));
      case SORTED_SET -> new TreeSet<>((SortedSet<?>) value);
      case SORTED_MAP -> new TreeMap<>((SortedMap<?, ?>) value);
    };
  }
}
