package dev.firn.jackson2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.firn.Freeze;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableMultimap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The ways in which Jackson fills a collection after it has made it. */
class ReadingTest {
  private static final ObjectMapper MAPPER = Mappers.builder().build();

  private static <T> T read(ObjectMapper mapper, String json, Class<T> type) throws Exception {
    return mapper.readValue(json.replace('\'', '"'), type);
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static class Stop {
    public int id;
    public Stop next;
    public ImmutableList<Stop> near;

    @Override
    public String toString() {
      return "s" + id;
    }
  }

  static class Route {
    public ImmutableList<Stop> list;
    public ImmutableSet<Stop> set;
    public ImmutableMap<String, Stop> map;
    public Stop last;
  }

  @Test
  void aForwardReferenceIsFilledInOrRefusedButNeverDropped() throws Exception {
    ObjectMapper lenient =
        Mappers.builder().disable(DeserializationFeature.FAIL_ON_UNRESOLVED_OBJECT_IDS).build();
    for (ObjectMapper mapper : List.of(MAPPER, lenient)) {
      for (String early :
          List.of(
              "'list':[{'id':1},2,{'id':3}]",
              "'set':[{'id':1},2,{'id':3}]",
              "'map':{'a':2,'b':{'id':3}}",
              "'list':[{'id':1,'near':[2]}]")) {
        String message =
            assertThrows(
                    Exception.class,
                    () -> read(mapper, "{" + early + ",'last':{'id':2}}", Route.class))
                .getMessage();
        assertTrue(message.contains("defined later: 2"), message);
      }
      assertEquals(
          "[s2, s1, s2]",
          read(mapper, "{'list':[2,{'id':1,'near':[1]},{'id':2}]}", Route.class).list.toString());
      Route route = read(mapper, "{'list':[{'id':1,'next':2}],'last':{'id':2}}", Route.class);
      assertSame(route.last, route.list.get(0).next);
    }
  }

  static class FirnField {
    public int id;
    @JsonAnySetter ImmutableMap<Integer, ImmutableList<String>> rest;
  }

  static class PlainField {
    public int id;
    @JsonAnySetter Map<Integer, List<String>> rest;
  }

  static class SortedField {
    @JsonAnySetter
    @SortedBy(FirnModuleTest.Down.class)
    ImmutableSortedMap<Integer, Integer> rest;
  }

  static class BothWays {
    @JsonAnySetter @JsonAnyGetter final ImmutableMap<String, Object> rest = ImmutableMap.of("z", 0);
  }

  record FirnParameter(int id, @JsonAnySetter ImmutableMap<String, Integer> rest) {}

  record PlainParameter(int id, @JsonAnySetter Map<String, Integer> rest) {}

  static class Nameless {
    final ImmutableSortedMap<String, Integer> rest;

    @JsonCreator
    Nameless(
        @JsonProperty("id") int id, @JsonAnySetter ImmutableSortedMap<String, Integer> others) {
      rest = others.putting("id", id);
    }
  }

  @Test
  void anAnySetterFieldFillsAsAMapDoes() throws Exception {
    for (String json : List.of("{'id':1}", "{'7':['a'],'id':1,'2':null,'7':[]}")) {
      assertEquals(
          String.valueOf(read(MAPPER, json, PlainField.class).rest),
          String.valueOf(read(MAPPER, json, FirnField.class).rest));
    }
    assertEquals(
        List.of("a", "b"), read(MAPPER, "{'7':['a']}", FirnField.class).rest.get(7).adding("b"));
    assertEquals(
        assertThrows(Exception.class, () -> read(MAPPER, "{'x':[]}", PlainField.class)).getClass(),
        assertThrows(Exception.class, () -> read(MAPPER, "{'x':[]}", FirnField.class)).getClass());
    assertEquals("{3=0, 1=0}", read(MAPPER, "{'1':0,'3':0}", SortedField.class).rest.toString());
    assertEquals(
        "{\"z\":0,\"a\":[1]}",
        MAPPER.writeValueAsString(read(MAPPER, "{'a':[1]}", BothWays.class)));
  }

  @Test
  void anAnySetterParameterFillsAsAMapDoes() throws Exception {
    for (String json : List.of("{'id':1}", "{'b':1,'id':1,'a':null}")) {
      assertEquals(
          read(MAPPER, json, PlainParameter.class).rest().toString(),
          read(MAPPER, json, FirnParameter.class).rest().toString());
    }
    assertEquals(
        "{a=3, id=1, z=2}", read(MAPPER, "{'z':2,'id':1,'a':3}", Nameless.class).rest.toString());
  }

  static class Settings {
    @JsonMerge
    public ImmutableMap<Object, Object> any =
        ImmutableMap.copyOf(Freeze.deep(Map.of("db", Map.of("hosts", List.of("a")))));

    @JsonMerge
    public ImmutableMap<String, List<Integer>> lists = ImmutableMap.of("k", ImmutableList.of(1));

    @JsonMerge
    public ImmutableMap<String, ImmutableSet<Integer>> sets =
        ImmutableMap.of("k", ImmutableSet.of(1));

    private final Map<String, ImmutableList<Integer>> open =
        new LinkedHashMap<>(Map.of("k", ImmutableList.of(1)));

    @JsonMerge
    @JsonProperty("held")
    public Map<String, ImmutableList<Integer>> held() {
      return open;
    }
  }

  @Test
  void aMergeDescendsIntoFirnValuesAndLeavesThemImmutable() throws Exception {
    ObjectMapper mapper = Mappers.builder().enable(MapperFeature.USE_GETTERS_AS_SETTERS).build();
    Settings read =
        read(
            mapper,
            "{'any':{'db':{'hosts':['b'],'port':1}},'lists':{'k':[2]},'sets':{'k':[2]},'held':{'k':[2]}}",
            Settings.class);
    assertEquals(
        "[{db={hosts=[a, b], port=1}}, {k=[1, 2]}, {k=[1, 2]}, {k=[1, 2]}]",
        List.of(read.any, read.lists, read.sets, read.held()).toString());
    assertInstanceOf(ImmutableList.class, read.lists.get("k"));
    assertInstanceOf(
        ImmutableList.class, assertInstanceOf(ImmutableMap.class, read.any.get("db")).get("hosts"));
  }

  static class Everything {
    @SortedBy(FirnModuleTest.Down.class)
    public ImmutableSortedSet<Integer> down;

    public FirnField open;

    @Override
    public String toString() {
      return down + " " + open.rest;
    }
  }

  @Test
  void aMapperThatHasBeenUsedCanBeSerialized() throws Exception {
    ObjectMapper used = JsonMapper.builder().addModule(new FirnModule()).build();
    String json = "{'down':[1,3],'open':{'7':[]}}";
    String expected = read(used, json, Everything.class).toString();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(used);
    }
    ObjectMapper copy =
        (ObjectMapper)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(expected, read(copy, json, Everything.class).toString());
    assertEquals("[1]", copy.writeValueAsString(ImmutableList.of(1)));
  }

