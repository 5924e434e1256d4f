package dev.firn.recipes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mapstruct.Mapper;
import org.mapstruct.factory.Mappers;

public class MapStructTest {
  public record Draft(List<String> items, Map<String, Integer> counts) {}

  public record Order(ImmutableList<String> items, ImmutableMap<String, Integer> counts) {}

  // recipe
  public static class Freezing {
    public static <E> ImmutableList<E> list(List<E> source) {
      return source == null ? null : ImmutableList.copyOf(source);
    }

    public static <K, V> ImmutableMap<K, V> map(Map<K, V> source) {
      return source == null ? null : ImmutableMap.copyOf(source);
    }
  }

  @Mapper(uses = Freezing.class)
  public interface Orders {
    Order toOrder(Draft draft);
  }

  // end

  @Test
  void aUsesClassFreezesEachProperty() {
    Orders orders = Mappers.getMapper(Orders.class);
    assertEquals(
        new Order(ImmutableList.of("tea"), ImmutableMap.of("tea", 2)),
        orders.toOrder(new Draft(List.of("tea"), Map.of("tea", 2))));
    assertEquals(new Order(null, null), orders.toOrder(new Draft(null, null)));
  }
}
