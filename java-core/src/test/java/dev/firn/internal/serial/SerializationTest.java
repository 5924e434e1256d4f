package dev.firn.internal.serial;

import static dev.firn.testing.Failures.assertFails;
import static dev.firn.testing.Streams.copy;
import static dev.firn.testing.Streams.patch;
import static dev.firn.testing.Streams.read;
import static dev.firn.testing.Streams.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlySet;
import dev.firn.internal.FixedEntry;
import dev.firn.testing.Classes;
import dev.firn.testing.Programs;
import dev.firn.testing.Ways;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

/** Guava's suites round-trip every way of making every type. These are the harder streams. */
class SerializationTest {
  private static final String SIZE_2 = "w\4\0\0\0\2";
  private static final List<Object> PAIRS =
      List.of(
          ImmutableList.of("a", "b"),
          ImmutableSet.of("a", "b"),
          ImmutableMap.of("a", "1", "b", "2"),
          ImmutableSortedSet.of("a", "b"),
          ImmutableSortedMap.of("a", "1", "b", "2"));

  private record Holder(
      ImmutableMap<String, ImmutableList<ImmutableSortedSet<String>>> nested,
      ReadOnlySet<String> view)
      implements Serializable {}

  private static class Node implements Serializable, Comparable<Node> {
    String name = "node";
    ImmutableList<Node> list;
    ImmutableSet<Node> set;
    ImmutableMap<Node, Node> map;
    ImmutableSortedSet<Node> sortedSet;
    ImmutableSortedMap<Node, Node> sortedMap;
    ToIntFunction<Node> hash = (ToIntFunction<Node> & Serializable) node -> 1;

