package dev.firn.jackson2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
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
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * Each holder is read and written twice: once with a Firn type for its {@code T}, and once with the
 * {@code java.util} one.
 */
class LikeJavaUtilTest {
  record Plain<T>(T value) {}

  record Lenient<T>(@JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) T value) {}

  record SkipNulls<T>(@JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.SKIP) T value) {}

  record FailOnNulls<T>(@JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) T value) {}

  record Sparse<T>(
      @JsonInclude(value = JsonInclude.Include.NON_EMPTY, content = JsonInclude.Include.NON_NULL)
          T value) {}

  record AsText<T>(
      @JsonSerialize(contentUsing = ToStringSerializer.class)
          @JsonDeserialize(contentConverter = Doubler.class)
          T value) {}

  record AsStrings<T>(
      @JsonFormat(shape = JsonFormat.Shape.STRING) @JsonIgnoreProperties("2") T value) {}

  static class Doubler extends StdConverter<Integer, Integer> {
    @Override
    public Integer convert(Integer value) {
      return 2 * value;
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes({@JsonSubTypes.Type(value = Circle.class, name = "circle")})
  interface Shape {}

  record Circle(int radius) implements Shape {}

  record ByClass<T>(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) T value) {}

  private static final Map<Class<?>, Class<?>> COLLECTIONS =
      ImmutableMap.<Class<?>, Class<?>>builder()
          .append(ImmutableList.class, List.class)
          .append(ReadOnlyList.class, List.class)
          .append(ImmutableCollection.class, Collection.class)
          .append(ReadOnlyCollection.class, Collection.class)
          .append(ImmutableSet.class, LinkedHashSet.class)
          .append(ReadOnlySet.class, LinkedHashSet.class)
          .append(ImmutableSortedSet.class, NavigableSet.class)
          .build();
  private static final Map<Class<?>, Class<?>> MAPS =
      ImmutableMap.of(
          ImmutableMap.class,
          LinkedHashMap.class,
          ReadOnlyMap.class,
          LinkedHashMap.class,
          ImmutableSortedMap.class,
          NavigableMap.class);
  private static final List<Class<?>> HOLDERS =
      List.of(
          Plain.class,
          Lenient.class,
          SkipNulls.class,
          FailOnNulls.class,
          Sparse.class,
          AsText.class,
          AsStrings.class);
  private static final List<ObjectMapper> MAPPERS =
      List.of(
          Mappers.builder().build(),
          Mappers.builder()
              .enable(
                  DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
                  DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT,
                  DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT)
              .enable(
                  SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
                  SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
              .build(),
          Mappers.builder()
              .disable(
                  DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                  DeserializationFeature.FAIL_ON_UNRESOLVED_OBJECT_IDS,
                  DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                  DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES)
              .enable(DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS)
              .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS, MapperFeature.USE_STATIC_TYPING)
              .build());

  private static String outcome(ObjectMapper mapper, JavaType type, String json) {
    try {
      Object read = mapper.readValue(json, type);
      return read + " " + mapper.writerFor(type).writeValueAsString(read);
    } catch (Exception e) {
      return e.getClass().getSimpleName() + " at " + Mappers.path(e);
    }
  }

  /** Returns what came of each input, having checked that it is the same both ways. */
  private static Set<String> compare(
      List<Class<?>> holders,
      Map<Class<?>, Class<?>> kinds,
      List<Class<?>> contents,
      String... values) {
    Set<String> outcomes = new TreeSet<>();
    for (ObjectMapper mapper : MAPPERS) {
      for (Class<?> holder : holders) {
        kinds.forEach(
            (firn, plain) -> {
              Function<Class<?>, JavaType> typeOf =
                  raw ->
                      mapper
                          .getTypeFactory()
                          .constructParametricType(
                              holder,
                              mapper
                                  .getTypeFactory()
                                  .constructParametricType(raw, contents.toArray(Class<?>[]::new)));
              for (String value : values) {
                String json =
                    value.isEmpty() ? "{}" : "{\"value\":" + value.replace('\'', '"') + "}";
                String expected = outcome(mapper, typeOf.apply(plain), json);
                assertEquals(
                    expected, outcome(mapper, typeOf.apply(firn), json), firn + " " + json);
                outcomes.add(expected);
              }
            });
      }
    }
    return outcomes;
  }

  private static void assertSaw(Set<String> outcomes, String... parts) {
    for (String part : parts) {
      assertTrue(
          outcomes.stream().anyMatch(outcome -> outcome.contains(part)), part + " in " + outcomes);
    }
  }

  @Test
  void collections() {
    assertSaw(
        compare(
            HOLDERS,
            COLLECTIONS,
            List.of(Integer.class),
            "[3,1,3,2]",
            "[]",
            "[1,null]",
            "null",
            "7",
            "''",
            "'x'",
            "[1,'x']",
            "{}",
            "[[1]]",
            ""),
        "Plain[value=[3, 1, 2]]",
        "[1, null]",
        "Lenient[value=[7]]",
        "SkipNulls[value=[]]",
        "[\"6\",\"2\",\"4\"]",
        "InvalidFormatException at [value, 1]");
    assertSaw(
        compare(
            HOLDERS.subList(0, 5),
            COLLECTIONS,
            List.of(String.class),
            "['b','a',1]",
            "['a',null]",
            "'a'",
            "''",
            "[{}]"),
        "[b, a, 1]");
    assertSaw(
        compare(
            HOLDERS.subList(0, 2),
            COLLECTIONS,
            List.of(TimeUnit.class),
            "['DAYS','SECONDS']",
            "['WEEKS']"),
        "[DAYS, SECONDS]",
        "[SECONDS, DAYS]");
  }

  @Test
  void mapsWithKeysThatAreNotStrings() {
    assertSaw(
        compare(
            HOLDERS,
            MAPS,
            List.of(Integer.class, Integer.class),
            "{'3':1,'2':2,'3':4}",
            "{}",
            "{'1':null}",
            "null",
            "[]",
            "''",
            "{'x':1}",
            "{'1':'x'}",
            ""),
        "{3=4, 2=2}",
        "{2=2, 3=4}",
        "{1=null}",
        "AsStrings[value={3=4}]",
        "InvalidFormatException at [value, 1]");
    assertSaw(
        compare(
            HOLDERS.subList(0, 1),
            MAPS,
            List.of(UUID.class, Object.class),
            "{'00000000-0000-0000-0000-000000000001':[1]}"),
        "01=[1]}");
  }

  record Point(int x) implements Comparable<Point> {
    @Override
    public int compareTo(Point other) {
      return x - other.x;
    }
  }

  @Test
  void stringsEnumsAndBeansInEveryPlace() {
    List<Class<?>> holders = ImmutableList.copyOf(HOLDERS).removing(AsText.class);
    Map<Class<?>, List<String>> samples =
        ImmutableMap.of(
            String.class, List.of("'b'", "'a'", "1", "{}"),
            TimeUnit.class, List.of("'DAYS'", "'seconds'", "0", "'WEEKS'"),
            Point.class, List.of("{'x':2}", "{'x':1,'y':1}", "{'x':null}", "7"));
    samples.forEach(
        (element, values) -> {
          for (String value : values) {
            String first = values.get(0);
            assertSaw(
                compare(
                    holders,
                    COLLECTIONS,
                    List.of(element),
                    "[" + first + "," + value + "," + first + "]",
                    "[" + first + "]",
                    value,
                    "[[" + value + "],null]"),
                "Plain[value=[");
            assertSaw(
                compare(
                    holders,
                    MAPS,
                    List.of(TimeUnit.class, element),
                    "{'DAYS':" + first + ",'HOURS':" + value + "}",
                    "{'days':null}",
                    "{'DAYS':" + first + "}"),
                "Plain[value={DAYS=");
          }
        });
  }

  @Test
  void polymorphicElements() {
    Map<Class<?>, Class<?>> unsorted =
        ImmutableMap.copyOf(COLLECTIONS).removing(ImmutableSortedSet.class);
    String named = "{'@type':'circle','radius':1}";
    String byClass = "{'@class':'" + Circle.class.getName() + "','radius':1}";
    assertSaw(
        compare(
            List.of(Plain.class),
            unsorted,
            List.of(Shape.class),
            "[" + named + ",null]",
            "[{'@type':'star'}]"),
        "[Circle[radius=1], null]",
        "InvalidTypeIdException at [value, 0]");
    assertSaw(
        compare(List.of(ByClass.class), unsorted, List.of(Shape.class), "[" + byClass + "]"),
        "[Circle[radius=1]]");
    assertSaw(
        compare(
            List.of(Plain.class, ByClass.class),
            MAPS,
            List.of(String.class, Shape.class),
            "{'a':" + named + "}",
            "{'a':" + byClass + "}"),
        "Plain[value={a=Circle",
        "ByClass[value={a=Circle");
  }

  static class Merging {
    @JsonMerge public ImmutableList<Integer> list = ImmutableList.of(2);
    @JsonMerge public ImmutableSet<Integer> set = ImmutableSet.of(2);
    @JsonMerge public ImmutableMap<Integer, Integer> map = ImmutableMap.of(2, 2);
    @JsonMerge public ImmutableSortedSet<Integer> down = ImmutableSortedSet.of(2).descendingSet();

    @JsonMerge
    public ImmutableSortedMap<Integer, Integer> downMap =
        ImmutableSortedMap.of(2, 2).descendingMap();
  }

  @Test
  void mergingMakesANewValueWithTheOldComparator() throws Exception {
    Merging holder = new Merging();
    MAPPERS
        .get(0)
        .readerForUpdating(holder)
        .readValue(
            "{'list':[2],'set':[2,1],'map':{'1':1},'down':[1,3],'downMap':{'3':3}}"
                .replace('\'', '"'));
    assertEquals(
        "[[2, 2], [2, 1], {2=2, 1=1}, [3, 2, 1], {3=3, 2=2}]",
        List.of(holder.list, holder.set, holder.map, holder.down, holder.downMap).toString());
  }
}
