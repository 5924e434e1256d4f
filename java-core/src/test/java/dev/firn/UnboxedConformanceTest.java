package dev.firn;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Guava's suites for maps and lists, on the long map and on the arrays' lists. Nothing is
 * suppressed.
 */
class UnboxedConformanceTest {
  private record LongMaps(Function<Map<Long, String>, Map<Long, String>> way)
      implements TestMapGenerator<Long, String> {
    @Override
    public SampleElements<Map.Entry<Long, String>> samples() {
      return SampleElements.mapEntries(
          new SampleElements<>(7L, Long.MIN_VALUE, 8L, 1L << 40, -1L),
          new SampleElements.Strings());
    }

    @Override
    public Map<Long, String> create(Object... entries) {
      Map<Long, String> map = new HashMap<>();
      for (Object each : entries) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each;
        map.put((Long) entry.getKey(), (String) entry.getValue());
      }
      return way.apply(map);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Map.Entry<Long, String>[] createArray(int length) {
      return (Map.Entry<Long, String>[]) new Map.Entry<?, ?>[length];
    }

    @Override
    public Iterable<Map.Entry<Long, String>> order(List<Map.Entry<Long, String>> inserted) {
      return inserted.stream().sorted(Map.Entry.comparingByKey()).toList();
    }

    @Override
    public Long[] createKeyArray(int length) {
      return new Long[length];
    }

    @Override
    public String[] createValueArray(int length) {
      return new String[length];
    }
  }

  @TestFactory
  Stream<DynamicTest> longMaps() {
    List<Feature<?>> features =
        List.of(
            CollectionSize.ANY,
            CollectionFeature.KNOWN_ORDER,
            MapFeature.ALLOWS_NULL_VALUES,
            MapFeature.ALLOWS_ANY_NULL_QUERIES);
    return Stream.of(
        ConformanceTest.run(
            "long map",
            MapTestSuiteBuilder.using(new LongMaps(ImmutableLongMap::copyOf))
                .withFeatures(features)
                .withFeatures(CollectionFeature.SERIALIZABLE_INCLUDING_VIEWS)),
        ConformanceTest.run(
            "long map builder",
            MapTestSuiteBuilder.using(new LongMaps(map -> ImmutableLongMap.copyOf(map).toBuilder()))
                .withFeatures(features)
                .withFeatures(
                    MapFeature.GENERAL_PURPOSE,
                    CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                    MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)));
  }

  private static <E> DynamicTest list(
      IntFunction<E[]> array, IntFunction<E> sample, Function<List<E>, List<E>> way) {
    return ConformanceTest.run(
        "list of an array of " + sample.apply(0).getClass().getSimpleName(),
        ListTestSuiteBuilder.using(
                new TestListGenerator<E>() {
                  @Override
                  public SampleElements<E> samples() {
                    return new SampleElements<>(
                        sample.apply(1),
                        sample.apply(0),
                        sample.apply(1000),
                        sample.apply(-1),
                        sample.apply(4));
                  }

                  @Override
                  public List<E> create(Object... elements) {
                    return way.apply(Arrays.asList(Arrays.stream(elements).toArray(array)));
                  }

                  @Override
                  public E[] createArray(int length) {
                    return array.apply(length);
                  }

                  @Override
                  public Iterable<E> order(List<E> inserted) {
                    return inserted;
                  }
                })
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.ALLOWS_NULL_QUERIES,
                CollectionFeature.SERIALIZABLE));
  }

  @TestFactory
  Stream<DynamicTest> lists() {
    return Stream.of(
        list(Integer[]::new, i -> i, from -> ImmutableIntArray.copyOf(from).asList()),
        list(Long[]::new, i -> (long) i << 33, from -> ImmutableLongArray.copyOf(from).asList()),
        list(
            Double[]::new,
            i -> i == 4 ? Double.NaN : i == -1 ? -0.0 : i,
            from -> ImmutableDoubleArray.copyOf(from).asList()));
  }
}
