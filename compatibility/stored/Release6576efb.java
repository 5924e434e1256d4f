package stored;

import static stored.Sample.Need.DECLARED_ORDER;
import static stored.Sample.Need.NOTHING;
import static stored.Sample.Need.OBJECTS;
import static stored.Sample.Need.REFERENCES;
import static stored.Sample.Need.TYPE_IDS;

import dev.firn.ImmutableCollection;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.stream.Stream;

/** Lists, sets, maps, their sorted kinds and views; by Java, Jackson and kotlinx.serialization. */
public class Release6576efb implements Release {
  static final List<String> WORDS = Arrays.asList("b", null, "a");

  /** More than a node holds, in neither sorted nor hashed order. */
  static final ImmutableList<String> MANY = ImmutableList.fill(40, i -> "w" + i * 7 % 40);

  public static class Fields extends Holder {
    private static final long serialVersionUID = 1;

    public ReadOnlyCollection<String> readOnlyCollection;
    public ReadOnlyList<String> readOnlyList;
    public ReadOnlySet<String> readOnlySet;
    public ReadOnlyMap<String, String> readOnlyMap;
    public ImmutableCollection<String> immutableCollection;
    public ImmutableList<String> immutableList;
    public ImmutableSet<String> immutableSet;
    public ImmutableMap<String, String> immutableMap;
    public ImmutableSortedSet<String> sortedSet;
    public ImmutableSortedMap<String, String> sortedMap;

    @Reserved public ImmutableList<Integer> integers;
    @Reserved public ImmutableMap<String, ImmutableList<ImmutableSortedSet<String>>> nested;

    @Reserved
    @dev.firn.jackson2.SortedBy(Descending.class)
    @dev.firn.jackson3.SortedBy(Descending.class)
    public ImmutableSortedSet<String> descendingSet;

    @Reserved
    @dev.firn.jackson2.SortedBy(Descending.class)
    @dev.firn.jackson3.SortedBy(Descending.class)
    public ImmutableSortedMap<String, String> descendingMap;
  }

  @Override
  public Class<? extends Holder> holder() {
    return Fields.class;
  }

