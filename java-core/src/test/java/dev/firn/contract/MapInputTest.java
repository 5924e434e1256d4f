package dev.firn.contract;

import static dev.firn.contract.MapWay.each;
import static dev.firn.contract.MapWay.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.firn.Freeze;
import dev.firn.ImmutableList;
import dev.firn.testing.Liars;
import dev.firn.testing.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Input that is kept, lies, moves or is foreign, through every way into every map. */
class MapInputTest {
  private static List<UnaryOperator<Map<Object, Object>>> waysIn(MapWay way) {
    return List.of(
        from -> way.family().make("copyOf", from),
        from -> way.update(way.make(Map.of()), "puttingAll", from),
        from ->
            way.removing(
                way.update(way.make(Map.of(way.key(-1), "extra")), "puttingAll", from),
                way.key(-1)),
        from -> way.build(way.update(way.builder(Map.of()), "appendAll", from)));
  }

  @TestFactory
  Stream<DynamicTest> aMapThatTheCallerKeepsIsNeverShared() {
    return each(
        way -> {
          for (var wayIn : waysIn(way)) {
            for (var kept : List.of(way.upTo(20), way.builder(way.upTo(20)))) {
              Map<Object, Object> copy = wayIn.apply(kept);
              kept.replaceAll((key, old) -> key);
              kept.remove(way.key(3));
              assertEquals(way.upTo(20), copy);
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aMapWhoseSizeLiesAndWhichReusesOneEntryGivesAConsistentValue() {
    return each(
        way -> {
          for (var wayIn : waysIn(way)) {
            for (int claimed : Liars.SIZES) {
              Map<Object, Object> copy = wayIn.apply(Liars.map(way.upTo(3), claimed));
              assertEquals(way.upTo(3).toString(), copy.toString());
              assertEquals(way.upTo(3), copy);
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aConcurrentMapThatChangesDuringTheCopyGivesAConsistentValue() {
    return each(
        way -> {
          for (var wayIn : waysIn(way)) {
            Map<Object, Object> source =
                new ConcurrentHashMap<>(way.upTo(20)) {
                  @Override
                  public void forEach(BiConsumer<? super Object, ? super Object> action) {
                    super.forEach(
                        (key, value) -> {
                          action.accept(key, value);
                          if (size() == 20) {
                            putAll(way.upTo(500));
                            remove(way.key(15));
                          }
                        });
                  }
                };
            Map<Object, Object> copy = wayIn.apply(source);
            assertEquals(499, source.size());
            assertEquals(
                copy.size(), new HashSet<>(Numbers.drain(copy.keySet().iterator())).size());
            copy.forEach((key, value) -> assertEquals(value, copy.get(key)));
          }
        });
  }

  @TestFactory
  @SuppressWarnings("IdentityHashMapUsage")
  Stream<DynamicTest> equalKeysFromAnIdentityMapBecomeOne() {
    return each(
        way -> {
          Map<Object, Object> twins = new IdentityHashMap<>();
          twins.put(way.key(1000), value(5));
          twins.put(way.key(1000), value(5));
          assertEquals(2, twins.size());
          for (var wayIn : waysIn(way)) {
            assertEquals(Map.of(way.key(1000), value(5)), wayIn.apply(twins));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aNullOrForeignKeyIsAbsent() {
    return each(
        way -> {
          for (var map : List.of(way.make(way.upTo(20)), way.builder(way.upTo(20)))) {
            for (Object foreign : Arrays.asList(null, "text", 3, 3.0)) {
              assertNull(map.get(foreign));
              assertEquals("absent", map.getOrDefault(foreign, "absent"));
              assertFalse(
                  map.containsKey(foreign)
                      || map.containsValue(foreign)
                      || map.keySet().contains(foreign)
                      || map.entrySet().contains(foreign));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> freezingKeepsTheFamilyWhateverTheValues() {
    return each(
        way -> {
          Map<Object, Object> frozen = way.make(way.upTo(3));
          assertSame(frozen, Freeze.deep(frozen));
          Map<Object, Object> thawed = way.putting(frozen, way.key(1), new ArrayList<>(List.of(1)));
          Map<Object, Object> again = Freeze.deep(thawed);
          assertInstanceOf(way.family().type(), again);
          assertInstanceOf(ImmutableList.class, again.get(way.key(1)));
          assertEquals(thawed.toString(), again.toString());
        });
  }
}
