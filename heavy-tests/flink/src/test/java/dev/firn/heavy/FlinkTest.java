package dev.firn.heavy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;

/** The values are copied between operators, sent between tasks, and kept as keyed state. */
public class FlinkTest {
  public static class Basket {
    public String owner;
    public ImmutableList<String> items;
    public ImmutableSortedMap<Integer, ImmutableSet<String>> byNumber;

    static Basket of(long number) {
      Basket basket = new Basket();
      basket.owner = "o" + number % 2;
      basket.items = ImmutableList.of("i" + number, null);
      basket.byNumber =
          ImmutableSortedMap.of((int) number, ImmutableSet.<String>of()).descendingMap();
      return basket;
    }

    Basket merged(Basket other) {
      Basket basket = new Basket();
      basket.owner = owner;
      basket.items = items.addingAll(other.items);
      basket.byNumber = byNumber.puttingAll(other.byNumber);
      return basket;
    }
  }

  @Test
  void aKeyedJobKeepsEveryValueWhole() throws Exception {
    Map<String, String> loopback = new HashMap<>();
    for (String key :
        List.of(
            "rest.address",
            "rest.bind-address",
            "jobmanager.rpc.address",
            "jobmanager.bind-host",
            "taskmanager.host",
            "taskmanager.bind-host")) {
      loopback.put(key, "127.0.0.1");
    }
    StreamExecutionEnvironment flink =
        StreamExecutionEnvironment.createLocalEnvironment(2, Configuration.fromMap(loopback));
    List<Basket> baskets =
        flink
            .fromSequence(0, 3)
            .setParallelism(1)
            .map(Basket::of)
            .setParallelism(1)
            .keyBy(basket -> basket.owner)
            .reduce(Basket::merged)
            .executeAndCollect(9);
    assertEquals(
        List.of(
            "[i0, null, i2, null] {2=[], 0=[]}",
            "[i0, null] {0=[]}",
            "[i1, null, i3, null] {3=[], 1=[]}",
            "[i1, null] {1=[]}"),
        ImmutableList.copyOf(baskets).map(basket -> basket.items + " " + basket.byNumber).sorted());
  }
}
