package dev.firn;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION;
import static com.google.common.collect.testing.features.CollectionFeature.GENERAL_PURPOSE;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.TestStringSortedMapGenerator;
import com.google.common.collect.testing.TestStringSortedSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import dev.firn.testing.Ways;
import dev.firn.testing.Ways.Way;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.Stream;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Guava's conformance suites, on every way of making every type. Nothing is suppressed. Each suite
 * derives more: sub-lists from lists, and key, value and entry collections from maps.
 */
// A LinkedList is the source without random access.
@SuppressWarnings("JdkObsolete")
class ConformanceTest {
  private static final List<Feature<?>> FIXED =
      List.of(CollectionSize.ANY, KNOWN_ORDER, ALLOWS_NULL_VALUES);
  // Not for lists: there it expects a sub-list to come back as the same class, which no contract
  // says.
  private static final Feature<?> STORED = CollectionFeature.SERIALIZABLE_INCLUDING_VIEWS;
  private static final List<Feature<?>> FIXED_MAP =
      List.of(
          CollectionSize.ANY,
          KNOWN_ORDER,
          MapFeature.ALLOWS_NULL_KEYS,
          MapFeature.ALLOWS_NULL_VALUES,
          MapFeature.ALLOWS_ANY_NULL_QUERIES);
  // Natural order takes no null key, though it may be asked about one.
  private static final List<Feature<?>> SORTED =
      List.of(CollectionSize.ANY, KNOWN_ORDER, CollectionFeature.ALLOWS_NULL_QUERIES);
  private static final List<Feature<?>> SORTED_MAP =
      List.of(
          CollectionSize.ANY,
          KNOWN_ORDER,
          MapFeature.ALLOWS_NULL_VALUES,
          MapFeature.ALLOWS_ANY_NULL_QUERIES);
  private static final List<Feature<?>> MUTABLE =
      List.of(GENERAL_PURPOSE, FAILS_FAST_ON_CONCURRENT_MODIFICATION);
  private static final List<Feature<?>> MUTABLE_MAP =
      List.of(
          MapFeature.GENERAL_PURPOSE,
          SUPPORTS_ITERATOR_REMOVE,
          MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);

  private static <E> List<E> backwards(List<E> elements) {
    List<E> copy = new ArrayList<>(elements);
    Collections.reverse(copy);
    return copy;
  }

  @TestFactory
  Stream<DynamicTest> lists() {
    List<Way<List<String>, ? extends List<String>>> ways = new ArrayList<>(Ways.<String>lists());
    ways.add(new Way<>("view of an ArrayList", from -> ReadOnlyList.viewOf(new ArrayList<>(from))));
    ways.add(
        new Way<>("view of a LinkedList", from -> ReadOnlyList.viewOf(new LinkedList<>(from))));
    ways.add(
        new Way<>(
            "view of a builder",
            from -> ReadOnlyList.viewOf(ImmutableList.copyOf(from).toBuilder())));
    ways.add(new Way<>("lazy list", from -> ReadOnlyList.lazy(() -> from)));
    ways.add(new Way<>("reversed view", from -> ReadOnlyList.viewOf(backwards(from)).reversed()));
    ways.add(
        new Way<>(
            "part of a reversed view",
            from -> {
              List<String> source = new LinkedList<>(backwards(from));
              source.add("extra");
              return ReadOnlyList.viewOf(source).reversed().subList(1, source.size());
            }));
    return Stream.concat(
        ways.stream()
            .map(
                way ->
                    run(
                        way,
                        listSuite(way)
                            .withFeatures(FIXED)
                            .withFeatures(CollectionFeature.SERIALIZABLE))),
        Ways.<String>listBuilders().stream()
            .map(
                way ->
                    run(
                        way,
                        listSuite(way)
                            .withFeatures(FIXED)
                            .withFeatures(MUTABLE)
                            .withFeatures(ListFeature.GENERAL_PURPOSE))));
  }

  @TestFactory
  Stream<DynamicTest> sets() {
    List<Way<List<String>, ? extends Set<String>>> ways = new ArrayList<>(Ways.<String>sets());
    ways.add(new Way<>("lazy set", from -> ReadOnlySet.lazy(() -> from)));
    ways.add(new Way<>("view of a set", from -> ReadOnlySet.viewOf(new LinkedHashSet<>(from))));
    return Stream.concat(
        ways.stream().map(way -> run(way, setSuite(way).withFeatures(FIXED).withFeatures(STORED))),
        Ways.<String>setBuilders().stream()
            .map(way -> run(way, setSuite(way).withFeatures(FIXED).withFeatures(MUTABLE))));
  }

  @TestFactory
  Stream<DynamicTest> maps() {
    List<Way<Map<String, String>, ? extends Map<String, String>>> ways =
        new ArrayList<>(Ways.<String, String>maps());
    ways.add(new Way<>("lazy map", from -> ReadOnlyMap.lazy(() -> from)));
    ways.add(new Way<>("view of a map", ReadOnlyMap::viewOf));
    return Stream.concat(
        ways.stream()
            .map(way -> run(way, mapSuite(way).withFeatures(FIXED_MAP).withFeatures(STORED))),
        Ways.<String, String>mapBuilders().stream()
            .map(way -> run(way, mapSuite(way).withFeatures(FIXED_MAP).withFeatures(MUTABLE_MAP))));
  }

