package dev.firn.internal.longmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableLongMap;
import dev.firn.testing.Numbers;
import dev.firn.testing.Programs;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A key that a long map takes going in, it takes coming out. Overloads decide that, so javac is
 * run.
 */
class IntegerKeysTest {
  private static final List<String> TYPES =
      List.of("byte", "short", "int", "long", "Byte", "Short", "Integer", "Long");

  /** Returns a call of each method that takes a key of any type, or a {@code long}. */
  private static Set<String> callsOf(Class<?> type, String receiver) {
    Set<String> calls = new TreeSet<>();
    for (Method method : type.getMethods()) {
      var parameters = List.of(method.getGenericParameterTypes());
      if (!parameters.isEmpty()
          && parameters.size() <= 2
          && (parameters.get(0) == Object.class || parameters.get(0) == long.class)
          && !method.isSynthetic()
          && !method.isAnnotationPresent(Deprecated.class)
          && !method.getName().matches("of|equals|containsValue|appendUnique|updating")) {
        calls.add(
            receiver
                + "."
                + method.getName()
                + (parameters.size() == 1 ? "(key)" : "(key, value)"));
      }
    }
    return calls;
  }

  @Test
  void everyMethodAnswersForEveryIntegerTypeAsItDoesForALong(@TempDir Path folder)
      throws Exception {
    Set<String> calls = callsOf(ImmutableLongMap.class, "map");
    calls.addAll(callsOf(ImmutableLongMap.Builder.class, "builder"));
    calls.add("java.util.stream.Stream.of(key).map(map::get).toList()");
    calls.add("java.util.stream.Stream.of(key).filter(builder::containsKey).count()");
    assertTrue(calls.size() > 12, calls.toString());
    List<String> methods = new ArrayList<>();
    StringBuilder main = new StringBuilder();
    for (String type : TYPES) {
      StringBuilder body = new StringBuilder();
      for (String call : calls) {
        for (int value : List.of(1, 2)) {
          body.append(
              """
              { var builder = map.toBuilder(); int value = %d;
                System.out.print(%s + " " + builder + "; "); }
              """
                  .formatted(value, call));
        }
      }
      methods.add("static void of" + methods.size() + "(" + type + " key) {" + body + "}");
      main.append(
          "of%d((%s) 7); System.out.println();"
              .formatted(methods.size() - 1, TYPES.get(TYPES.indexOf(type) % 4)));
    }
    Path source =
        Files.writeString(
            folder.resolve("Keys.java"),
            """
            class Keys {
              static dev.firn.ImmutableLongMap<Integer> map = dev.firn.ImmutableLongMap.of(7, 1);
              public static void main(String[] args) { %s }
              %s
            }
            """
                .formatted(main, String.join("\n", methods)));
    List<String> lines = Programs.run(source.toString()).lines().map(String::strip).toList();
    assertEquals(TYPES.size(), lines.size(), lines.toString());
    for (int i = 0; i < lines.size(); i++) {
      assertEquals(lines.get(TYPES.indexOf("Long")), lines.get(i), TYPES.get(i));
    }
  }

  @Test
  void asAMapItKeepsTheContractOfMapAndOtherNumbersAreAbsent() {
    ImmutableLongMap<String> map = ImmutableLongMap.of(7, "a");
    for (Map<?, ?> plain : List.of(map, map.toBuilder())) {
      assertNull(plain.get(7));
      assertNotEquals(plain, Map.of(7, "a"));
      assertNotEquals(Map.of(7, "a"), plain);
    }
    assertNull(map.get(null));
    assertFalse(map.toBuilder().containsKey(null));
    assertTrue(Stream.of(7.0, 7.5f, BigInteger.valueOf(7)).noneMatch(map::containsKey));
  }

  @Test
  void aCollectionOfKeysMayHoldAnyIntegerType() {
    for (int size : List.of(8, 100)) {
      ImmutableLongMap<Integer> map =
          Numbers.upTo(size).stream().collect(ImmutableLongMap.collector(i -> i, i -> i));
      List<Object> keys =
          Arrays.asList((byte) 1, (short) 2, 3, 4L, 5.0, "6", null, 1L << 32, 1000, 1001, 1002);
      for (Iterable<?> given :
          List.<Iterable<?>>of(
              keys,
              new HashSet<>(keys),
              Collections.unmodifiableCollection(keys),
              new TreeSet<>(List.of(1, 2, 3, 4)))) {
        assertEquals("[1, 2, 3, 4]", map.retainingAll(given).keySet().toString());
        assertEquals(map.removingIf((key, value) -> key >= 1 && key <= 4), map.removingAll(given));
      }
    }
  }
}
