// Each adapter, set up in each way that its public API offers.
package released.adapters;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapterFactory;
import com.squareup.moshi.JsonAdapter;
import com.squareup.moshi.Moshi;
import dev.firn.*;
import dev.firn.gson.FirnTypeAdapterFactory;
import dev.firn.kryo.FirnKryo;
import dev.firn.moshi.FirnJsonAdapterFactory;
import dev.firn.spring.FirnInitializer;
import java.util.*;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

public class Adapters {
  static final String JSON = "{\"tags\":{\"b\":[2,1]},\"sizes\":[3]}";
  static final String READ = "Order[tags={b=[2, 1]}, sizes=[3]]";

  public record Order(ImmutableListMultimap<String, Integer> tags, ImmutableIntArray sizes) {}

  public static class Descending implements Comparator<Integer> {
    @Override
    public int compare(Integer left, Integer right) {
      return right.compareTo(left);
    }
  }

  public record Scores(
      @dev.firn.jackson2.SortedBy(Descending.class) @dev.firn.jackson3.SortedBy(Descending.class) ImmutableSortedSet<Integer> best) {}

  @ConfigurationProperties("app")
  public record Settings(ImmutableList<String> hosts, ImmutableMap<String, Integer> ports) {}

  @EnableConfigurationProperties(Settings.class)
  public static class App {}

  static void same(String expected, Object actual) {
    if (!expected.equals(String.valueOf(actual))) {
      throw new AssertionError(actual);
    }
  }

  static void jackson() throws Exception {
    var two = com.fasterxml.jackson.databind.json.JsonMapper.builder().findAndAddModules().build();
    var three = tools.jackson.databind.json.JsonMapper.builder().findAndAddModules().build();
    same(READ, two.readValue(JSON, Order.class));
    same(READ, three.readValue(JSON, Order.class));
    same("[3, 1]", two.readValue("{\"best\":[1,3]}", Scores.class).best());
    same("[3, 1]", three.readValue("{\"best\":[1,3]}", Scores.class).best());
    var byHand2 = new com.fasterxml.jackson.databind.ObjectMapper().registerModule(new dev.firn.jackson2.FirnModule());
    var byHand3 = tools.jackson.databind.json.JsonMapper.builder().addModule(new dev.firn.jackson3.FirnModule()).build();
    same(JSON, byHand2.writeValueAsString(byHand2.readValue(JSON, Order.class)));
    same(JSON, byHand3.writeValueAsString(byHand3.readValue(JSON, Order.class)));
  }

  static void gsonAndMoshi() throws Exception {
    TypeAdapterFactory forGson = new FirnTypeAdapterFactory();
    var gson = new GsonBuilder().registerTypeAdapterFactory(forGson).create();
    same(READ, gson.fromJson(JSON, Order.class));
    same(JSON, gson.toJson(gson.fromJson(JSON, Order.class)));
    JsonAdapter.Factory forMoshi = new FirnJsonAdapterFactory();
    JsonAdapter<Order> moshi = new Moshi.Builder().add(forMoshi).build().adapter(Order.class);
    same(READ, moshi.fromJson(JSON));
    same(JSON, moshi.toJson(moshi.fromJson(JSON)));
  }

  static void kryo() {
    Object value = ImmutableBiMap.of("b", ImmutableList.of(1));
    Kryo next = new Kryo();
    int id = next.getNextRegistrationId();
    FirnKryo.register(next);
    same("" + (id + 1), next.register(Descending.class).getId());
    Kryo fixed = new Kryo();
    FirnKryo.register(fixed, 70);
    same("70", fixed.getRegistration(dev.firn.ImmutableMap.of("a", 1).getClass()).getId());
    Kryo open = new Kryo();
    open.setRegistrationRequired(false);
    Serializer<Object> serializer = new FirnKryo();
    for (Kryo kryo : List.of(next, fixed, open)) {
      Output out = new Output(256);
      kryo.writeClassAndObject(out, value);
      kryo.writeObject(out, value, serializer);
      Input in = new Input(out.toBytes());
      same("{b=[1]}", kryo.readClassAndObject(in));
      same("{[1]=b}", kryo.readObject(in, ImmutableBiMap.class, serializer).inverse());
      same("{b=[1]}", kryo.copy(value));
    }
  }

  static void spring() {
    try (var found =
        new SpringApplicationBuilder(App.class)
            .web(WebApplicationType.NONE)
            .bannerMode(Banner.Mode.OFF)
            .logStartupInfo(false)
            .run("--app.hosts=b,a", "--app.ports.http=80")) {
      same("Settings[hosts=[b, a], ports={http=80}]", found.getBean(Settings.class));
    }
    try (var byHand = new GenericApplicationContext()) {
      ApplicationContextInitializer<ConfigurableApplicationContext> initializer = new FirnInitializer();
      initializer.initialize(byHand);
      same("[a, b]", byHand.getEnvironment().getConversionService().convert("b,a", ImmutableSortedSet.class));
    }
  }

  public static void main(String[] args) throws Exception {
    jackson();
    gsonAndMoshi();
    kryo();
    spring();
    System.out.println("ok");
  }
}
