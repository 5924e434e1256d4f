package dev.firn.jackson2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.firn.ImmutableCollection;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSortedMap;
import java.util.Arrays;
import java.util.SortedSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Reads what a release wrote under default typing, for each form of a collection of strings. */
class StoredJsonTest {
  record Holder<T>(T value) {}

  private static final ObjectMapper MAPPER = Mappers.defaultTyping();

  @ParameterizedTest
  @CsvFileSource(files = "../../compatibility/json/format-1.tsv", delimiter = '\t')
  void version1OpensWhole(Class<?> declared, String contents, String json) throws Exception {
    Class<?>[] strings = new Class<?>[declared.getTypeParameters().length];
    Arrays.fill(strings, String.class);
    TypeFactory types = MAPPER.getTypeFactory();
    JavaType holder =
        types.constructParametricType(
            Holder.class, types.constructParametricType(declared, strings));
    Object read = MAPPER.<Holder<?>>readValue(json, holder).value();
    assertEquals(contents, read.toString());
    assertTrue(declared.isInstance(read));
    assertTrue(
        read instanceof ImmutableCollection
            || read instanceof ImmutableMap
            || read instanceof ImmutableSortedMap);
    assertEquals(json.contains("RankedSet"), read instanceof SortedSet);
  }
}
