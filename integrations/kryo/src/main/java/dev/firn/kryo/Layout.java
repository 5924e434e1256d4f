package dev.firn.kryo;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.KryoException;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.adapters.Kind;
import dev.firn.internal.ops.StandIns;
import dev.firn.internal.serial.Pending;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How each kind of value is taken apart into columns of one length. The tags are stored data. */
@SuppressWarnings(
    "NullAway") // On JDK 17, it cannot read from a jar that a type argument may be null.
enum Layout {
  ENTRY(0, 2, null),
  LIST(1, 1, Kind.LIST),
  SET(2, 1, Kind.SET),
  MAP(3, 2, Kind.MAP),
  SORTED_SET(4, 1, Kind.SORTED_SET),
  SORTED_MAP(5, 2, Kind.SORTED_MAP),
  BI_MAP(6, 2, Kind.BI_MAP),
  LONG_MAP(7, 2, Kind.LONG_MAP),
  LIST_MULTIMAP(8, 2, Kind.LIST_MULTIMAP),
  SET_MULTIMAP(9, 2, Kind.SET_MULTIMAP),
  INT_ARRAY(10, 1, Kind.INT_ARRAY),
  LONG_ARRAY(11, 1, Kind.LONG_ARRAY),
  DOUBLE_ARRAY(12, 1, Kind.DOUBLE_ARRAY);

  static final Class<?> ENTRY_CLASS = entry(0, 0).getClass();
  private static final Layout[] ALL = values();

  final int tag;
  final int width;
  private final @Nullable Kind kind;

  Layout(int tag, int width, @Nullable Kind kind) {
    this.tag = tag;
    this.width = width;
    this.kind = kind;
  }

  static Layout of(Object value) {
    return ofClass(value.getClass());
  }

  static Layout ofClass(Class<?> type) {
    Kind kind = Kind.of(type);
    for (Layout layout : ALL) {
      if (layout.kind == kind && (kind != null || type == ENTRY_CLASS)) {
        return layout;
      }
    }
    throw new KryoException(type + " is no Firn value");
  }

  static Layout tagged(int tag) {
    for (Layout layout : ALL) {
      if (layout.tag == tag) {
        return layout;
      }
    }
    throw new KryoException(
        "The input holds no Firn value that this release knows: its tag is " + tag);
  }

  private static Object entry(@Nullable Object key, @Nullable Object value) {
    return ImmutableMap.<@Nullable Object, @Nullable Object>of(key, value).entrySet().first();
  }

  /** Returns a class that fits every field that a value of this layout fits. */
  Class<?> representative() {
    return kind == null ? ENTRY_CLASS : kind.empty().getClass();
  }

  /** Whether the second column holds a collection for each key. */
  boolean hasGroups() {
    return kind != null && kind.isMap() && !kind.isContainer();
  }

  boolean isSorted() {
    return kind != null && kind.isSorted();
  }

  /** Returns null for an entry or an array, which has no proxy. */
  @Nullable Object standIn(Pending value) {
    return kind == null ? null : StandIns.of(kind.immutable(), value);
  }

  /** Returns the elements, or the keys and the values, in arrays that nothing else holds. */
  List<@Nullable Object[]> columnsOf(Object original) {
    Object value = kind == null || kind.isContainer() ? original : kind.plain(original);
    if (value instanceof Map.Entry<?, ?> entry) {
      return List.of(
          new @Nullable Object[] {entry.getKey()}, new @Nullable Object[] {entry.getValue()});
    } else if (value instanceof Map<?, ?> map) {
      // A view is read in one pass, since its source may change between two.
      Map<?, ?> fixed = this == MAP ? ImmutableMap.copyOf(map) : map;
      return List.of(fixed.keySet().toArray(), fixed.values().toArray());
    }
    return Collections.singletonList(
        (this == SET ? distinct((Set<?>) value) : (Collection<?>) value).toArray());
  }

  /** The source of a view may hold two equal elements, as an identity set does. */
  private static Set<?> distinct(Set<?> set) {
    return set instanceof ImmutableSet ? set : ImmutableSet.copyOf(set);
  }

  Object valueOf(List<@Nullable Object[]> columns, @Nullable Comparator<Object> order) {
    @Nullable Object[] first = columns.get(0);
    @Nullable Object[] last = columns.get(width - 1);
    return switch (this) {
      case ENTRY -> entry(first[0], last[0]);
      case LIST -> ImmutableList.<@Nullable Object>copyOf(first);
      case SET -> whole(ImmutableSet.<@Nullable Object>copyOf(first), first);
      case SORTED_SET -> whole(ImmutableSortedSet.<@Nullable Object>copyOf(order, first), first);
      case MAP ->
          filled(
                  ImmutableMap.<@Nullable Object, @Nullable Object>builder(first.length),
                  first,
                  last)
              .build();
      case SORTED_MAP ->
          filled(
                  ImmutableSortedMap.<@Nullable Object, @Nullable Object>builder(
                      order, first.length),
                  first,
                  last)
              .build();
      default ->
          requireNonNull(kind).freeze((width == 1 ? LIST : MAP).valueOf(columns, null), null);
    };
  }

  private static <M extends Map<@Nullable Object, @Nullable Object>> M filled(
      M builder, @Nullable Object[] keys, @Nullable Object[] values) {
    for (int i = 0; i < keys.length; i++) {
      builder.put(keys[i], values[i]);
    }
    whole(builder.keySet(), keys);
    return builder;
  }

  @CanIgnoreReturnValue
  private static Set<?> whole(Set<?> distinct, @Nullable Object[] keys) {
    if (distinct.size() != keys.length) {
      throw new KryoException(
          "Only "
              + distinct.size()
              + " of "
              + keys.length
              + " keys are distinct: the input repeats one, or a key in a cycle is not yet whole");
    }
    return distinct;
  }
}
