package dev.firn.jackson2;

import static dev.firn.twins.JsonScenarios.swapped;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedMap;
import dev.firn.twins.JsonScenarios;
import dev.firn.twins.OddKey;
import dev.firn.twins.Setup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TwinTest {
  private static final class Swapping extends Mappers.Converting {
    private final Supplier<Object> empty;
    private final JavaType declared;

    Swapping(Supplier<Object> empty, JavaType declared) {
      this.empty = empty;
      this.declared = declared;
    }

    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, BeanProperty owner) {
      return new Swapping(empty, context.getContextualType());
    }

    @Override
    JavaType readAs(DeserializationContext context) {
      return context.constructSpecializedType(declared, empty.get().getClass());
    }

    @Override
    Object finish(Object read) {
      return swapped(read, empty);
    }

    @Override
    public Object getNullValue(DeserializationContext context) {
      return swapped(null, empty);
    }
  }

  private static final class Jackson implements JsonScenarios.Host {
    private static final Map<Class<?>, Supplier<Object>> EMPTY =
        Map.of(
            Set.class, LinkedHashSet::new,
            Map.class, LinkedHashMap::new,
            SortedSet.class, TreeSet::new,
            SortedMap.class, TreeMap::new);

    @Override
    @SuppressWarnings("unchecked")
    public JsonScenarios.Mapper open(Setup setup, Class<?> own) {
      SimpleModule users =
          new SimpleModule("users").addSerializer(OddKey.class, ToStringSerializer.instance);
      if (own != null) {
        users.addDeserializer(
            (Class<Object>) own, new Swapping(EMPTY.getOrDefault(own, ArrayList::new), null));
      }
      if (setup != Setup.FIRN && own != Set.class) { // Firn's sets keep their order unasked.
        users.addAbstractTypeMapping(Set.class, LinkedHashSet.class);
      }
      ObjectMapper mapper =
          (setup.hasAdapter()
                  ? JsonMapper.builder().addModule(new FirnModule())
                  : JsonMapper.builder())
              .addModule(users)
              .build();
      return (holder, json) -> {
        Object read = mapper.readValue(json, holder);
        return read + " " + mapper.writeValueAsString(read);
      };
    }

    @Override
    public String describe(Exception failure) {
      return failure.getClass() + " at " + Mappers.path(failure);
    }
  }

  @Test
  void everyTypeBehavesAsItsJavaUtilTwinDoes() throws Exception {
    JsonScenarios.compare("Jackson", new Jackson());
  }

  static final class ByText implements Comparator<Object> {
    @Override
    public int compare(Object left, Object right) {
      return left.toString().compareTo(right.toString());
    }
  }

  static class Repeats {
    public ImmutableListMultimap<String, String> lists;
    public ImmutableSetMultimap<String, String> sets;

    @SortedBy(ByText.class)
    public ImmutableSortedMap<OddKey.FineOrder, Integer> sorted;
  }

  @Test
  void aMultimapJoinsARepeatedKeyAndAComparatorAloneTellsKeysApart() throws Exception {
    String groups = "{'a':['x'],'b':['y'],'a':['z','x']}";
    String json = "{'lists':%s,'sets':%s,'sorted':{'a':1,'A':2,'a':3}}";
    Repeats read =
        Mappers.builder()
            .build()
            .readValue(json.formatted(groups, groups).replace('\'', '"'), Repeats.class);
    assertEquals(
        "[{a=[x, z, x], b=[y]}, {a=[x, z], b=[y]}, {A=2, a=3}]",
        List.of(read.lists, read.sets, read.sorted).toString());
  }

  record Any(Object value) {}

  @Test
  void entriesComeBackFromUnderTheirTypeIds() throws Exception {
    ObjectMapper typing = Mappers.defaultTyping();
    ImmutableMap<String, Object> map = ImmutableMap.of("a", ImmutableList.of(1), "b", "x");
    for (Any any : List.of(new Any(map.entrySet()), new Any(map.entrySet().first()))) {
      assertEquals(any, typing.readValue(typing.writeValueAsString(any), Any.class));
    }
  }
}