  @Test
  @SuppressWarnings({"unchecked", "rawtypes"})
  void aPlainInterfaceCanBeSentToFirnsType() throws Exception {
    SimpleModule mapped =
        new SimpleModule("mapped")
            .addAbstractTypeMapping(List.class, ImmutableList.class)
            .addAbstractTypeMapping(Map.class, ImmutableMap.class);
    SimpleModule delegating =
        new SimpleModule("delegating")
            .addDeserializer((Class) List.class, new Mappers.Delegating(ImmutableList.class));
    for (SimpleModule module : List.of(mapped, delegating)) {
      ObjectMapper mapper = Mappers.builder().addModule(module).build();
      for (Class<?> type : List.of(List.class, ImmutableList.class)) {
        Object read = read(mapper, "[1, {'a': [2]}]", type);
        assertEquals("[1, {a=[2]}]", assertInstanceOf(ImmutableList.class, read).toString());
      }
    }
  }

  record Either(ImmutableMultimap<String, Integer> value) {}

  @Test
  void eitherMultimapIsWrittenAsItIsAndReadAsAListMultimap() throws Exception {
    Either sets = new Either(ImmutableSetMultimap.of("a", 2, "a", 1));
    Either lists = new Either(ImmutableListMultimap.of("a", 2, "a", 1));
    for (Either either : List.of(sets, lists)) {
      assertEquals(lists, MAPPER.readValue(MAPPER.writeValueAsString(either), Either.class));
      ObjectMapper typed = Mappers.defaultTyping();
      assertEquals(either, typed.readValue(typed.writeValueAsString(either), Either.class));
    }
  }
}
