package dev.firn.benchmarks;

import dev.firn.ImmutableMap;
import dev.firn.ImmutableSortedMap;
import dev.firn.benchmarks.Job.Operation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentMap;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.Blackhole;
import org.pcollections.TreePMap;
import scala.Tuple2;
import scala.collection.immutable.HashMap$;
import scala.collection.immutable.TreeMap$;
import scala.collection.immutable.VectorMap$;
import scala.jdk.javaapi.CollectionConverters;
import scala.math.Ordering;
import scala.math.Ordering$;

/**
 * A library's map, through its own API. A fork runs one library, so these calls are all inlined.
 */
record MapLibrary<M>(
    String name,
    Function<Map<String, String>, M> copy,
    Reads<M> reads,
    Put<M> put,
    BiFunction<M, String, M> remove)
    implements Job.Named {
  static final MapLibrary<Map<String, String>> JDK = fixed("JDK", Map::copyOf);
  static final MapLibrary<Map<String, String>> GUAVA =
      fixed("Guava", com.google.common.collect.ImmutableMap::copyOf);
  static final MapLibrary<Map<String, String>> GUAVA_SORTED =
      fixed("Guava", com.google.common.collect.ImmutableSortedMap::copyOf);
  static final MapLibrary<ImmutableMap<String, String>> FIRN =
      new MapLibrary<>(
          "Firn",
          ImmutableMap::copyOf,
          new JavaReads<>(),
          ImmutableMap::putting,
          ImmutableMap::removing);
  static final MapLibrary<ImmutableSortedMap<String, String>> FIRN_SORTED =
      firnSorted(ImmutableSortedMap::copyOf);
  static final MapLibrary<?> KOTLINX = kotlinx(ExtensionsKt::toPersistentMap);
  static final MapLibrary<?> KOTLINX_HASH = kotlinx(ExtensionsKt::toPersistentHashMap);
  static final MapLibrary<?> SCALA =
      scala(source -> VectorMap$.MODULE$.from(CollectionConverters.asScala(source)));
  static final MapLibrary<?> SCALA_HASH =
      scala(source -> HashMap$.MODULE$.from(CollectionConverters.asScala(source)));
  static final MapLibrary<?> SCALA_SORTED = scalaSorted(Ordering.String$.MODULE$);
  static final MapLibrary<?> PCOLLECTIONS_SORTED = pcollections(TreePMap::from);

  interface Put<M> {
    M put(M map, String key, String value);
  }

  interface Reads<M> {
    @Nullable Object get(M map, String key);

    void iterate(M map, Blackhole sink);
  }

  private static final class JavaReads<M extends Map<String, String>> implements Reads<M> {
    @Override
    public @Nullable Object get(M map, String key) {
      return map.get(key);
    }

    @Override
    public void iterate(M map, Blackhole sink) {
      for (Map.Entry<String, String> entry : map.entrySet()) {
        sink.consume(entry.getKey());
        sink.consume(entry.getValue());
      }
    }
  }

  private static final class ScalaReads
      implements Reads<scala.collection.immutable.Map<String, String>> {
    @Override
    public Object get(scala.collection.immutable.Map<String, String> map, String key) {
      return map.apply(key);
    }

    @Override
    public void iterate(scala.collection.immutable.Map<String, String> map, Blackhole sink) {
      for (scala.collection.Iterator<Tuple2<String, String>> entries = map.iterator();
          entries.hasNext(); ) {
        Tuple2<String, String> entry = entries.next();
        sink.consume(entry._1());
        sink.consume(entry._2());
      }
    }
  }

  /** Returns a library that has no updates. */
  static MapLibrary<Map<String, String>> fixed(
      String name, UnaryOperator<Map<String, String>> copy) {
    BiFunction<Map<String, String>, String, Map<String, String>> refuse =
        (map, key) -> {
          throw new UnsupportedOperationException(name);
        };
    return new MapLibrary<>(
        name, copy, new JavaReads<>(), (map, key, value) -> refuse.apply(map, key), refuse);
  }

  /** Returns the persistent sorted maps, each with {@code order} in place of the natural one. */
  static List<MapLibrary<?>> sortedBy(Comparator<String> order) {
    return List.of(
        firnSorted(source -> ImmutableSortedMap.copyOf(order, source)),
        scalaSorted(Ordering$.MODULE$.comparatorToOrdering(order)),
        pcollections(source -> TreePMap.from(order, source)));
  }

  private static MapLibrary<ImmutableSortedMap<String, String>> firnSorted(
      Function<Map<String, String>, ImmutableSortedMap<String, String>> copy) {
    return new MapLibrary<>(
        "Firn", copy, new JavaReads<>(), ImmutableSortedMap::putting, ImmutableSortedMap::removing);
  }

  private static MapLibrary<?> scalaSorted(Ordering<String> order) {
    return scala(source -> TreeMap$.MODULE$.from(CollectionConverters.asScala(source), order));
  }

  private static MapLibrary<TreePMap<String, String>> pcollections(
      Function<Map<String, String>, TreePMap<String, String>> copy) {
    return new MapLibrary<>(
        "PCollections", copy, new JavaReads<>(), TreePMap::plus, TreePMap::minus);
  }

  private static MapLibrary<PersistentMap<String, String>> kotlinx(
      Function<Map<String, String>, PersistentMap<String, String>> copy) {
    return new MapLibrary<>(
        "kotlinx", copy, new JavaReads<>(), PersistentMap::putting, PersistentMap::removing);
  }

  @SuppressWarnings("unchecked") // To javac, an update gives a raw MapOps.
  private static MapLibrary<?> scala(
      Function<Map<String, String>, scala.collection.immutable.Map<String, String>> copy) {
    return new MapLibrary<scala.collection.immutable.Map<String, String>>(
        "Scala",
        copy,
        new ScalaReads(),
        (map, key, value) -> map.updated(key, value),
        (map, key) -> map.removed(key));
  }

  M make(Data data, boolean grown) {
    if (!grown) {
      return copy.apply(data.pairs);
    }
    M map = copy.apply(Map.of());
    for (String key : data.keys) {
      map = put.put(map, key, key);
    }
    return map;
  }

  Operation getting(Data data, boolean grown) {
    M map = make(data, grown);
    return sink -> {
      for (String key : data.readKeys) {
        sink.consume(reads.get(map, key));
      }
    };
  }

  Operation iterating(Data data, boolean grown) {
    M map = make(data, grown);
    return sink -> reads.iterate(map, sink);
  }

  Operation updating(Data data, boolean removing) {
    M map = make(data, false);
    return sink -> {
      for (int i = 0; i < data.writes.length; i++) {
        sink.consume(
            removing ? remove.apply(map, data.readKeys[i]) : put.put(map, data.readKeys[i], "new"));
      }
    };
  }
}
