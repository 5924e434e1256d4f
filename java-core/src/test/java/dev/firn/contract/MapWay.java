package dev.firn.contract;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableList;
import dev.firn.ImmutableLongMap;
import dev.firn.testing.Family;
import dev.firn.testing.Key;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * A family of maps, one way to fill it, and the rules by which its {@code java.util} model goes.
 */
record MapWay(Family family, Origin origin) {
  enum Origin {
    COPIED,
    GROWN,
    SHRUNK
  }

  static Stream<DynamicTest> each(ThrowingConsumer<MapWay> check) {
    return DynamicTest.stream(
        Family.of(Family.Shape.MAP).stream()
            .flatMap(family -> Stream.of(Origin.values()).map(each -> new MapWay(family, each))),
        way -> way.origin + " " + way.family,
        check);
  }

  boolean hasLongKeys() {
    return family.type() == ImmutableLongMap.class;
  }

  boolean isSorted() {
    return SortedMap.class.isAssignableFrom(family.type());
  }

  boolean hasUniqueValues() {
    return family.type() == ImmutableBiMap.class;
  }

  /**
   * Keys rise with their ids. Where the family takes objects, they count the calls made on them.
   */
  Object key(int id) {
    return hasLongKeys() ? (Object) (id * 3L) : new Key.Ordered(id, id * 7919);
  }

  static Object value(int id) {
    return new Key(id, id * 31);
  }

  /** Returns a mutable JDK map that has the family's order. */
  Map<Object, Object> model(Map<?, ?> contents) {
    Map<Object, Object> model =
        hasLongKeys() || isSorted() ? new TreeMap<>() : new LinkedHashMap<>();
    contents.forEach(model::put);
    return model;
  }

  /** Returns a model of the keys and values from 0 up to {@code size}. */
  Map<Object, Object> upTo(int size) {
    Map<Object, Object> model = model(Map.of());
    for (int id = 0; id < size; id++) {
      model.put(key(id), value(id));
    }
    return model;
  }

  /**
   * Applies a bimap's two rules to a model that was just edited: it refuses a value that is held
   * twice, and a changed pair goes last.
   */
  void settle(Map<Object, Object> before, Map<Object, Object> model) {
    if (!hasUniqueValues()) {
      return;
    }
    if (new HashSet<>(model.values()).size() < model.size()) {
      throw new IllegalArgumentException("A value is held twice");
    }
    for (Object key : ImmutableList.copyOf(model.keySet())) {
      if (!before.containsKey(key) || !Objects.equals(before.get(key), model.get(key))) {
        model.put(key, model.remove(key));
      }
    }
  }

  Map<Object, Object> make(Map<Object, Object> contents) {
    if (origin == Origin.COPIED) {
      return family.make("copyOf", contents);
    }
    Map<Object, Object> map = family.make("of");
    List<Integer> extra = ImmutableList.fill(origin == Origin.SHRUNK ? 63 : 0, i -> -1000 - i);
    for (int id : extra) {
      map = putting(map, key(id), value(id));
    }
    for (Map.Entry<Object, Object> entry : contents.entrySet()) {
      map = putting(map, entry.getKey(), entry.getValue());
    }
    for (int id : extra) {
      map = removing(map, key(id));
    }
    return map;
  }

  /** Returns a builder that is new, or has been edited, or goes on from a value. */
  Map<Object, Object> builder(Map<Object, Object> contents) {
    Map<Object, Object> builder =
        origin == Origin.COPIED
            ? family.make("builder")
            : toBuilder(make(origin == Origin.GROWN ? contents : Map.of(key(-1000), value(-1000))));
    if (origin != Origin.GROWN) {
      builder.putAll(contents);
      builder.remove(key(-1000));
    }
    return builder;
  }

  Map<Object, Object> update(Map<?, ?> map, String verb, Object... arguments) {
    return family.call(map, verb, arguments);
  }

  Map<Object, Object> putting(Map<?, ?> map, Object key, Object value) {
    return update(map, "putting", key, value);
  }

  Map<Object, Object> removing(Map<?, ?> map, Object key) {
    return update(map, "removing", key);
  }

  Map<Object, Object> toBuilder(Map<?, ?> map) {
    return update(map, "toBuilder");
  }

  Map<Object, Object> build(Map<?, ?> builder) {
    return update(builder, "build");
  }
}
