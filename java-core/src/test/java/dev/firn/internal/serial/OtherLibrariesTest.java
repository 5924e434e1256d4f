package dev.firn.internal.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.thoughtworks.xstream.XStream;
import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableDoubleArray;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import dev.firn.testing.Classes;
import dev.firn.testing.Streams;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.fory.Fory;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** XStream and Apache Fory call the proxies' methods with object streams of their own. */
class OtherLibrariesTest {
  private static final XStream XSTREAM = xstream(XStream.XPATH_RELATIVE_REFERENCES);
  private static final List<Named<UnaryOperator<Object>>> WITH_REFERENCES =
      List.of(through(XSTREAM, "XStream"), throughFory(true, false), throughFory(true, true));
  private static final List<Named<UnaryOperator<Object>>> WITHOUT_REFERENCES =
      List.of(
          through(xstream(XStream.NO_REFERENCES), "XStream without references"),
          throughFory(false, false),
          throughFory(false, true));

  public static final class Descending implements Comparator<String>, Serializable {
    @Override
    public int compare(String left, String right) {
      return right.compareTo(left);
    }
  }

  public static final class Node implements Serializable, Comparable<Node> {
    public Object owner;

    @Override
    public int compareTo(Node other) {
      return 0;
    }
  }

  public static final class Holder {
    public ImmutableList<String> list = ImmutableList.of("b", null);
    public List<String> plainList = ImmutableList.of("c");
    public ImmutableMap<String, ImmutableSet<String>> map = ImmutableMap.of();
    public Map<String, String> plainMap = ImmutableMap.of("b", "x", "a", null);
    public ImmutableSortedSet<String> sorted = ImmutableSortedSet.of(new Descending(), "a", "b");
    public ImmutableListMultimap<String, String> multimap = ImmutableListMultimap.of("k", "v");
    public ImmutableIntArray array = ImmutableIntArray.of(1);

    List<Object> fields() {
      return Arrays.asList(list, plainList, map, plainMap, sorted, multimap, array);
    }
  }

  private static XStream xstream(int mode) {
    XStream xstream = new XStream();
    xstream.setMode(mode);
    xstream.allowTypesByWildcard(new String[] {"dev.firn.**"});
    return xstream;
  }

  private static Named<UnaryOperator<Object>> through(XStream xstream, String name) {
    return Named.of(name, value -> xstream.fromXML(xstream.toXML(value)));
  }

  private static Named<UnaryOperator<Object>> throughFory(boolean references, boolean compatible) {
    Fory fory =
        Fory.builder()
            .withXlang(false)
            .requireClassRegistration(false)
            .withRefTracking(references)
            .withCompatible(compatible)
            .build();
    return Named.of(
        "Fory, references " + references + ", compatible " + compatible,
        value -> fory.deserialize(fory.serialize(value)));
  }

  static List<Named<UnaryOperator<Object>>> withReferences() {
    return WITH_REFERENCES;
  }

  static List<Named<UnaryOperator<Object>>> libraries() {
    return ImmutableList.copyOf(WITH_REFERENCES).addingAll(WITHOUT_REFERENCES);
  }

