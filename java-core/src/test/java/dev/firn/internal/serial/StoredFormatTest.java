package dev.firn.internal.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableCollection;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import dev.firn.internal.common.Inputs;
import dev.firn.internal.hashed.CommonImmutableMap;
import dev.firn.testing.Streams;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads streams that another JVM wrote. A stored sample is never changed or removed. */
class StoredFormatTest {
  /** Each sample's name, with the value that was written. */
  static Map<String, Object> samples() {
    List<Object> mixed = Arrays.asList("b", null, 1, "b");
    ImmutableMap<Object, Object> map =
        ImmutableMap.of(TimeUnit.SECONDS, null, null, ImmutableList.of(1), TimeUnit.DAYS, "d");
    return ImmutableMap.<String, Object>builder()
        .append("ImmutableList", ImmutableList.copyOf(mixed))
        .append("ImmutableSet", ImmutableSet.of(TimeUnit.SECONDS, null, TimeUnit.DAYS))
        .append("ImmutableMap", map)
        .append(
            "ImmutableSortedSet", ImmutableSortedSet.of(String.CASE_INSENSITIVE_ORDER, "B", "a"))
        .append("ImmutableSortedMap", ImmutableSortedMap.of(1, "a", 2, null).descendingMap())
        .append("ImmutableCollection", map.values())
        .append("entries", map.entrySet())
        .append("ReadOnlyCollection", ReadOnlyCollection.viewOf(mixed))
        .append("ReadOnlyList", ReadOnlyList.lazy(() -> mixed))
        .append("ReadOnlySet", ReadOnlySet.viewOf(new LinkedHashSet<>(mixed)))
        .append("ReadOnlyMap", ReadOnlyMap.viewOf(new LinkedHashMap<>(map)))
        .build();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everySampleOpensWhole(int version) throws Exception {
    for (Map.Entry<String, Object> sample : samples().entrySet()) {
      Object written = sample.getValue();
      Object read =
          Streams.read(
              Files.readAllBytes(
                  Path.of("src/test/resources/format-" + version, sample.getKey() + ".ser")));
      assertEquals(written.toString(), read.toString());
      assertEquals(Inputs.orderOf(written), Inputs.orderOf(read));
      assertTrue(read instanceof ImmutableCollection || read instanceof CommonImmutableMap);
      if (written instanceof Map || written instanceof Set || written instanceof List) {
        assertTrue(written.equals(read) && read.equals(written));
      }
    }
  }

  /** The types that version 1 lacks. */
  static Map<String, Object> laterSamples() {
    return ImmutableMap.<String, Object>builder()
        .append("ImmutableListMultimap", ImmutableListMultimap.of("b", 1, null, null, "b", 1))
        .append("ImmutableSetMultimap", ImmutableSetMultimap.of("b", 2, null, null, "b", 1))
        .append("ImmutableBiMap", ImmutableBiMap.of("b", null, null, TimeUnit.DAYS, "a", 1))
        .append("ImmutableLongMap", ImmutableLongMap.of(Long.MAX_VALUE, null, -1, "a", 7, "a"))
        .append("ImmutableIntArray", ImmutableIntArray.of(1, Integer.MIN_VALUE))
        .append("ImmutableLongArray", ImmutableLongArray.of(Long.MAX_VALUE, -1))
        .append("ImmutableDoubleArray", ImmutableDoubleArray.of(-0.0, Double.NaN, 1.5))
        .build();
  }

  @Test
  void everyLaterSampleOpensWhole() throws Exception {
    for (Map.Entry<String, Object> sample : laterSamples().entrySet()) {
      Object read =
          Streams.read(
              Files.readAllBytes(Path.of("src/test/resources/format-2", sample.getKey() + ".ser")));
      assertEquals(sample.getValue(), read);
      assertEquals(sample.getValue().toString(), read.toString());
      assertTrue(Class.forName("dev.firn." + sample.getKey()).isInstance(read));
    }
  }
}