  @Override
  public List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    ofStrings().forEach(value -> samples.add(Sample.of(NOTHING, value)));
    samples.addAll(ofOtherElements());
    for (Comparator<String> order :
        List.of(
            Comparator.<String>naturalOrder(),
            Collections.<String>reverseOrder(),
            String.CASE_INSENSITIVE_ORDER,
            Collections.reverseOrder(String.CASE_INSENSITIVE_ORDER),
            new Descending(),
            Collections.reverseOrder(new Descending()))) {
      samples.add(Sample.of(OBJECTS, ImmutableSortedSet.of(order, "B", "a", "c")));
      samples.add(Sample.of(OBJECTS, ImmutableSortedSet.of(order)));
      samples.add(Sample.of(OBJECTS, ImmutableSortedMap.of(order, "B", "x", "a", null)));
    }
    samples.add(Sample.of(OBJECTS, ImmutableSortedSet.copyOf(MANY).descendingSet()));
    samples.add(
        Sample.of(
            DECLARED_ORDER, ImmutableSortedSet.copyOf(new Descending(), MANY), "descendingSet"));
    samples.add(
        Sample.of(
            DECLARED_ORDER,
            ImmutableSortedMap.of(new Descending(), "a", "x", "b", null),
            "descendingMap"));
    Stream.of(
            Node.cycle(node -> ImmutableList.of(node, "a")),
            Node.cycle(node -> ImmutableSet.of(node, "a")),
            Node.cycle(node -> ImmutableMap.of(node, node, "a", node)),
            Node.cycle(node -> ImmutableSortedSet.of(node)),
            Node.cycle(node -> ImmutableSortedMap.of("a", node)),
            Node.cycle(node -> ReadOnlyList.viewOf(List.of(node))))
        .forEach(value -> samples.add(Sample.of(REFERENCES, value, "object")));
    return samples;
  }

  private static List<Object> ofStrings() {
    ImmutableMap<String, String> map = ImmutableMap.of("b", "x", "a", null);
    ImmutableMap<String, String> large = MANY.associateWith(key -> key + "!");
    return List.of(
        ImmutableList.of(),
        ImmutableList.of("b"),
        ImmutableList.copyOf(WORDS),
        ImmutableList.copyOf(WORDS).adding("b"),
        ImmutableList.copyOf(WORDS).reversed(),
        MANY.addingFirst("first"),
        ImmutableSet.of(),
        ImmutableSet.of("b"),
        ImmutableSet.copyOf(WORDS),
        ImmutableSet.copyOf(MANY).removing("w7").adding("w7"),
        ImmutableSortedSet.of(),
        ImmutableSortedSet.copyOf(MANY),
        ImmutableMap.of(),
        map,
        map.removing("a"),
        map.keySet(),
        map.values(),
        large.removing("w7").putting("w7", null),
        ImmutableSortedMap.of(),
        ImmutableSortedMap.copyOf(map),
        ImmutableSortedMap.copyOf(large).headMap("w3"),
        ImmutableSortedMap.copyOf(map).keySet(),
        ReadOnlyList.viewOf(WORDS),
        ReadOnlyList.viewOf(WORDS).reversed(),
        ReadOnlyList.viewOf(new LinkedList<>(WORDS)),
        ReadOnlyList.viewOf(new LinkedList<>(WORDS)).reversed(),
        ReadOnlyList.lazy(() -> WORDS),
        ReadOnlySet.viewOf(new LinkedHashSet<>(WORDS)),
        ReadOnlySet.lazy(() -> WORDS),
        ReadOnlyCollection.viewOf(WORDS),
        ReadOnlyMap.viewOf(new LinkedHashMap<>(map)),
        ReadOnlyMap.lazy(() -> map),
        // Only when they are empty can these be declared as sets of strings.
        ImmutableMap.of().entrySet(),
        ReadOnlyMap.viewOf(new LinkedHashMap<>()).entrySet(),
        StandIn.of(b -> ImmutableList.of(b, "a")),
        StandIn.of(b -> ImmutableSet.of(b, "a")),
        StandIn.of(b -> ImmutableMap.of("k", b)),
        StandIn.of(b -> ImmutableSortedSet.of((StandIn) b)),
        StandIn.of(b -> ImmutableSortedMap.of("k", b)));
  }

  private static List<Sample> ofOtherElements() {
    ImmutableMap<String, String> map = ImmutableMap.of("b", "x", "a", null);
    ImmutableList<String> shared = ImmutableList.copyOf(WORDS);
    return List.of(
        Sample.of(NOTHING, ImmutableList.fill(1100, i -> i - 500), "integers"),
        Sample.of(
            NOTHING,
            ImmutableMap.of(
                "k", ImmutableList.of(ImmutableSortedSet.of("b", "a"), ImmutableSortedSet.of())),
            "nested",
            "object"),
        Sample.of(TYPE_IDS, ImmutableList.of("a", 1, 2L, null, shared, map, shared), "object"),
        Sample.of(TYPE_IDS, ImmutableList.of(shared, null, shared), "object"),
        Sample.of(TYPE_IDS, map.entrySet(), "object"),
        Sample.of(TYPE_IDS, map.entrySet().first(), "object"),
        Sample.of(TYPE_IDS, ReadOnlyMap.viewOf(new LinkedHashMap<>(map)).entrySet(), "object"),
        Sample.of(
            OBJECTS,
            ImmutableMap.of(Place.TWICE, 1, null, null, shared, shared, Place.TOP, 2),
            "object"));
  }

  @Override
  public List<Format> formats() {
    List<Format> formats = new ArrayList<>(List.of(new JavaFormat(), new KotlinxFormat()));
    for (JacksonFormat.Typing typing : JacksonFormat.Typing.values()) {
      formats.add(new Jackson2Format(typing));
      formats.add(new Jackson3Format(typing));
    }
    return formats;
  }

  @Override
  public List<String> storingNothing() {
    return List.of("firn-kotlin");
  }

  /** Jackson cannot make an entry, or a set of them, from a type id. */
  @Override
  public boolean mayNotOpen(Format format, Case each) {
    return format instanceof JacksonFormat jackson
        && jackson.hasTypeIds()
        && each.sample().value().getClass().getSimpleName().contains("Entr");
  }

  @Override
  public Object plain(Object value) {
    return value;
  }

  @Override
  public Object inverse(Object value) {
    return null;
  }
}