  /** The navigable suites derive head, tail, sub and descending forms, each with its own parts. */
  @TestFactory
  Stream<DynamicTest> sortedSets() {
    return Stream.concat(
        Ways.<String>sortedSets(null).stream()
            .map(
                way ->
                    run(
                        way,
                        NavigableSetTestSuiteBuilder.using(
                                new TestStringSortedSetGenerator() {
                                  @Override
                                  protected SortedSet<String> create(String[] elements) {
                                    return way.make(Arrays.asList(elements));
                                  }
                                })
                            .withFeatures(SORTED)
                            .withFeatures(CollectionFeature.SERIALIZABLE))),
        Ways.<String>sortedSetBuilders(null).stream()
            .map(
                way ->
                    run(
                        way,
                        SetTestSuiteBuilder.using(
                                new TestStringSetGenerator() {
                                  @Override
                                  protected Set<String> create(String[] elements) {
                                    return way.make(Arrays.asList(elements));
                                  }

                                  @Override
                                  public List<String> order(List<String> inserted) {
                                    return inserted.stream().sorted().toList();
                                  }
                                })
                            .withFeatures(SORTED)
                            .withFeatures(MUTABLE))));
  }

  @TestFactory
  Stream<DynamicTest> sortedMaps() {
    return Stream.concat(
        Ways.<String, String>sortedMaps(null).stream()
            .map(
                way ->
                    run(
                        way,
                        NavigableMapTestSuiteBuilder.using(
                                new TestStringSortedMapGenerator() {
                                  @Override
                                  protected SortedMap<String, String> create(
                                      Map.Entry<String, String>[] entries) {
                                    return way.make(toMap(entries));
                                  }
                                })
                            .withFeatures(SORTED_MAP)
                            .withFeatures(CollectionFeature.SERIALIZABLE))),
        Ways.<String, String>sortedMapBuilders(null).stream()
            .map(
                way ->
                    run(
                        way,
                        MapTestSuiteBuilder.using(
                                new TestStringMapGenerator() {
                                  @Override
                                  protected Map<String, String> create(
                                      Map.Entry<String, String>[] entries) {
                                    return way.make(toMap(entries));
                                  }

                                  @Override
                                  public List<Map.Entry<String, String>> order(
                                      List<Map.Entry<String, String>> inserted) {
                                    return inserted.stream()
                                        .sorted(Map.Entry.comparingByKey())
                                        .toList();
                                  }
                                })
                            .withFeatures(SORTED_MAP)
                            .withFeatures(MUTABLE_MAP))));
  }

  @TestFactory
  DynamicTest collectionView() {
    return run(
        "view of a collection",
        CollectionTestSuiteBuilder.using(
                new TestStringCollectionGenerator() {
                  @Override
                  protected Collection<String> create(String[] elements) {
                    return ReadOnlyCollection.viewOf(Arrays.asList(elements));
                  }
                })
            .withFeatures(FIXED)
            .withFeatures(STORED));
  }

  private static ListTestSuiteBuilder<String> listSuite(
      Way<List<String>, ? extends List<String>> way) {
    return ListTestSuiteBuilder.using(
        new TestStringListGenerator() {
          @Override
          protected List<String> create(String[] elements) {
            return way.make(Arrays.asList(elements));
          }
        });
  }

  private static SetTestSuiteBuilder<String> setSuite(
      Way<List<String>, ? extends Set<String>> way) {
    return SetTestSuiteBuilder.using(
        new TestStringSetGenerator() {
          @Override
          protected Set<String> create(String[] elements) {
            return way.make(Arrays.asList(elements));
          }
        });
  }

  private static MapTestSuiteBuilder<String, String> mapSuite(
      Way<Map<String, String>, ? extends Map<String, String>> way) {
    return MapTestSuiteBuilder.using(
        new TestStringMapGenerator() {
          @Override
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            return way.make(toMap(entries));
          }
        });
  }

  static Map<String, String> toMap(Map.Entry<String, String>[] entries) {
    Map<String, String> map = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : entries) {
      map.put(entry.getKey(), entry.getValue());
    }
    return map;
  }

  /**
   * Runs a whole suite as one test, since a report on each of its cases would take longer than they
   * do.
   */
  static DynamicTest run(Object name, FeatureSpecificTestSuiteBuilder<?, ?> builder) {
    return dynamicTest(
        name.toString(),
        () -> {
          TestSuite suite = builder.named(name.toString()).createTestSuite();
          TestResult result = new TestResult();
          suite.run(result);
          List<TestFailure> failures = Collections.list(result.failures());
          failures.addAll(Collections.list(result.errors()));
          if (!failures.isEmpty()) {
            throw new AssertionError(
                failures.size()
                    + " cases failed, such as "
                    + failures.subList(0, Math.min(5, failures.size())),
                failures.get(0).thrownException());
          }
          assertTrue(result.runCount() > 100);
          System.out.println(name + ": " + result.runCount() + " cases");
        });
  }
}
