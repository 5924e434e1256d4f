package dev.firn;

import com.google.common.collect.BiMap;
import com.google.common.collect.ForwardingMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.google.BiMapTestSuiteBuilder;
import com.google.common.collect.testing.google.ListMultimapTestSuiteBuilder;
import com.google.common.collect.testing.google.SetMultimapTestSuiteBuilder;
import com.google.common.collect.testing.google.TestStringBiMapGenerator;
import com.google.common.collect.testing.google.TestStringListMultimapGenerator;
import com.google.common.collect.testing.google.TestStringSetMultimapGenerator;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Guava's suites for multimaps and bimaps. They take Guava's interfaces, so each value is wrapped
 * in one, which passes on every read that Firn has. Nothing is suppressed.
 */
class MultimapConformanceTest {
  private static final List<Feature<?>> FEATURES =
      List.of(
          CollectionSize.ANY,
          CollectionFeature.KNOWN_ORDER,
          MapFeature.ALLOWS_NULL_KEYS,
          MapFeature.ALLOWS_NULL_VALUES,
          MapFeature.ALLOWS_ANY_NULL_QUERIES);

  private static Multimap<String, String> grouped(List<Map.Entry<String, String>> entries) {
    Multimap<String, String> grouped = MultimapBuilder.linkedHashKeys().arrayListValues().build();
    entries.forEach(entry -> grouped.put(entry.getKey(), entry.getValue()));
    return grouped;
  }

  /** Returns Firn's multimap of the same kind and contents, if {@code other} is one of Guava's. */
  private static Object asFirns(Object other) {
    return other instanceof ListMultimap<?, ?> lists
        ? ImmutableListMultimap.copyOf(lists.entries())
        : other instanceof SetMultimap<?, ?> sets
            ? ImmutableSetMultimap.copyOf(sets.entries())
            : other;
  }

  /** Calls Firn's method of the same name, if there is one, and otherwise that of {@code rest}. */
  private static <M> M wrapped(
      Class<M> guava, Class<?> api, Object value, Multimap<String, String> rest) {
    return guava.cast(
        Proxy.newProxyInstance(
            guava.getClassLoader(),
            new Class<?>[] {guava},
            (proxy, method, arguments) -> {
              try {
                if (method.getDeclaringClass() == Object.class) {
                  return arguments == null
                      ? method.invoke(value)
                      : value.equals(asFirns(arguments[0]));
                }
                for (Method own : api.getMethods()) {
                  if (own.getName().equals(method.getName())) {
                    Object result = own.invoke(value, arguments);
                    return method.getReturnType() == Set.class && result instanceof List<?> list
                        ? ImmutableSet.copyOf(list)
                        : result;
                  }
                }
                return method.invoke(rest, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }

  @TestFactory
  @SuppressWarnings("unchecked")
  Stream<DynamicTest> multimaps() {
    return Stream.of(true, false)
        .flatMap(
            copied ->
                Stream.of(
                    ConformanceTest.run(
                        "list multimap, copied: " + copied,
                        ListMultimapTestSuiteBuilder.using(
                                new TestStringListMultimapGenerator() {
                                  @Override
                                  protected ListMultimap<String, String> create(
                                      Map.Entry<String, String>[] entries) {
                                    ImmutableList<Map.Entry<String, String>> pairs =
                                        ImmutableList.copyOf(entries);
                                    ImmutableListMultimap<String, String> value =
                                        copied
                                            ? ImmutableListMultimap.copyOf(pairs)
                                            : pairs.fold(
                                                ImmutableListMultimap.of(),
                                                (map, pair) ->
                                                    map.putting(pair.getKey(), pair.getValue()));
                                    return wrapped(
                                        ListMultimap.class,
                                        ImmutableListMultimap.class,
                                        value,
                                        Multimaps.unmodifiableListMultimap(
                                            LinkedListMultimap.create(grouped(value.entries()))));
                                  }
                                })
                            .withFeatures(FEATURES)),
                    ConformanceTest.run(
                        "set multimap, copied: " + copied,
                        SetMultimapTestSuiteBuilder.using(
                                new TestStringSetMultimapGenerator() {
                                  @Override
                                  protected SetMultimap<String, String> create(
                                      Map.Entry<String, String>[] entries) {
                                    ImmutableList<Map.Entry<String, String>> pairs =
                                        ImmutableList.copyOf(entries);
                                    ImmutableSetMultimap<String, String> value =
                                        copied
                                            ? ImmutableSetMultimap.copyOf(pairs)
                                            : pairs.fold(
                                                ImmutableSetMultimap.of(),
                                                (map, pair) ->
                                                    map.putting(pair.getKey(), pair.getValue()));
                                    return wrapped(
                                        SetMultimap.class,
                                        ImmutableSetMultimap.class,
                                        value,
                                        Multimaps.unmodifiableSetMultimap(
                                            LinkedHashMultimap.create(grouped(value.entries()))));
                                  }
                                })
                            .withFeatures(FEATURES))));
  }

  private static final class AsGuava extends ForwardingMap<String, String>
      implements BiMap<String, String> {
    private final ImmutableBiMap<String, String> map;
    private final AsGuava inverse;

    AsGuava(ImmutableBiMap<String, String> map, AsGuava inverse) {
      this.map = map;
      this.inverse = inverse != null ? inverse : new AsGuava(map.inverse(), this);
    }

    @Override
    protected Map<String, String> delegate() {
      return map;
    }

    @Override
    public Set<String> values() {
      return map.values();
    }

    @Override
    public String forcePut(String key, String value) {
      return put(key, value);
    }

    @Override
    public BiMap<String, String> inverse() {
      return inverse;
    }
  }

  @TestFactory
  Stream<DynamicTest> biMaps() {
    return Stream.of(true, false)
        .map(
            copied ->
                ConformanceTest.run(
                    "bimap, copied: " + copied,
                    BiMapTestSuiteBuilder.using(
                            new TestStringBiMapGenerator() {
                              @Override
                              protected BiMap<String, String> create(
                                  Map.Entry<String, String>[] entries) {
                                ImmutableList<Map.Entry<String, String>> pairs =
                                    ImmutableList.copyOf(entries);
                                return new AsGuava(
                                    copied
                                        ? ImmutableBiMap.copyOf(pairs)
                                        : pairs.fold(
                                            ImmutableBiMap.<String, String>of(),
                                            (map, pair) ->
                                                map.putting(pair.getKey(), pair.getValue())),
                                    null);
                              }
                            })
                        .withFeatures(FEATURES)
                        .withFeatures(
                            copied
                                ? List.of(MapFeature.REJECTS_DUPLICATES_AT_CREATION)
                                : List.of())));
  }
}
