package dev.firn.jackson2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Where an immutable type cannot simply do as a mutable one does. */
class FirnModuleTest {
  private static final ObjectMapper MAPPER =
      Mappers.builder().enable(MapperFeature.USE_GETTERS_AS_SETTERS).build();

  record Tree(ImmutableMap<String, ImmutableList<Tree>> children) {}

  record Typed(
      ImmutableList<Object> list, ReadOnlyMap<String, ImmutableSet<Integer>> map, Object any) {}

  static class Down implements Comparator<Integer> {
    @Override
    public int compare(Integer left, Integer right) {
      return right.compareTo(left);
    }
  }

  record Natural(List<ImmutableSortedSet<Integer>> sets) {}

  record Named(
      @SortedBy(Down.class) List<ImmutableSortedSet<Integer>> sets,
      @SortedBy(Down.class) ImmutableSortedMap<Integer, Integer> map) {}

  record Unsorted(ReadOnlySet<Integer> set) {}

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static class Item {
    public int id;
    @JsonBackReference public Shop shop;
  }

  static class Shop {
    @JsonManagedReference public ImmutableList<Item> items;
    public Item best;

    public ImmutableList<Integer> getPrices() {
      return ImmutableList.of();
    }
  }

  private static <T> T read(String json, Class<T> type) throws Exception {
    return MAPPER.readValue(json.replace('\'', '"'), type);
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(Exception.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aRecursiveTypeIsImmutableAtEveryLevel() throws Exception {
    Tree tree = read("{'children':{'b':[{'children':{}},null],'a':null}}", Tree.class);
    assertEquals(
        new Tree(
            ImmutableMap.of("b", ImmutableList.of(new Tree(ImmutableMap.of()), null), "a", null)),
        tree);
    assertEquals(
        "{\"children\":{\"b\":[{\"children\":{}},null],\"a\":null}}",
        MAPPER.writeValueAsString(tree));
  }

  @Test
  void defaultTypingNamesOnlyPublicTypesAndRoundTrips() throws Exception {
    ObjectMapper mapper = Mappers.defaultTyping();
    ImmutableMap<String, Integer> map = ImmutableMap.of("b", 1, "a", null);
    IdentityHashMap<Object, String> ids = new IdentityHashMap<>();
    List.of(
            ImmutableList.of(1).adding(null),
            map.values(),
            ReadOnlyList.viewOf(List.of(1)),
            ReadOnlyCollection.viewOf(Set.of(1)))
        .forEach(value -> ids.put(value, "List"));
    List.of(map.keySet(), ReadOnlySet.lazy(map::keySet)).forEach(value -> ids.put(value, "Set"));
    List.of(map, ReadOnlyMap.viewOf(Map.of("a", 1))).forEach(value -> ids.put(value, "Map"));
    ids.put(ImmutableSortedSet.of(2, 1), "SortedSet");
    ids.put(ImmutableSortedMap.copyOf(map), "SortedMap");
    for (Map.Entry<Object, String> entry : ids.entrySet()) {
      String json = mapper.writeValueAsString(entry.getKey());
      assertTrue(json.startsWith("[\"dev.firn.Immutable" + entry.getValue() + "\","), json);
      Class<?> type = Class.forName("dev.firn.Immutable" + entry.getValue());
      assertEquals(
          entry.getKey().toString(),
          assertInstanceOf(type, mapper.readValue(json, type)).toString());
      Typed typed =
          new Typed(
              ImmutableList.of(entry.getKey()),
              ImmutableMap.of("k", ImmutableSet.of(1)),
              entry.getKey());
      Typed back =
          mapper.readValue(mapper.writerFor(Typed.class).writeValueAsString(typed), Typed.class);
      assertEquals(typed.toString(), back.toString());
      assertTrue(type.isInstance(back.any()) && type.isInstance(back.list().get(0)));
    }
  }

  @Test
  void aComparatorIsKeptIfItIsNamedAndNeverSilentlyLost() throws Exception {
    ImmutableSortedSet<Integer> down = ImmutableSortedSet.of(1, 3).descendingSet();
    String json =
        MAPPER.writeValueAsString(
            new Named(List.of(down), ImmutableSortedMap.of(new Down(), 1, 1, 3, 3)));
    Named back = read(json, Named.class);
    assertEquals(
        "[3, 2, 1] {3=3, 2=2, 1=1}", back.sets().get(0).adding(2) + " " + back.map().putting(2, 2));
    assertRefused("@SortedBy", () -> MAPPER.writeValueAsString(new Natural(List.of(down))));
    assertRefused("@SortedBy", () -> MAPPER.writeValueAsString(back.map()));
    assertRefused(
        "@SortedBy", () -> Mappers.defaultTyping().writeValueAsString(new Unsorted(down)));
    assertRefused(
        "does not put 1 before 3",
        () -> MAPPER.writeValueAsString(new Named(List.of(down.descendingSet()), null)));
    assertRefused(
        "cannot be an ImmutableSortedSet (java.lang.NullPointerException",
        () -> read("{'sets':[[null]]}", Named.class));
    assertEquals(
        "[3, 1]",
        read(MAPPER.writeValueAsString(new Unsorted(down)), Unsorted.class).set().toString());
  }

  @Test
  void referencesWorkUnlessTheyWouldChangeAFinishedValue() throws Exception {
    Shop shop = read("{'best':{'id':1},'items':[1,{'id':2}]}", Shop.class);
    assertSame(shop.best, shop.items.get(0));
    assertSame(shop, shop.items.get(1).shop);
    assertRefused("defined later", () -> read("{'items':[1],'best':{'id':1}}", Shop.class));
    assertRefused("through its getter", () -> read("{'prices':[1]}", Shop.class));
  }
}
