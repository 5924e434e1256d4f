package dev.firn.heavy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.esotericsoftware.kryo.Kryo;
import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.kryo.FirnKryo;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoRegistrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scala.Tuple2;

/** The values cross a real shuffle. Their elements are not {@code Serializable}. */
public class SparkTest {
  public static class Item {
    int id;

    static Item of(int id) {
      Item item = new Item();
      item.id = id;
      return item;
    }

    @Override
    public String toString() {
      return "i" + id;
    }
  }

  public static class Registrator implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
      FirnKryo.register(kryo);
      kryo.register(Item.class);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keysAndValuesSurviveAShuffle(boolean registrationRequired) {
    SparkConf conf =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("firn")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    if (registrationRequired) {
      conf.set("spark.kryo.registrationRequired", "true")
          .set("spark.kryo.registrator", Registrator.class.getName());
    }
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      List<String> groups =
          spark
              .parallelize(ImmutableList.fill(6, i -> i), 3)
              .mapToPair(
                  i ->
                      new Tuple2<>(
                          ImmutableSet.of("k", "k" + i % 2),
                          ImmutableSortedMap.of(i, ImmutableList.of(Item.of(i), null))
                              .descendingMap()))
              .reduceByKey(ImmutableSortedMap::puttingAll, 2)
              .collect()
              .stream()
              .map(Tuple2::toString)
              .sorted()
              .toList();
      assertEquals(
          List.of(
              "([k, k0],{4=[i4, null], 2=[i2, null], 0=[i0, null]})",
              "([k, k1],{5=[i5, null], 3=[i3, null], 1=[i1, null]})"),
          groups);
    }
  }
}
