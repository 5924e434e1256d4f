package dev.firn.gson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableSetMultimap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The multimaps, the bimap, the long map and the arrays, each beside the {@code java.util} type of
 * its shape.
 */
class OtherShapesTest {
  public record Firn(
      ImmutableListMultimap<Integer, ? extends String> lists,
      ImmutableSetMultimap<String, TimeUnit> sets,
      ImmutableBiMap<String, Long> pairs,
      ImmutableLongMap<ImmutableIntArray> byId,
      ImmutableLongArray longs,
      ImmutableDoubleArray doubles) {}

  public record Plain(
      Map<Integer, List<? extends String>> lists,
      Map<String, Set<TimeUnit>> sets,
      Map<String, Long> pairs,
      Map<Long, List<Integer>> byId,
      List<Long> longs,
      List<Double> doubles) {}

  private static final Gson GSON =
      new GsonBuilder().registerTypeAdapterFactory(new FirnTypeAdapterFactory()).create();

  private static <T> String outcome(Class<T> type, String input) {
    try {
      T read = GSON.getAdapter(type).fromJson(input.replace('\'', '"'));
      return read.toString().replaceFirst("\\w+", "") + " " + GSON.getAdapter(type).toJson(read);
    } catch (Exception e) {
      return e.toString();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'lists':{'2':['b',null,'b'],'1':['a']},'sets':{'a':['DAYS','HOURS','DAYS']},'pairs':{'b':1,'a':2}}",
        "{'byId':{'-1':[2,1],'9223372036854775807':[]},'longs':[9223372036854775807],'doubles':[1,-0.0]}",
        "{'lists':null,'sets':{},'longs':[]}",
        "{'lists':{'x':['a']}}",
        "{'byId':{'1':[1,'x']}}",
        "{'longs':{}}",
        "{'doubles':[1,"
      })
  void eachBehavesAsItsPlainTypeDoes(String input) {
    assertEquals(outcome(Plain.class, input), outcome(Firn.class, input));
  }

  @Test
  void whatOnlyThePlainTypeCanHoldIsRefusedWithItsPath() {
    Map.of(
            "{'pairs':{'a':1,'b':1}}",
            "key a, so the key b.*at path ..pairs",
            "{'longs':[null]}",
            "ImmutableLongArray.*null.*at path ..longs",
            "{'sets':{'a':null}}",
            "ImmutableSetMultimap.*null.*at path ..sets")
        .forEach(
            (input, words) ->
                assertTrue(
                    outcome(Firn.class, input).matches(".*JsonSyntaxException: .*" + words + ".*"),
                    outcome(Firn.class, input)));
  }

  @Test
  void noneIsWrittenAsABeanThoughTheFactoryIsNotRegistered() {
    assertEquals(
        "[{\"a\":[1]},[2]]",
        new Gson().toJson(List.of(ImmutableListMultimap.of("a", 1), ImmutableIntArray.of(2))));
  }
}
