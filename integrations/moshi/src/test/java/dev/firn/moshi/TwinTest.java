package dev.firn.moshi;

import static dev.firn.twins.JsonScenarios.swapped;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.squareup.moshi.JsonAdapter;
import com.squareup.moshi.JsonDataException;
import com.squareup.moshi.JsonQualifier;
import com.squareup.moshi.JsonReader;
import com.squareup.moshi.JsonWriter;
import com.squareup.moshi.Moshi;
import com.squareup.moshi.Types;
import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedSet;
import dev.firn.twins.JsonScenarios;
import dev.firn.twins.OddKey.CoarseOrder;
import dev.firn.twins.OddKey.FineOrder;
import dev.firn.twins.Setup;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

public class TwinTest {
  private interface Reader {
    Object read(JsonReader in) throws IOException;
  }

  private interface Writer {
    void write(JsonWriter out, Object value) throws IOException;
  }

  private static JsonAdapter<Object> adapter(Reader reader, Writer writer) {
    return new JsonAdapter<>() {
      @Override
      public Object fromJson(JsonReader in) throws IOException {
        return reader.read(in);
      }

      @Override
      public void toJson(JsonWriter out, Object value) throws IOException {
        writer.write(out, value);
      }
    };
  }

  private static JsonAdapter<Object> asText(Function<String, Object> parse) {
    return adapter(in -> parse.apply(in.nextString()), (out, value) -> out.value("" + value))
        .nullSafe();
  }

  /** What a user must add for the sorted types of {@code java.util}. */
  private static JsonAdapter<?> sorted(
      Type type, Set<? extends Annotation> qualifiers, Moshi moshi) {
    Class<?> raw = Types.getRawType(type);
    if (raw != SortedSet.class && raw != SortedMap.class) {
      return null;
    }
    JsonAdapter<Object> unsorted =
        moshi.adapter(
            Types.newParameterizedType(
                raw == SortedSet.class ? Collection.class : Map.class,
                ((ParameterizedType) type).getActualTypeArguments()));
    return adapter(in -> tree(unsorted.fromJson(in)), unsorted::toJson).nullSafe();
  }

  private static Object tree(Object read) {
    if (read instanceof Map<?, ?> map) {
      Map<?, ?> tree = new TreeMap<>(map);
      if (tree.size() < map.size()) {
        throw new JsonDataException("A key is repeated");
      }
      return tree;
    } else if (((Collection<?>) read).contains(null)) {
      throw new JsonDataException("An element is null");
    }
    return new TreeSet<>((Collection<?>) read);
  }

  private record Swapping(Class<?> raw) implements JsonAdapter.Factory {
    @Override
    public JsonAdapter<?> create(Type type, Set<? extends Annotation> qualifiers, Moshi moshi) {
      if (Types.getRawType(type) != raw) {
        return null;
      }
      JsonAdapter<Object> standard = moshi.nextAdapter(this, type, qualifiers);
      Object empty = Map.class.isAssignableFrom(raw) ? Map.of() : List.of();
      return adapter(
          in -> swapped(standard.fromJson(in), () -> standard.fromJsonValue(empty)),
          (out, value) -> {
            if (value == null) {
              out.value("none");
            } else {
              standard.toJson(out, value);
            }
          });
    }
  }

  private static JsonScenarios.Mapper open(Setup setup, Class<?> own) {
    Moshi.Builder builder =
        new Moshi.Builder()
            .add(FineOrder.class, asText(FineOrder::new))
            .add(CoarseOrder.class, asText(CoarseOrder::new));
    if (setup.hasAdapter()) {
      builder.add(new FirnJsonAdapterFactory());
    }
    if (own != null) {
      builder.add(new Swapping(own));
    }
    if (own != null || setup != Setup.FIRN) {
      builder.add(TwinTest::sorted);
    }
    Moshi moshi = builder.build();
    return (holder, json) -> {
      JsonAdapter<Object> adapter = moshi.adapter((Type) holder);
      Object read = adapter.fromJson(json);
      return read + " " + adapter.serializeNulls().toJson(read);
    };
  }

  @Test
  void everyTypeBehavesAsItsJavaUtilTwinDoes() throws Exception {
    JsonScenarios.compare("Moshi", TwinTest::open);
  }

  @JsonQualifier
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Letters {}

  public static class Qualified {
    @Letters public ImmutableList<String> list;
    @Letters public ImmutableSet<String> set;
    public ImmutableSortedSet<String> sorted;
  }

  private static Type strings(Class<?> raw) {
    return Types.newParameterizedType(raw, String.class);
  }

  @Test
  void aQualifierFindsItsAdapterForEitherTypeAndASortedSetTheOneForSet() throws IOException {
    Function<String, List<String>> letters = text -> List.of(text.split(""));
    Qualified read =
        new Moshi.Builder()
            .add(new FirnJsonAdapterFactory())
            .add(strings(List.class), Letters.class, asText(letters::apply))
            .add(strings(ImmutableSet.class), Letters.class, asText(ImmutableSet::of))
            .add(strings(Set.class), asText(text -> Set.copyOf(letters.apply(text))))
            .build()
            .adapter(Qualified.class)
            .fromJson("{\"list\":\"ba\",\"set\":\"ba\",\"sorted\":\"ba\"}");
    assertEquals("[[b, a], [ba], [a, b]]", List.of(read.list, read.set, read.sorted).toString());
  }
}
