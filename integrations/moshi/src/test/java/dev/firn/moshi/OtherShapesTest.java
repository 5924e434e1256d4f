package dev.firn.moshi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.squareup.moshi.Moshi;
import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedSet;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** The multimaps, the bimap, the long map and the arrays. */
public class OtherShapesTest {
  public record Firn(
      ImmutableListMultimap<Integer, ? extends String> lists,
      ImmutableSetMultimap<String, TimeUnit> sets,
      ImmutableBiMap<String, Long> pairs,
      ImmutableLongMap<ImmutableIntArray> byId,
      ImmutableLongArray longs,
      ImmutableDoubleArray doubles) {}

  private static final Moshi MOSHI = new Moshi.Builder().add(new FirnJsonAdapterFactory()).build();

  private static <T> String outcome(Class<T> type, String input) {
    try {
      T read = MOSHI.adapter(type).fromJson(input.replace('\'', '"'));
      return read.toString().replaceFirst("\\w+", "") + " " + MOSHI.adapter(type).toJson(read);
    } catch (Exception e) {
      return e.toString();
    }
  }

  @Test
  void keysAndValuesHaveTheirDeclaredTypes() {
    assertEquals(
        "[lists={2=[b]}, sets={a=[DAYS]}, pairs={b=1}, byId={-1=[2, 1]}, longs=[9223372036854775807], doubles=[-0.0]]",
        outcome(
                Firn.class,
                "{'lists':{'2':['b']},'sets':{'a':['DAYS','DAYS']},'pairs':{'b':1},'byId':{'-1':[2,1]},'longs':[9223372036854775807],'doubles':[-0.0]}")
            .replaceFirst("] \\{.*", "]"));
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
                    outcome(Firn.class, input).matches(".*JsonDataException: .*" + words + ".*"),
                    outcome(Firn.class, input)));
  }

  @SuppressWarnings("rawtypes")
  public static class TwoSorted {
    public ImmutableSortedSet raw;
    public ImmutableSortedSet<Object> any;
  }

  @Test
  void lookingForAnAdapterOfASortedSetSpoilsNoOtherLookUp() throws Exception {
    Moshi moshi = new Moshi.Builder().add(new FirnJsonAdapterFactory()).build();
    TwoSorted read = moshi.adapter(TwoSorted.class).fromJson("{\"raw\":[2,1],\"any\":[4,3]}");
    assertEquals("[1.0, 2.0] [3.0, 4.0]", read.raw + " " + read.any);
  }
}
