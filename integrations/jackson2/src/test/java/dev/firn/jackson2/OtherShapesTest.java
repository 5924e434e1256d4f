package dev.firn.jackson2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.adapters.Kind;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * The multimaps, the bimap, the long map and the arrays, each beside the {@code java.util} type of
 * its shape.
 */
class OtherShapesTest {
  private static final ObjectMapper MAPPER = Mappers.builder().build();

  record Plain<T>(T value) {}

  record Lenient<T>(
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.SKIP)
          @JsonInclude(JsonInclude.Include.NON_EMPTY)
          T value) {}

  record AsText<T>(@JsonSerialize(contentUsing = ToStringSerializer.class) T value) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
  interface Shape {}

  record Circle(int radius) implements Shape {}

  record Case(TypeReference<?> firn, TypeReference<?> plain, ImmutableList<String> inputs) {
    Case(TypeReference<?> firn, TypeReference<?> plain, String... inputs) {
      this(firn, plain, ImmutableList.copyOf(inputs));
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case(
              new TypeReference<ImmutableListMultimap<Integer, String>>() {},
              new TypeReference<Map<Integer, List<String>>>() {},
              "{'2':['b',null,'b'],'1':['a']}",
              "{'x':['a']}",
              "{'1':[{}]}",
              "{'1':'a'}",
              "{}",
              "[]"),
          new Case(
              new TypeReference<ImmutableSetMultimap<TimeUnit, Shape>>() {},
              new TypeReference<Map<TimeUnit, LinkedHashSet<Shape>>>() {},
              "{'DAYS':[{'@type':'circle','radius':2},{'@type':'circle','radius':1}]}",
              "{'DAYS':[{'radius':2}]}"),
          new Case(
              new TypeReference<ImmutableSetMultimap<String, Integer>>() {},
              new TypeReference<Map<String, LinkedHashSet<Integer>>>() {},
              "{'a':[30,1,30,2]}",
              "{'a':[1,'x']}"),
          new Case(
              new TypeReference<ImmutableBiMap<String, TimeUnit>>() {},
              new TypeReference<Map<String, TimeUnit>>() {},
              "{'b':'DAYS','a':null}",
              "{'a':'x'}",
              "{}"),
          new Case(
              new TypeReference<ImmutableLongMap<ImmutableIntArray>>() {},
              new TypeReference<TreeMap<Long, List<Integer>>>() {},
              "{'9223372036854775807':[1],'-1':null,'7':[]}",
              "{'x':[]}",
              "{'1':[1,'x']}"),
          new Case(
              new TypeReference<ImmutableIntArray>() {},
              new TypeReference<List<Integer>>() {},
              "[2,1,'3']",
              "[]",
              "7",
              "[1,3000000000]",
              "[1,"),
          new Case(
              new TypeReference<ImmutableLongArray>() {},
              new TypeReference<List<Long>>() {},
              "[1,9223372036854775807]",
              "[{}]"),
          new Case(
              new TypeReference<ImmutableDoubleArray>() {},
              new TypeReference<List<Double>>() {},
              "[1,-0.0,'NaN',1e300]",
              "{}"));

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  private static String outcome(Class<?> holder, TypeReference<?> type, String input) {
    TypeFactory types = MAPPER.getTypeFactory();
    JavaType declared = types.constructParametricType(holder, types.constructType(type));
    try {
      Object read = MAPPER.readValue(json("{'value':" + input + "}"), declared);
      return read + " " + MAPPER.writerFor(declared).writeValueAsString(read);
    } catch (Exception e) {
      return e.getClass() + " at " + Mappers.path(e);
    }
  }

  @Test
  void eachBehavesAsItsPlainTypeDoes() {
    for (Case each : CASES) {
      assertTrue(outcome(Plain.class, each.firn, each.inputs.first()).startsWith("Plain["));
      for (Class<?> holder : List.of(Plain.class, Lenient.class, AsText.class)) {
        for (String input : each.inputs.adding("null")) {
          assertEquals(
              outcome(holder, each.plain, input),
              outcome(holder, each.firn, input),
              each.firn.getType() + " " + holder + " " + input);
        }
      }
    }
  }

  private static void assertRefused(String input, TypeReference<?> type, String... words) {
    Exception thrown =
        assertThrows(
            Exception.class, () -> MAPPER.readValue(json("{'value':" + input + "}"), type));
    assertEquals("[value]", Mappers.path(thrown));
    Arrays.stream(words)
        .forEach(word -> assertTrue(thrown.getMessage().contains(word), thrown.getMessage()));
  }

  @Test
  void whatOnlyThePlainTypeCanHoldIsRefused() {
    assertRefused(
        "{'first':1,'second':1}",
        new TypeReference<Plain<ImmutableBiMap<String, Integer>>>() {},
        "key first",
        "key second");
    assertRefused(
        "[1,null]", new TypeReference<Plain<ImmutableIntArray>>() {}, "ImmutableIntArray", "null");
    assertRefused(
        "{'a':null}",
        new TypeReference<Plain<ImmutableListMultimap<String, Integer>>>() {},
        "ImmutableListMultimap",
        "null");
  }

  static final List<Object> VALUES =
      List.of(
          ImmutableListMultimap.of("b", "x", "a", "y", "b", "x"),
          ImmutableSetMultimap.of("b", "y", "b", "x"),
          ImmutableBiMap.of("b", "x", "a", "y"),
          ImmutableLongMap.of(7, "x", -1, "y"),
          ImmutableIntArray.of(2, 1),
          ImmutableLongArray.of(2, 1),
          ImmutableDoubleArray.of(1, 0.5));

  @Test
  void aTypeIdBringsEachBackAsItself() throws Exception {
    ObjectMapper typing = Mappers.defaultTyping();
    for (Object value : VALUES) {
      Class<?> type = Kind.interfaceOf(value.getClass());
      assertTrue(typing.writeValueAsString(value).contains("\"" + type.getName() + "\""));
      assertEquals(value, typing.readValue(typing.writeValueAsString(value), type));
      assertEquals(
          new Plain<>(value),
          typing.readValue(typing.writeValueAsString(new Plain<>(value)), Plain.class));
    }
  }

  @ParameterizedTest
  @CsvFileSource(files = "../../compatibility/json/format-2.tsv", delimiter = '\t')
  void aStoredSampleOpensWhole(Class<?> type, String contents, String json) throws Exception {
    Object read = Mappers.defaultTyping().readValue(json, Plain.class).value();
    assertTrue(type.isInstance(read));
    assertEquals(contents, read.toString());
    assertEquals(json, Mappers.defaultTyping().writeValueAsString(new Plain<>(read)));
  }

  @Test
  void eachIsWrittenWholeWithoutTheModuleToo() throws Exception {
    assertEquals(
        MAPPER.writeValueAsString(VALUES), JsonMapper.builder().build().writeValueAsString(VALUES));
  }

  static class Merged {
    @JsonMerge
    public ImmutableListMultimap<String, Integer> lists = ImmutableListMultimap.of("a", 1);

    @JsonMerge public ImmutableBiMap<String, Integer> pairs = ImmutableBiMap.of("a", 1);
    @JsonMerge public ImmutableIntArray numbers = ImmutableIntArray.of(1);
    @JsonAnySetter public ImmutableBiMap<String, Integer> rest;
  }

  @Test
  void mergingAndAnySettersWork() throws Exception {
    Merged read =
        MAPPER.readValue(
            json("{'lists':{'a':[2],'b':[3]},'pairs':{'b':2},'numbers':[2],'x':1,'y':2}"),
            Merged.class);
    assertEquals(
        "[{a=[1, 2], b=[3]}, {a=1, b=2}, [1, 2], {x=1, y=2}]",
        List.of(read.lists, read.pairs, read.numbers, read.rest).toString());
    String message =
        assertThrows(Exception.class, () -> MAPPER.readValue(json("{'x':1,'y':1}"), Merged.class))
            .getMessage();
    assertTrue(message.contains("key x") && message.contains("key y"), message);
  }
}
