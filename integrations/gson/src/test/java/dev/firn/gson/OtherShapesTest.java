package dev.firn.gson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.reflect.TypeToken;
import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** The multimaps, the bimap, the long map and the arrays. */
class OtherShapesTest {
  public record Firn(
      ImmutableListMultimap<Integer, ? extends String> lists,
      ImmutableSetMultimap<String, TimeUnit> sets,
      ImmutableBiMap<String, Long> pairs,
      ImmutableLongMap<ImmutableIntArray> byId,
      ImmutableLongArray longs,
      ImmutableDoubleArray doubles) {}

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
                    outcome(Firn.class, input).matches(".*JsonSyntaxException: .*" + words + ".*"),
                    outcome(Firn.class, input)));
  }

  @Test
  void noneIsWrittenAsABeanThoughTheFactoryIsNotRegistered() {
    assertEquals(
        "[{\"a\":[1]},[2]]",
        new Gson().toJson(List.of(ImmutableListMultimap.of("a", 1), ImmutableIntArray.of(2))));
  }

  @Test
  void aSortedTypeFallsBackOnTheUsersAdapterForASet() {
    JsonDeserializer<Set<String>> commas =
        (json, type, context) -> Set.of(json.getAsString().split(",", -1));
    Gson gson =
        new GsonBuilder()
            .registerTypeAdapterFactory(new FirnTypeAdapterFactory())
            .registerTypeAdapter(Set.class, commas)
            .create();
    assertEquals(
        "[a, b]",
        gson.fromJson("\"b,a\"", new TypeToken<ImmutableSortedSet<String>>() {}).toString());
  }
}