    @Override
    public int compareTo(Node other) {
      return 0;
    }

    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return hash == null ? 1 : hash.applyAsInt(this);
    }
  }

  @Test
  void nestedValuesInARecordKeepTheirOrderNullsAndComparator() throws Exception {
    Holder read =
        copy(
            new Holder(
                ImmutableMap.of(
                    "z",
                    ImmutableList.of(null, ImmutableSortedSet.<String>of().descendingSet()),
                    null,
                    null),
                ReadOnlySet.viewOf(Set.of("a"))));
    assertEquals("Holder[nested={z=[null, []], null=null}, view=[a]]", read.toString());
    assertEquals("[b, a]", read.nested.get("z").get(1).adding("a").adding("b").toString());
    assertSame(ImmutableList.of(), copy(ImmutableList.of()));
    assertEquals(
        "[b, a]",
        copy(ImmutableSortedSet.of("a", "z").descendingSet().tailSet("c")).adding("b").toString());
    for (Object value : PAIRS) {
      assertEquals(value.getClass(), copy(value).getClass());
    }
    assertFails(
        NotSerializableException.class,
        () -> write(ImmutableSortedSet.<String>of(String::compareTo)),
        "Lambda");
  }

  @Test
  void historyLeavesNoTraceInTheStream() throws Exception {
    List<String> words = ImmutableList.fill(100, i -> "w" + i);
    for (var way : Ways.<String>lists()) {
      assertArrayEquals(write(words), write(way.make(words)));
    }
    for (var way : Ways.<String>sets()) {
      assertArrayEquals(write(ImmutableSet.copyOf(words)), write(way.make(words)));
    }
  }

  @Test
  void everyTruncationIsAnIoException() throws Exception {
    for (Object value : PAIRS) {
      byte[] bytes = write(value);
      for (int length = 0; length < bytes.length; length++) {
        byte[] cut = Arrays.copyOf(bytes, length);
        assertThrows(IOException.class, () -> read(cut));
      }
      assertFails(
          InvalidObjectException.class,
          () -> read(Arrays.copyOf(bytes, bytes.length - 2)),
          "size of 2, but ends after 1");
    }
  }

  @Test
  void aWrongSizeIsNamedAndAHugeOneAllocatesNothing() throws Exception {
    for (Object value : PAIRS) {
      byte[] bytes = write(value);
      assertFails(
          InvalidObjectException.class,
          () -> read(patch(bytes, SIZE_2, "w\4\177\377\377\377")),
          "size of 2147483647, but ends after 2");
      assertFails(
          InvalidObjectException.class,
          () -> read(patch(bytes, SIZE_2, "w\4\377\377\377\377")),
          "negative size, -1");
      assertFails(
          InvalidObjectException.class,
          () -> read(patch(bytes, SIZE_2, "w\4\0\0\0\1")),
          "size of 1, but holds more");
    }
  }

  @Test
  void aFilterSeesTheDeclaredSize() throws Exception {
    for (Object value : PAIRS) {
      ObjectInputStream roomy = new ObjectInputStream(new ByteArrayInputStream(write(value)));
      roomy.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter("maxarray=2;dev.firn.**;!*"));
      assertEquals(value, roomy.readObject());
      ObjectInputStream tight = new ObjectInputStream(new ByteArrayInputStream(write(value)));
      tight.setObjectInputFilter(ObjectInputFilter.Config.createFilter("maxarray=1"));
      assertFails(InvalidClassException.class, tight::readObject, "REJECTED", "size 2");
    }
  }

  @Test
  void repeatedMisorderedOrRejectedKeysAreRefused() throws Exception {
    for (Object value : PAIRS.subList(1, 5)) {
      assertFails(
          InvalidObjectException.class,
          () -> read(patch(write(value), "t\0\1b", "t\0\1a")),
          "repeats a key");
    }
    for (Object value : PAIRS.subList(3, 5)) {
      assertFails(
          InvalidObjectException.class,
          () -> read(patch(write(value), "t\0\1a", "t\0\1c")),
          "out of the comparator's order");
      assertFails(
          InvalidObjectException.class,
          () -> read(replacing(value, "a", null)),
          "could not be compared",
          "must not be null");
      assertFails(
          InvalidObjectException.class,
          () -> read(replacing(value, "a", 1)),
          "could not be compared",
          "ClassCastException");
      assertFails(
          InvalidObjectException.class,
          () -> read(patch(write(value), "p" + SIZE_2, "t\0\1x" + SIZE_2)),
          "Expected a comparator");
    }
  }

  private static byte[] replacing(Object value, Object part, Object replacement)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object each) {
            return each.equals(part) ? replacement : each;
          }
        }) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  @Test
  void aFilterThatThrowsRejects() throws Exception {
    for (Object value : PAIRS) {
      ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(write(value)));
      RuntimeException fault = new IllegalStateException();
      in.setObjectInputFilter(
          info -> {
            if (info.arrayLength() >= 0) {
              throw fault;
            }
            return ObjectInputFilter.Status.ALLOWED;
          });
      assertSame(fault, assertThrows(InvalidClassException.class, in::readObject).getCause());
    }
  }

  /** Its fields are read in alphabetical order, so the neighbours arrive before the name. */
  private static final class City implements Serializable, Comparable<City> {
    ImmutableSortedMap<City, Integer> distances;
    ImmutableSortedSet<City> links;
    final String name;

    City(String name) {
      this.name = name;
    }

    @Override
    public int compareTo(City other) {
      return name.compareTo(other.name);
    }
  }

  @Test
  void sortedKeysThatHoldEachOtherRoundTrip() throws Exception {
    ImmutableSortedSet<City> all =
        ImmutableSortedSet.of(new City("A"), new City("B"), new City("C"));
    for (City city : all) {
      city.links = all.removing(city);
      city.distances = ImmutableSortedMap.copyOf(city.links.associateWith(other -> 1));
    }
    for (City first : List.of(copy(all.first()), copy(all).first())) {
      City last = first.links.last();
      assertEquals(List.of("A", "B"), last.links.map(city -> city.name));
      assertTrue(last.links.contains(first) && last.distances.containsKey(first));
    }
  }

  @Test
  void anElementThatReadsItsCollectionTooEarlyFailsAsAStreamDoes() throws Exception {
    Set<Object> inner = new HashSet<>();
    ImmutableList<Object> outer = ImmutableList.of(inner);
    inner.add(outer);
    assertFails(InvalidObjectException.class, () -> copy(outer), "before it had been deserialized");
  }

  /** A program that is run from its source has a class loader of its own, as a plug-in has. */
  @Test
  void elementsAndComparatorsAreFoundByTheProgramsClassLoader() throws Exception {
    assertEquals("ok", Programs.run("src/test/programs/OwnLoader.java"));
  }

  /** With no field to fill, a forged stream has no way to hand a value an array of its own. */
  @Test
  void noOtherClassHasAStoredFieldOrCanBeReadDirectly() throws Exception {
    int checked = 0;
    for (Class<?> type : Classes.ofCore()) {
      ObjectStreamClass form =
          type.isInterface() || type.isEnum() || type == FixedEntry.class
              ? null
              : ObjectStreamClass.lookup(type);
      if (form != null) {
        boolean isComposed = type.getSimpleName().matches("Serial(.*Multimap|BiMap|LongMap)");
        assertEquals(
            isComposed ? List.of("stored") : List.of(),
            Arrays.stream(form.getFields()).map(ObjectStreamField::getName).toList(),
            type.getName());
        if (!type.getSimpleName().startsWith("Serial")
            && !Modifier.isAbstract(type.getModifiers())) {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          DataOutputStream out = new DataOutputStream(bytes);
          out.write(HexFormat.of().parseHex("aced00057372"));
          out.writeUTF(type.getName());
          out.writeLong(form.getSerialVersionUID());
          out.write(HexFormat.of().parseHex("0200007870"));
          assertFails(
              InvalidObjectException.class, () -> read(bytes.toByteArray()), "never writes");
          checked++;
        }
      }
    }
    assertTrue(checked > 15);
  }

  @Test
  void anElementThatRefersBackToItsCollectionRoundTrips() throws Exception {
    Node node = new Node();
    node.list = ImmutableList.of(node);
    node.set = ImmutableSet.of(node);
    node.map = ImmutableMap.of(node, node);
    node.sortedSet = ImmutableSortedSet.of(node);
    node.sortedMap = ImmutableSortedMap.of(node, node);
    for (Node read :
        List.of(
            copy(node),
            copy(node.list).first(),
            copy(node.set).first(),
            copy(node.map).values().first(),
            copy(node.sortedSet).first(),
            copy(node.sortedMap).firstKey())) {
      List<Object> expected =
          List.of(
              List.of(read, read),
              Set.of(read),
              Map.of(read, read),
              Set.of(read),
              Map.of(read, read));
      assertEquals(
          expected,
          List.of(read.list.adding(read), read.set, read.map, read.sortedSet, read.sortedMap));
      assertSame(read, read.list.get(0));
      assertEquals(1, copy(read.list).size());
    }
    node.set = node.set.adding(new Node());
    node.map = node.map.putting(new Node(), null);
    Node inTables = copy(node);
    assertTrue(inTables.set.contains(inTables));
    assertSame(inTables, inTables.map.get(inTables));
  }

  @Test
  void aCycleThatAKeysHashCodeDependsOnFailsClearly() throws Exception {
    Node named = new Node();
    named.hash = (ToIntFunction<Node> & Serializable) node -> node.name.hashCode();
    named.set = ImmutableSet.of(named);
    Node alone = copy(named);
    assertTrue(alone.set.contains(alone), "a set of one hashes nothing");
    named.set = ImmutableSet.of(named, new Node());
    assertFails(InvalidObjectException.class, () -> copy(named), "hash code changed");
    Node nosy = new Node();
    nosy.set = ImmutableSet.of(nosy, new Node());
    nosy.hash = (ToIntFunction<Node> & Serializable) node -> node.set.size();
    assertFails(
        InvalidObjectException.class, () -> copy(nosy.set), "used before it had been deserialized");
  }
}
