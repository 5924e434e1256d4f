package dev.firn.internal.bimap;

import static dev.firn.testing.Failures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.Freeze;
import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.testing.Allocation;
import dev.firn.testing.Key;
import dev.firn.testing.Numbers;
import dev.firn.testing.Steps;
import dev.firn.testing.Versions;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random updates, replayed against a {@code LinkedHashMap} that is searched for its values. */
class BiMapModelTest {
  private static Object any(Random random, int bound) {
    int id = random.nextInt(bound);
    return id == 0 ? null : id % 3 == 0 ? "s" + id : id % 3 == 1 ? new Key(id, id % 4) : id;
  }

  private static void check(ImmutableBiMap<Object, Object> map, Map<Object, Object> model) {
    Map<Object, Object> inverse = new LinkedHashMap<>();
    model.forEach((key, value) -> inverse.put(value, key));
    assertEquals(model + " " + inverse, map + " " + map.inverse());
    assertEquals(model, map);
    assertEquals(inverse, map.inverse());
    assertSame(map, map.inverse().inverse());
  }

  /** Returns false, and changes nothing, if another key has the value. */
  private static boolean put(Map<Object, Object> model, Object key, Object value) {
    if (model.containsValue(value)) {
      return model.containsKey(key) && Objects.equals(model.get(key), value);
    }
    model.remove(key);
    model.put(key, value);
    return true;
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 80})
  void everyVersionMatchesItsModel(int bound) {
    Random random = Steps.random(bound);
    Versions<ImmutableBiMap<Object, Object>, Map<Object, Object>> versions =
        new Versions<>(random, BiMapModelTest::check);
    versions.add(ImmutableBiMap.of(), Map.of());
    for (int step = Steps.share(25); step > 0; step--) {
      var from = versions.pick();
      ImmutableBiMap<Object, Object> map = from.value();
      Map<Object, Object> model = new LinkedHashMap<>(from.model());
      Object key = any(random, bound);
      Object value = any(random, bound);
      ImmutableBiMap<Object, Object> next = map;
      switch (random.nextInt(7)) {
        case 0, 1 -> {
          if (put(model, key, value)) {
            next =
                random.nextBoolean()
                    ? map.putting(key, value)
                    : map.inverse().toBuilder()
                        .build()
                        .inverse()
                        .puttingAll(Collections.singletonMap(key, value));
          } else {
            assertFails(
                IllegalArgumentException.class,
                () -> map.putting(key, value),
                "key " + key,
                "key " + map.inverse().get(value));
          }
        }
        case 2, 3 -> {
          if (!put(model, key, value)) {
            model.values().remove(value);
            assertTrue(put(model, key, value));
          }
          next =
              random.nextBoolean()
                  ? map.forcePutting(key, value)
                  : map.inverse().forcePutting(value, key).inverse();
        }
        case 4 -> {
          model.remove(key);
          next = map.removing(key);
        }
        case 5 -> {
          model.remove(key, value);
          next = map.removing(key, value);
        }
        default -> {
          ImmutableBiMap.Builder<Object, Object> builder = map.toBuilder();
          for (int i = 0; i < 3; i++) {
            Object other = any(random, bound);
            if (put(model, key, other)) {
              builder.put(key, other);
            } else {
              assertThrows(IllegalArgumentException.class, () -> builder.put(key, other));
            }
            assertEquals(model.toString(), builder.toString());
            assertEquals(model.remove(other), builder.remove(other));
          }
          versions.add(ImmutableBiMap.copyOf(model), model);
          versions.add(builder.build(), model);
          continue;
        }
      }
      assertEquals(model.equals(from.model()), next == map);
      versions.add(next, model);
    }
    versions.checkAll();
  }

  @Test
  void everyWayInRefusesABoundValueAndNamesBothKeys() {
    Map<String, Integer> clash = ImmutableMap.of("new", 2, "first", 1, "second", 1);
    ImmutableBiMap.Builder<String, Integer> builder = ImmutableBiMap.of("old", 0).toBuilder();
    List<Executable> ways =
        List.of(
            () -> ImmutableBiMap.of("first", 1, "second", 1),
            () -> ImmutableBiMap.copyOf(clash),
            () -> ImmutableBiMap.copyOf(clash.entrySet()),
            () -> ImmutableBiMap.<String, Integer>of().puttingAll(clash),
            () -> clash.keySet().stream().collect(ImmutableBiMap.collector(key -> key, clash::get)),
            () -> builder.appendAll(clash));
    ways.forEach(
        way ->
            assertFails(IllegalArgumentException.class, way, "value 1", "key first", "key second"));
    assertEquals("{old=0}", builder.toString());
  }

  @Test
  void aBuilderVisitsEachPairOnceThoughItsValueChanges() {
    ImmutableBiMap.Builder<String, Integer> builder =
        ImmutableBiMap.of("a", 1, "b", 2, "c", 3).toBuilder();
    builder.replaceAll((key, value) -> key.equals("b") ? value : -value);
    assertEquals("{b=2, a=-1, c=-3}", builder.toString());
    Iterator<String> overtaken = builder.keySet().iterator();
    builder.put(overtaken.next(), 5);
    assertEquals("{a=-1, c=-3, b=5}", builder.toString());
    assertEquals(List.of("a", "c"), Numbers.drain(overtaken));
  }

  @Test
  void anUpdateSharesStructure() {
    var map =
        ImmutableList.fill(100_000, i -> i).collect(ImmutableBiMap.collector(i -> i, i -> -i));
    List<Supplier<?>> updates =
        List.of(
            map::inverse,
            () -> map.putting(5, 5),
            () -> map.forcePutting(5, -6),
            () -> map.inverse().removing(-9),
            () -> map.toBuilder().append(7, 7).build());
    updates.forEach(update -> assertTrue(Allocation.ofRepeating(update) < 20_000));
  }

  @Test
  void replaceAllIsJudgedByItsOutcome() {
    ImmutableBiMap.Builder<String, Integer> builder = ImmutableBiMap.of("a", 1, "b", 2).toBuilder();
    builder.replaceAll((key, value) -> value + 1);
    assertFails(
        IllegalArgumentException.class,
        () -> builder.replaceAll((key, value) -> 9),
        "value 9",
        "key a",
        "key b");
    assertEquals("{a=2, b=3} {2=a, 3=b}", builder + " " + builder.build().inverse());
  }

  @Test
  void aBuilderFindsAValueAsItFindsAKey() {
    Map<Integer, Key> builder =
        ImmutableList.fill(5000, i -> i)
            .collect(ImmutableBiMap.collector(i -> i, i -> new Key(i, i)))
            .toBuilder();
    Key last = new Key(4999, 4999);
    builder.remove(0);
    assertTrue(
        Key.callsIn(
                () ->
                    assertTrue(
                        builder.containsValue(last)
                            && builder.values().contains(last)
                            && builder.values().remove(last)))
            < 30);
  }

  @Test
  void freezingRefusesValuesThatBecomeEqual() {
    assertFails(
        IllegalArgumentException.class,
        () -> Freeze.deep(ImmutableBiMap.of("a", new int[] {1}, "b", new int[] {1})),
        "Cannot freeze $",
        "values are equal");
  }
}