  @SuppressWarnings("JdkObsolete") // A LinkedList is the source without random access.
  private static List<Object> forms() {
    List<String> words = Arrays.asList("b", null, "a");
    ImmutableList<String> many = ImmutableList.fill(100, i -> "w" + (i * 37 % 100));
    ImmutableMap<String, Integer> map = ImmutableMap.of("b", 1000, "a", null);
    return List.of(
        ImmutableList.of(),
        ImmutableList.copyOf(words),
        many.adding("z"),
        many.reversed(),
        ImmutableSet.of(),
        ImmutableSet.of("b"),
        ImmutableSet.copyOf(many).adding("z").adding(null),
        ImmutableMap.of(),
        ImmutableMap.of("b", 1),
        map,
        map.keySet(),
        map.values(),
        map.entrySet(),
        map.entrySet().first(),
        ImmutableSortedSet.copyOf(many),
        ImmutableSortedSet.copyOf(new Descending(), many),
        ImmutableSortedMap.copyOf(map),
        ImmutableSortedMap.copyOf(new Descending(), map),
        ImmutableBiMap.copyOf(map),
        ImmutableLongMap.of(7, null, -1, "a"),
        ImmutableLongMap.of(7, null, -1, "a").keySet(),
        ImmutableListMultimap.of("b", 1, null, null, "b", 1),
        ImmutableSetMultimap.of("b", 2, "b", 1),
        ImmutableIntArray.of(),
        ImmutableIntArray.of(2, -1),
        ImmutableIntArray.of(2, -1).asList(),
        ImmutableLongArray.of(Long.MIN_VALUE),
        ImmutableDoubleArray.of(-0.0, Double.NaN),
        ReadOnlyCollection.viewOf(words),
        ReadOnlyList.viewOf(words),
        ReadOnlyList.viewOf(words).reversed(),
        ReadOnlyList.viewOf(new LinkedList<>(words)),
        ReadOnlyList.viewOf(new LinkedList<>(words)).reversed(),
        ReadOnlyList.lazy(() -> words),
        ReadOnlySet.viewOf(new LinkedHashSet<>(words)),
        ReadOnlySet.lazy(() -> words),
        ReadOnlyMap.viewOf(new LinkedHashMap<>(map)),
        ReadOnlyMap.viewOf(new LinkedHashMap<>(map)).entrySet(),
        ReadOnlyMap.lazy(() -> map));
  }

  /** Java's own streams say what a value is read back as. */
  private static void assertReadBack(Object written, Object read) throws Exception {
    Object expected = Streams.copy(written);
    assertEquals(expected, read);
    assertEquals(written.toString(), read.toString());
    assertEquals(expected.getClass(), read.getClass());
  }

