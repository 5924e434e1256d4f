package stored;

import static stored.Sample.Need.NOTHING;
import static stored.Sample.Need.OBJECTS;
import static stored.Sample.Need.REFERENCES;
import static stored.Sample.Need.TYPE_IDS;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Adds multimaps, bimaps, long maps and arrays; and Gson, Moshi and Kryo. */
public class Release013cdcc extends Release6576efb {
  public static class Fields extends Release6576efb.Fields {
    private static final long serialVersionUID = 1;

    public ImmutableBiMap<String, String> biMap;
    public ImmutableListMultimap<String, String> listMultimap;
    public ImmutableSetMultimap<String, String> setMultimap;
    public ImmutableIntArray intArray;
    public ImmutableLongArray longArray;
    public ImmutableDoubleArray doubleArray;

    @Reserved public ImmutableLongMap<String> longMap;
    @Reserved public ImmutableSet<Long> longs;
    @Reserved public ImmutableLongMap<ImmutableListMultimap<String, ImmutableIntArray>> composed;
  }

  @Override
  public Class<? extends Holder> holder() {
    return Fields.class;
  }

  @Override
  public List<Sample> samples() {
    List<Sample> samples = new ArrayList<>(super.samples());
    Stream.of(
            ImmutableBiMap.of(),
            ImmutableBiMap.of("b", "x", "a", null),
            ImmutableBiMap.copyOf(MANY.associateWith(key -> key + "!")).removing("w7").inverse(),
            ImmutableListMultimap.of(),
            ImmutableListMultimap.of("b", "y", "a", null, "b", "x", "b", "y"),
            ImmutableListMultimap.<String, String>of().puttingAll("k", MANY),
            ImmutableSetMultimap.of(),
            ImmutableSetMultimap.of("b", "y", "a", null, "b", "x"),
            ImmutableSetMultimap.<String, String>of().puttingAll("k", MANY).inverse(),
            ImmutableIntArray.of(),
            ImmutableIntArray.of(2, -1, Integer.MIN_VALUE, Integer.MAX_VALUE),
            ImmutableIntArray.of(1, 2, 3).slice(1, 2),
            ImmutableLongArray.of(),
            ImmutableLongArray.of(2, Long.MIN_VALUE, Long.MAX_VALUE),
            ImmutableDoubleArray.of(),
            ImmutableDoubleArray.of(0.1, -0.0, Double.MIN_VALUE, Double.MAX_VALUE),
            StandIn.of(b -> ImmutableBiMap.of("k", b)),
            StandIn.of(b -> ImmutableListMultimap.of("k", b)),
            StandIn.of(b -> ImmutableSetMultimap.of("k", b)))
        .forEach(value -> samples.add(Sample.of(NOTHING, value)));

    ImmutableLongMap<String> byId =
        ImmutableLongMap.of(Long.MAX_VALUE, "x", -1, null, 7, "y", Long.MIN_VALUE, "z");
    Stream.of(ImmutableLongMap.of(), byId, StandIn.of(b -> ImmutableLongMap.of(1, b)))
        .forEach(value -> samples.add(Sample.of(NOTHING, value, "longMap", "object")));
    samples.add(Sample.of(NOTHING, byId.values()));
    samples.add(Sample.of(NOTHING, byId.keySet(), "longs", "object"));
    samples.add(Sample.of(NOTHING, ImmutableIntArray.of(2, -1).asList(), "integers", "object"));
    ImmutableIntArray numbers = ImmutableIntArray.of(3, 4);
    samples.add(
        Sample.of(
            NOTHING,
            ImmutableLongMap.of(1, ImmutableListMultimap.of("k", numbers, "k", numbers)),
            "composed",
            "object"));
    samples.add(
        Sample.of(
            TYPE_IDS, ImmutableList.of(numbers, byId, ImmutableSetMultimap.of("k", 1L)), "object"));
    samples.add(Sample.of(OBJECTS, ImmutableDoubleArray.of(Double.NaN, Double.NEGATIVE_INFINITY)));
    samples.add(Sample.of(OBJECTS, ImmutableBiMap.of(null, 1, Place.TOP, null), "object"));
    samples.add(
        Sample.of(OBJECTS, ImmutableListMultimap.of(null, 1, 2, "a", null, null), "object"));
    Stream.of(
            Node.cycle(node -> ImmutableBiMap.of("a", node)),
            Node.cycle(node -> ImmutableLongMap.of(1, node)),
            Node.cycle(node -> ImmutableListMultimap.of(node, node)),
            Node.cycle(node -> ImmutableSetMultimap.of("a", node)))
        .forEach(value -> samples.add(Sample.of(REFERENCES, value, "object")));
    return samples;
  }

  @Override
  public List<Format> formats() {
    List<Format> formats = new ArrayList<>(super.formats());
    formats.add(new GsonFormat());
    formats.add(new MoshiFormat());
    for (KryoFormat.Style style : KryoFormat.Style.values()) {
      for (boolean registered : List.of(false, true)) {
        formats.add(new KryoFormat(holder(), style, registered, false));
        formats.add(new KryoFormat(holder(), style, registered, true));
      }
    }
    return formats;
  }

  /** Spring Boot stores through Jackson. */
  @Override
  public List<String> storingNothing() {
    return List.of("firn-kotlin", "firn-adapters", "firn-spring-boot");
  }

  /** Kryo 5 checks a field against the one class that Firn's id names, whatever the value's is. */
  @Override
  public boolean mayNotOpen(Format format, Case each) {
    return super.mayNotOpen(format, each)
        || (format instanceof KryoFormat kryo
            && kryo.style == KryoFormat.Style.COMPATIBLE_FIELDS
            && kryo.registered
            && each.field().getType() != Object.class);
  }

  @Override
  public Object plain(Object value) {
    if (value instanceof ImmutableListMultimap<?, ?> multimap) {
      return multimap.asMap();
    } else if (value instanceof ImmutableSetMultimap<?, ?> multimap) {
      return multimap.asMap();
    } else if (value instanceof ImmutableIntArray array) {
      return array.asList();
    } else if (value instanceof ImmutableLongArray array) {
      return array.asList();
    }
    return value instanceof ImmutableDoubleArray array ? array.asList() : value;
  }

  @Override
  public Object inverse(Object value) {
    return value instanceof ImmutableBiMap<?, ?> map ? map.inverse() : null;
  }
}
