package dev.firn.gson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.reflect.TypeToken;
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
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/**
 * Each text is read and written twice: as a Firn type, and as the matching {@code java.util} one.
 */
public class LikeJavaUtilTest {
  private static final Map<Class<?>, Class<?>> COLLECTIONS =
      Map.of(
          ImmutableList.class,
          List.class,
          ReadOnlyList.class,
          List.class,
          ImmutableCollection.class,
          Collection.class,
          ReadOnlyCollection.class,
          Collection.class,
          ImmutableSet.class,
          Set.class,
          ReadOnlySet.class,
          Set.class);
  private static final Map<Class<?>, Class<?>> MAPS =
      Map.of(ImmutableMap.class, Map.class, ReadOnlyMap.class, Map.class);

  public record Point(int x) {}

  public record Nested(
      ImmutableMap<Integer, ImmutableList<? extends ImmutableSet<? extends String>>> deep,
      ImmutableSortedSet<String> set,
      ImmutableSortedMap<Integer, ReadOnlyList<?>> map,
      ImmutableList<Nested> children) {}

  public record Loose(ReadOnlySet<Integer> set, Object any) {}

  static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .registerTypeAdapterFactory(new FirnTypeAdapterFactory())
          .create();

  private static Type type(Class<?> raw, List<Type> arguments) {
    return arguments.isEmpty()
        ? raw
        : TypeToken.getParameterized(raw, arguments.toArray(Type[]::new)).getType();
  }

  private static Object read(Type type, String json) {
    return GSON.fromJson(json.replace('\'', '"'), type);
  }

  private static String write(Type type, Object value) {
    return GSON.toJson(value, type);
  }

  private static String outcome(Type type, String json) {
    try {
      Object read = read(type, json);
      return read + " " + write(type, read);
    } catch (Exception e) {
      return e.getClass().getSimpleName() + ": " + e.getMessage();
    }
  }

  private static String compare(
      Map<Class<?>, Class<?>> kinds, List<Type> arguments, String... texts) {
    StringBuilder outcomes = new StringBuilder();
    kinds.forEach(
        (firn, plain) -> {
          for (String json : texts) {
            String expected = outcome(type(plain, arguments), json);
            assertEquals(expected, outcome(type(firn, arguments), json), firn + " " + json);
            outcomes.append(expected).append('\n');
          }
        });
    return outcomes.toString();
  }

  private static void assertSaw(String outcomes, String... parts) {
    for (String part : parts) {
      assertTrue(outcomes.contains(part), part + " in " + outcomes);
    }
  }

  @Test
  void collectionsOfNumbersStringsEnumsAndRecords() {
    assertSaw(
        compare(
            COLLECTIONS,
            List.of(Integer.class),
            "[3,1,3,null]",
            "[]",
            "null",
            "[1,'x']",
            "[1,",
            "7",
            "{}"),
        "[3, 1, 3, null]",
        "[3, 1, null]",
        "path $");
    assertSaw(
        compare(COLLECTIONS, List.of(String.class), "['b','a',1]", "['a',[]]", "['a'"),
        "[b, a, 1]",
        "$[1]");
    assertSaw(
        compare(COLLECTIONS, List.of(TimeUnit.class), "['DAYS','SECONDS']", "['WEEKS']"),
        "[DAYS, SECONDS]");
    assertSaw(
        compare(COLLECTIONS, List.of(Point.class), "[{'x':2},null]", "[{'x':[]}]"),
        "Point[x=2]",
        "$[0].x");
    assertSaw(compare(COLLECTIONS, List.of(), "[1,'a',[true]]"), "[1.0, a, [true]]");
  }

  @Test
  void mapsWithKeysOfAnyType() {
    assertSaw(
        compare(
            MAPS,
            List.of(Integer.class, String.class),
            "{'3':'c','1':null}",
            "{}",
            "null",
            "{'x':''}",
            "{'1':'a','1':'b'}",
            "{'1':[]}",
            "{'1':",
            "[[1,'a']]"),
        "{3=c, 1=null}",
        "$.1");
    assertSaw(
        compare(MAPS, List.of(TimeUnit.class, Point.class), "{'DAYS':{'x':1},'HOURS':null}"),
        "{DAYS=Point[x=1], HOURS=null}");
    assertSaw(compare(MAPS, List.of(), "{'b':1,'a':{}}"), "{b=1.0, a={}}");
  }

  @Test
  void aRecordIsImmutableAtEveryLevelThroughWildcardsToo() throws Exception {
    Nested read =
        (Nested)
            read(
                Nested.class,
                "{'deep':{'2':[['b','a']]},'set':['b','a'],'map':{'10':[],'9':['x']},'children':[{}]}");
    assertEquals(
        "{2=[[b, a]]} [a, b] {9=[x], 10=[]}", read.deep() + " " + read.set() + " " + read.map());
    assertInstanceOf(ImmutableSet.class, ((List<?>) read.deep().get(2)).get(0));
    assertEquals(read, read(Nested.class, write(Nested.class, read)));
  }

  @Test
  void aKeyThatCannotBeSortedIsRefusedWithItsPath() {
    assertSaw(
        outcome(Nested.class, "{'children':[{'set':['a',null]}]}"),
        "JsonSyntaxException: These contents cannot be an ImmutableSortedSet",
        "NullPointerException",
        "$.children[0].set");
  }

  @Test
  void anOrderThatReadingWouldChangeIsNotWritten() throws Exception {
    ImmutableSortedSet<String> caseless =
        ImmutableSortedSet.of(String.CASE_INSENSITIVE_ORDER, "a", "B");
    assertSaw(
        assertThrows(
                RuntimeException.class,
                () -> write(Nested.class, new Nested(null, caseless, null, null)))
            .getMessage(),
        "natural order");
    assertSaw(
        assertThrows(RuntimeException.class, () -> write(caseless.getClass(), caseless))
            .getMessage(),
        "natural order");
    ImmutableSortedSet<Integer> down = ImmutableSortedSet.of(1, 3).descendingSet();
    assertEquals(
        "Loose[set=[3, 1], any=[3.0, 1.0]]",
        read(Loose.class, write(Loose.class, new Loose(down, down))).toString());
  }

  @Test
  void complexKeys() {
    Gson complex = GSON.newBuilder().enableComplexMapKeySerialization().create();
    Type type = type(ImmutableMap.class, List.of(Point.class, Integer.class));
    String json = complex.toJson(ImmutableMap.of(new Point(1), 2), type);
    assertEquals("[[{\"x\":1},2]]", json);
    assertEquals(Map.of(new Point(1), 2), complex.fromJson(json, type));
  }
}
