package dev.firn.adapters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.firn.ImmutableCollection;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableMultimap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the adapters rely on, for every kind. */
class KindTest {
  /** The switch has no default, so a new kind does not compile until it has contents here. */
  private static Object plainContents(Kind kind) {
    return switch (kind) {
      case LIST, INT_ARRAY -> List.of(2, 1, 2);
      case LONG_ARRAY -> List.of(2L, 1L);
      case DOUBLE_ARRAY -> List.of(0.5);
      case SET, SORTED_SET -> Set.of("a", "b");
      case MAP, SORTED_MAP, BI_MAP, LONG_MAP -> Map.of(1L, "a");
      case LIST_MULTIMAP -> Map.of(1L, List.of("a", "a"));
      case SET_MULTIMAP -> Map.of(1L, Set.of("a"));
    };
  }

  @ParameterizedTest
  @EnumSource
  void plainContentsAreFrozenToTheKindAndComeBack(Kind kind) {
    Object value = kind.freeze(plainContents(kind), null);
    assertInstanceOf(kind.immutable(), value);
    assertSame(kind, Kind.of(value.getClass()));
    assertSame(kind.immutable(), Kind.typeId(value.getClass()));
    assertEquals(plainContents(kind), kind.plain(value));
  }

  @ParameterizedTest
  @EnumSource
  void aThawedCopyCanBeEmptiedAndLeavesTheValueAlone(Kind kind) {
    Object value = kind.freeze(plainContents(kind), null);
    Object thawed = kind.thaw(value);
    assertEquals(value, kind.freeze(thawed, null));
    (kind.isMap() ? ((Map<?, ?>) thawed).keySet() : (Collection<?>) thawed).clear();
    assertEquals(kind.empty(), kind.freeze(thawed, null));
    assertEquals(plainContents(kind), kind.plain(value));
  }

  @ParameterizedTest
  @EnumSource(names = ".*MAP", mode = EnumSource.Mode.MATCH_ALL)
  void puttingAnEntryKeepsTheKindAndReplacesTheKeysValue(Kind kind) {
    Object entryValue = ((Map<?, ?>) plainContents(kind)).get(1L);
    Object twice = Puts.putting(Puts.putting(kind.empty(), 1L, entryValue), 1L, entryValue);
    assertInstanceOf(kind.immutable(), twice);
    assertEquals(plainContents(kind), kind.plain(twice));
  }

  @Test
  void viewsHaveTheKindThatTheyAreReadBackAsAndOtherClassesHaveNone() {
    assertSame(Kind.SET, Kind.of(ReadOnlySet.class));
    assertSame(Kind.MAP, Kind.of(ReadOnlyMap.class));
    assertSame(Kind.LIST, Kind.of(ReadOnlyCollection.class));
    assertSame(
        ImmutableCollection.class,
        Kind.interfaceOf(ImmutableMap.of(1, 2, 3, 4).values().getClass()));
    assertNull(Kind.of(List.class));
    assertNull(Kind.of(ImmutableList.Builder.class));
    assertNull(Kind.typeId(Map.entry(1, 2).getClass()));
  }

  @Test
  void aMergeThawsNestedValuesAndFreezesThemInTheirOwnOrder() {
    Map<String, Object> outer = new LinkedHashMap<>();
    outer.put(
        "k", ImmutableMap.of("set", ImmutableSortedSet.of(Comparator.reverseOrder(), 1, 2, 3)));
    Thaw thaw = new Thaw();
    thaw.open(outer);
    ((Set<?>) ((Map<?, ?>) outer.get("k")).get("set")).remove(2);
    thaw.close(outer);
    Map<?, ?> inner = assertInstanceOf(ImmutableMap.class, outer.get("k"));
    assertEquals("[3, 1]", assertInstanceOf(ImmutableSortedSet.class, inner.get("set")).toString());
  }

  @Test
  void anOrderIsLostOnlyIfReadingWouldGiveAnother() {
    Comparator<Object> byText = Comparator.comparing(Object::toString);
    Object descending = ImmutableSortedSet.of("a", "b").descendingSet();
    assertNull(Orders.whyLost(ImmutableSet.of("b", "a"), null, "remedy"));
    assertNull(
        Orders.whyLost(ImmutableSortedSet.of(Comparator.naturalOrder(), "a"), null, "remedy"));
    assertNull(Orders.whyLost(descending, byText.reversed(), "remedy"));
    assertEquals(
        "This sorted collection has its own comparator, but would be read back in natural order: remedy",
        Orders.whyLost(descending, null, "remedy"));
    assertEquals(
        "The comparator that is named for reading does not put b before a, as this collection does",
        Orders.whyLost(descending, byText, "remedy"));
  }

  @Test
  void eitherMultimapIsTakenForAListMultimapWhereTheParentIsDeclared() {
    Kind kind = Kind.of(ImmutableMultimap.class);
    assertSame(ImmutableMultimap.class, Kind.interfaceOf(ImmutableMultimap.class));
    assertEquals(Map.of("a", List.of(2, 1)), kind.plain(ImmutableSetMultimap.of("a", 2, "a", 1)));
    assertEquals(
        ImmutableListMultimap.of("a", 2),
        kind.freeze(kind.thaw(ImmutableSetMultimap.of("a", 2)), null));
  }
}