  @Test
  void everyFormIsTried() throws Exception {
    List<Class<?>> missing = new ArrayList<>(Classes.ofCore());
    missing.removeIf(
        type ->
            !Serializable.class.isAssignableFrom(type)
                || Modifier.isAbstract(type.getModifiers())
                || type.isEnum()
                || type.getSimpleName().startsWith("Serial"));
    forms().forEach(form -> missing.remove(form.getClass()));
    assertEquals(List.of(), missing);
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void everyFormRoundTripsAloneAndAmongOtherData(UnaryOperator<Object> copy) throws Exception {
    for (Object form : forms()) {
      assertReadBack(form, copy.apply(form));
      List<?> read = (List<?>) copy.apply(new ArrayList<>(List.of(form, form, "after")));
      assertReadBack(form, read.get(0));
      assertReadBack(form, read.get(1));
      assertEquals("after", read.get(2));
    }
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void eachKindHoldsItsOwnKindAndEveryOther(UnaryOperator<Object> copy) throws Exception {
    List<UnaryOperator<Object>> wrappers =
        List.of(
            inner -> ImmutableList.of(inner, "z"),
            inner -> ImmutableSet.of(inner, "z"),
            inner -> ImmutableMap.of("k", inner, "z", 1),
            inner -> ImmutableSortedMap.of("k", inner),
            inner -> ImmutableBiMap.of("k", inner),
            inner -> ImmutableLongMap.of(1, inner),
            inner -> ImmutableListMultimap.of("k", inner),
            inner -> ImmutableSetMultimap.of("k", inner));
    for (UnaryOperator<Object> outer : wrappers) {
      for (UnaryOperator<Object> inner : wrappers) {
        Object value = outer.apply(inner.apply(ImmutableSortedSet.of(2, 1)));
        assertReadBack(value, copy.apply(value));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void fieldsKeepTheirValuesAndComparators(UnaryOperator<Object> copy) {
    Holder holder = new Holder();
    holder.map = ImmutableMap.of("k", ImmutableSet.of("b", "a"));
    Holder read = (Holder) copy.apply(holder);
    assertEquals(holder.fields(), read.fields());
    assertInstanceOf(ImmutableList.class, read.plainList);
    assertInstanceOf(ImmutableMap.class, read.plainMap);
    assertEquals("[c, b, a]", read.sorted.adding("c").toString());
  }

  @ParameterizedTest
  @MethodSource("withReferences")
  void anElementThatRefersBackRoundTrips(UnaryOperator<Object> copy) {
    List<Function<Node, Object>> owners =
        List.of(
            node -> ImmutableList.of(node),
            node -> ImmutableSet.of(node),
            node -> ImmutableMap.of(node, node),
            node -> ImmutableSortedSet.of(node),
            node -> ImmutableSortedMap.of(node, node),
            node -> ImmutableBiMap.of(node, node),
            node -> ImmutableLongMap.of(1, node),
            node -> ImmutableListMultimap.of(node, node),
            node -> ImmutableSetMultimap.of(node, node),
            node -> ReadOnlyList.viewOf(List.of(node)),
            node -> ReadOnlySet.viewOf(Set.of(node)),
            node -> ReadOnlyMap.viewOf(Map.of(node, node)));
    for (Function<Node, Object> owner : owners) {
      Node node = new Node();
      node.owner = owner.apply(node);
      Node fromInside = (Node) copy.apply(node);
      assertEquals(owner.apply(fromInside), fromInside.owner);
      List<?> both = (List<?>) copy.apply(new ArrayList<>(List.of(node.owner, node)));
      Node fromOutside = (Node) both.get(1);
      assertEquals(owner.apply(fromOutside), both.get(0));
      assertEquals(both.get(0), fromOutside.owner, node.owner.getClass().getName());
      Node again = (Node) copy.apply(fromOutside);
      assertEquals(owner.apply(again), again.owner);
    }
  }

  @ParameterizedTest
  @MethodSource("withReferences")
  void anElementThatRefersBackToABareCollectionRoundTrips(UnaryOperator<Object> copy) {
    Node node = new Node();
    for (Object owner :
        List.of(ImmutableMap.of(1, node).values(), ReadOnlyCollection.viewOf(List.of(node)))) {
      node.owner = owner;
      List<?> read = (List<?>) copy.apply(owner);
      assertEquals(read, ((Node) read.get(0)).owner);
    }
  }

  @ParameterizedTest
  @MethodSource("withReferences")
  void aSharedValueStaysShared(UnaryOperator<Object> copy) {
    for (Object form : forms()) {
      List<?> read = (List<?>) copy.apply(new ArrayList<>(List.of(form, form)));
      assertSame(read.get(0), read.get(1), form.getClass().getName());
    }
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void aBiMapFindsObjectsThatEqualOnlyThemselvesInBothDirections(UnaryOperator<Object> copy) {
    ImmutableBiMap<?, ?> read =
        (ImmutableBiMap<?, ?>)
            copy.apply(ImmutableBiMap.of(new Node(), new Node(), "k", new Node()));
    assertEquals(2, read.size());
    read.forEach((key, value) -> assertSame(key, read.inverse().get(value)));
  }

  @Test
  void aValueThatWasRepeatedInTheXmlOfABiMapIsRefused() {
    String edited = XSTREAM.toXML(ImmutableBiMap.of("a", "x", "b", "y")).replaceFirst(">y<", ">x<");
    Throwable thrown = assertThrows(RuntimeException.class, () -> XSTREAM.fromXML(edited));
    assertInstanceOf(IllegalArgumentException.class, thrown.getCause());
  }

  @Test
  void keysThatWereEditedInTheXmlAreStillChecked() {
    Map<String, String> faults = Map.of("a", "repeats a key", "A", "out of the comparator's order");
    String xml = XSTREAM.toXML(ImmutableSortedSet.of("a", "b"));
    faults.forEach(
        (key, words) -> {
          String edited = xml.replace(">b<", ">" + key + "<");
          Throwable thrown = assertThrows(RuntimeException.class, () -> XSTREAM.fromXML(edited));
          assertTrue(thrown.getMessage().contains(words), thrown.getMessage());
        });
  }
}
