package dev.firn.jackson2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlySet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What is written never holds a private name, nor an order that reading would change. */
class WritingTest {
  private static final ObjectMapper MAPPER = Mappers.builder().build();
  private static final ImmutableSortedSet<String> CASELESS =
      ImmutableSortedSet.of(String.CASE_INSENSITIVE_ORDER, "a", "B");
  private static final ImmutableSortedSet<Integer> DOWN =
      ImmutableSortedSet.of(1, 3).descendingSet();

  record Holder<T>(T value) {}

  record Words(ImmutableSortedSet<String> words) {}

  static class Caseless implements Comparator<String> {
    @Override
    public int compare(String left, String right) {
      return left.compareToIgnoreCase(right);
    }
  }

  record NamedWords(@SortedBy(Caseless.class) ImmutableSortedSet<String> words) {}

  record AnySet(@JsonValue Set<?> set) {}

  record SortedValue(@JsonValue ImmutableSortedSet<Integer> set) {}

  record NamedValue(
      @JsonValue @SortedBy(FirnModuleTest.Down.class) ImmutableSortedSet<Integer> set) {}

  private static void assertRefused(Executable call) {
    String message = assertThrows(Exception.class, call).getMessage();
    assertTrue(message.contains("@SortedBy"), message);
  }

  @Test
  void stringsHaveTheirOrderCheckedAsNumbersDo() throws Exception {
    assertRefused(() -> MAPPER.writeValueAsString(new Words(CASELESS)));
    assertRefused(
        () ->
            MAPPER
                .writerFor(new TypeReference<ImmutableSortedSet<String>>() {})
                .writeValueAsString(CASELESS));
    assertRefused(() -> MAPPER.writer().withRootName("root").writeValueAsString(CASELESS));
    assertRefused(() -> MAPPER.convertValue(new Words(CASELESS), Words.class));
    NamedWords back =
        MAPPER.readValue(MAPPER.writeValueAsString(new NamedWords(CASELESS)), NamedWords.class);
    assertEquals("[a, B]", back.words().toString());
  }

  @Test
  void whatNothingWillReadAsSortedIsWrittenInItsOrder() throws Exception {
    for (ImmutableSortedSet<?> set : List.of(DOWN, CASELESS)) {
      List<?> plain = List.copyOf(set);
      String json = MAPPER.writeValueAsString(plain);
      assertEquals(
          "{\"k\":" + json + "}", MAPPER.writeValueAsString(Map.<String, Object>of("k", set)));
      assertEquals("[" + json + "]", MAPPER.writeValueAsString(ImmutableList.of(set)));
      assertEquals(plain, MAPPER.convertValue(set, List.class));
      assertEquals(json, MAPPER.valueToTree(set).toString());
      assertEquals(json, MAPPER.writeValueAsString(new AnySet(set)));
      assertEquals(
          "{\"value\":" + json + "}", MAPPER.writeValueAsString(new Holder<>(new AnySet(set))));
    }
    assertEquals(
        "{3=0, 1=0}",
        MAPPER
            .convertValue(ImmutableSortedMap.of(1, 0, 3, 0).descendingMap(), Map.class)
            .toString());
  }

  @Test
  void aJsonValueOfASortedTypeIsCheckedAsAPropertyIs() throws Exception {
    assertRefused(() -> MAPPER.writeValueAsString(new SortedValue(DOWN)));
    assertRefused(() -> MAPPER.writeValueAsString(new Holder<>(new SortedValue(DOWN))));
    assertEquals("[1,3]", MAPPER.writeValueAsString(new SortedValue(DOWN.descendingSet())));
    assertEquals("[3,1]", MAPPER.writeValueAsString(new NamedValue(DOWN)));
  }

  private static IdentityHashMap<Collection<String>, String> collectionsOfStrings() {
    IdentityHashMap<Collection<String>, String> names = new IdentityHashMap<>();
    ImmutableList<String> list = ImmutableList.of("a", "b");
    List.of(list, list.adding("c"), list.reversed())
        .forEach(each -> names.put(each, "ImmutableList"));
    List.of(ImmutableSet.of("a"), ImmutableSet.copyOf(list))
        .forEach(each -> names.put(each, "ImmutableSet"));
    names.put(ImmutableSortedSet.copyOf(list), "ImmutableSortedSet");
    names.put(ImmutableMap.of(1, "a").values(), "ImmutableCollection");
    names.put(ReadOnlyList.viewOf(List.of("a")).reversed(), "ReadOnlyList");
    names.put(ReadOnlySet.lazy(() -> list), "ReadOnlySet");
    names.put(ReadOnlyCollection.viewOf(List.of("a")), "ReadOnlyCollection");
    return names;
  }

  @Test
  void aTypeIdNamesAnInterfaceForStringsAndEntriesToo() throws Exception {
    ObjectMapper mapper = Mappers.defaultTyping();
    TypeReference<Holder<Collection<String>>> type = new TypeReference<>() {};
    for (Collection<String> value : collectionsOfStrings().keySet()) {
      String json = mapper.writerFor(type).writeValueAsString(new Holder<>(value));
      assertTrue(json.matches(".*\"dev.firn.Immutable(List|Set|SortedSet)\".*"), json);
      assertEquals(value.toString(), mapper.readValue(json, type).value().toString());
    }
    String json = mapper.writeValueAsString(new Holder<>(ImmutableMap.of("a", "b").entrySet()));
    assertTrue(json.contains("[\"java.util.Map$Entry\",{\"a\":\"b\"}]"), json);
  }

  @Test
  void aRootIsNamedByItsInterface() throws Exception {
    ObjectMapper xml = XmlMapper.builder().addModule(new FirnModule()).build();
    for (Map.Entry<Collection<String>, String> each : collectionsOfStrings().entrySet()) {
      assertEquals(
          xml.writeValueAsString(new ArrayList<>(each.getKey()))
              .replace("ArrayList", each.getValue()),
          xml.writeValueAsString(each.getKey()));
    }
    assertEquals(
        "<ImmutableMap><a>1</a></ImmutableMap>", xml.writeValueAsString(ImmutableMap.of("a", 1)));
    ObjectMapper wrapping =
        Mappers.builder()
            .enable(SerializationFeature.WRAP_ROOT_VALUE)
            .enable(DeserializationFeature.UNWRAP_ROOT_VALUE)
            .build();
    assertEquals(
        List.of(1),
        wrapping.readValue(wrapping.writeValueAsString(ImmutableList.of(1)), ImmutableList.class));
  }
}
