package dev.firn.benchmarks;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import java.util.List;
import java.util.function.Function;

/**
 * Kryo's round trip of a Firn value, beside that of the JDK's collection with the same contents.
 */
final class KryoJobs {
  private record Entrant(String name, Function<Data, Object> value) implements Job.Named {
    Object written(Data data) {
      Output out = new Output(64, -1);
      kryo().writeClassAndObject(out, value.apply(data));
      return out.toBytes();
    }

    Job.Operation roundTrip(Data data) {
      Kryo kryo = kryo();
      Object original = value.apply(data);
      Output out = new Output(64, -1);
      return sink -> {
        out.reset();
        kryo.writeClassAndObject(out, original);
        sink.consume(kryo.readClassAndObject(new Input(out.getBuffer(), 0, out.position())));
      };
    }
  }

  private KryoJobs() {}

  private static Kryo kryo() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    return kryo;
  }

  static List<Job> all() {
    List<Entrant> lists =
        List.of(
            new Entrant("Firn", data -> ImmutableList.copyOf(data.keys)),
            new Entrant("ArrayList", data -> data.keys));
    List<Entrant> maps =
        List.of(
            new Entrant("Firn", data -> ImmutableMap.copyOf(data.pairs)),
            new Entrant("LinkedHashMap", data -> data.pairs));
    return List.of(
        Job.bytes("Kryo's form of a list", 1.2, lists, Entrant::written),
        Job.time("Kryo's round trip of a list", 1.5, lists, Entrant::roundTrip),
        Job.bytes("Kryo's form of a map", 1.2, maps, Entrant::written),
        Job.time("Kryo's round trip of a map", 1.5, maps, Entrant::roundTrip));
  }
}
