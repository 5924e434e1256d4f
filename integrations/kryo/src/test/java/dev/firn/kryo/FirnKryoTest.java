package dev.firn.kryo;

import static dev.firn.kryo.Kryos.open;
import static dev.firn.kryo.Kryos.read;
import static dev.firn.kryo.Kryos.roundTrip;
import static dev.firn.kryo.Kryos.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CompatibleFieldSerializer;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedSet;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.adapters.Kind;
import dev.firn.adapters.Orders;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirnKryoTest {
  /** It is not {@code Serializable}. */
  static class Node implements Comparable<Node> {
    int id;
    ImmutableList<Node> list;
    ImmutableSet<Node> set;
    ReadOnlyMap<Integer, ImmutableList<Node>> map;
    ImmutableSortedSet<Node> sorted;
    ImmutableList<List<String>> plainInside;

    static Node of(int id) {
      Node node = new Node();
      node.id = id;
      return node;
    }

    @Override
    public int compareTo(Node other) {
      return id - other.id;
    }

    @Override
    public String toString() {
      return "n" + id;
    }
  }

  static class Down implements Comparator<Integer> {
    @Override
    public int compare(Integer left, Integer right) {
      return right - left;
    }
  }

  private static void assertAlike(Object expected, Object found) {
    assertEquals(expected.toString(), found.toString());
    assertEquals(Kind.of(expected.getClass()), Kind.of(found.getClass()));
    assertEquals(Orders.of(expected), Orders.of(found));
    assertFalse(found.getClass().getName().matches(".*(View|Serial).*"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyClassRoundTripsAndCopies(boolean references) {
    assertEquals(
        Registrations.classes(),
        ImmutableSet.copyOf(ImmutableList.copyOf(Kryos.forms().values()).map(Object::getClass)));
    List<Object> values = new ArrayList<>(Kryos.forms().values());
    values.addAll(
        List.of(
            ImmutableList.of(),
            ImmutableSet.of(),
            ImmutableMap.of(),
            ImmutableList.of((Object) null),
            ImmutableList.fill(5000, i -> i % 7 == 0 ? null : i)));
    for (Comparator<String> order :
        Arrays.<Comparator<String>>asList(
            null, Comparator.naturalOrder(), String.CASE_INSENSITIVE_ORDER)) {
      values.addAll(
          List.of(
              ImmutableSortedSet.of(order),
              ImmutableSortedSet.of(order, "a", "B").descendingSet()));
    }
    for (Object value : values) {
      assertAlike(value, roundTrip(open(references), value));
      assertAlike(value, open(references).copy(value));
    }
    assertEquals(
        "[3, 2, 1]",
        roundTrip(open(references), ImmutableSortedSet.of(new Down(), 1, 3)).adding(2).toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fieldsNestAndElementsNeedNotBeSerializable(boolean references) {
    Node node = Node.of(0);
    node.list = ImmutableList.of(Node.of(2), null);
    node.map =
        ImmutableMap.of(
            1, ImmutableList.of(Node.of(3)), 0, ImmutableList.<Node>of().adding(Node.of(4)));
    node.sorted = ImmutableSortedSet.of(Node.of(6), Node.of(5));
    node.plainInside = ImmutableList.of(new ArrayList<>(List.of("a")));
    for (Node back : List.of(roundTrip(open(references), node), open(references).copy(node))) {
      assertEquals(
          "[[n2, null], {1=[n3], 0=[n4]}, [n5, n6], [[a]]]",
          List.of(back.list, back.map, back.sorted, back.plainInside).toString());
      assertNotSame(node.list.first(), back.list.first());
    }
  }

  @Test
  void sharingAndCyclesSurviveAsWithJavaUtil() {
    ImmutableList<Node> all = ImmutableList.of(Node.of(1), Node.of(2));
    ImmutableSet<Node> set = ImmutableSet.copyOf(all);
    all.forEach(
        node -> {
          node.list = all;
          node.set = set;
        });
    List<Object> root = new ArrayList<>(List.of(all, all));
    for (List<Object> back : List.of(roundTrip(open(true), root), open(true).copy(root))) {
      assertSame(back.get(0), back.get(1));
      Node last = (Node) ((List<?>) back.get(0)).get(1);
      assertEquals(back.get(0), last.list);
      assertEquals("[n1, n2, n3]", last.list.adding(Node.of(3)).toString());
      assertTrue(last.set.contains(last));
    }
  }

  @Test
  void oneCallAndOneIdServeWhereRegistrationIsRequired() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(true);
    assertThrows(IllegalArgumentException.class, () -> write(kryo, ImmutableList.of(1)));
    int first = kryo.getNextRegistrationId();
    FirnKryo.register(kryo);
    assertEquals(first + 1, kryo.register(TimeUnit.class).getId());
    Kryos.forms().values().forEach(value -> assertAlike(value, roundTrip(kryo, value)));
    assertEquals(
        List.of(Set.of(1), List.of(2)),
        roundTrip(kryo, ImmutableList.of(ImmutableSet.of(1), ImmutableList.of(2))));
    assertTrue(
        assertThrows(KryoException.class, () -> FirnKryo.register(kryo, first + 1))
            .getMessage()
            .contains("TimeUnit"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aValueTakesAtMostAFifthMoreBytes(boolean references) {
    for (int size : List.of(50, 1000)) {
      for (List<Object> list :
          List.of(
              ImmutableList.<Object>fill(size, i -> "word" + i),
              ImmutableList.<Object>fill(size, i -> 1000 * i))) {
        Map<Object, Object> map = ImmutableList.copyOf(list).associateWith(key -> key);
        assertTrue(
            write(open(references), list).length
                <= 1.2 * write(open(references), new ArrayList<>(list)).length);
        assertTrue(
            write(open(references), map).length
                <= 1.2 * write(open(references), new LinkedHashMap<>(map)).length);
      }
    }
  }

  @Test
  void badInputGetsKryosException() {
    for (Object value : Kryos.forms().values()) {
      byte[] bytes = write(open(true), value);
      for (int length = 0; length < bytes.length; length++) {
        byte[] cut = Arrays.copyOf(bytes, length);
        assertThrows(KryoException.class, () -> read(open(true), cut));
      }
    }
    // A tag, a comparator if sorted, a size, and a column of integers.
    Map.of(
            "7f",
            "tag is 127",
            "0602010202040102" + "0202",
            "key 1, so the key 2",
            "01ffffffff0f",
            "negative size",
            "01ffffffff07010202",
            "underflow",
            "020201020202",
            "repeats",
            "047f",
            "could not be read",
            "010107",
            "no class")
        .forEach(
            (hex, words) -> {
              Input in = new Input(HexFormat.of().parseHex(hex));
              String message =
                  assertThrows(
                          KryoException.class,
                          () -> new FirnKryo().read(open(false), in, Object.class))
                      .getMessage();
              assertTrue(message.contains(words), message);
            });
  }

  /** Kryo writes the name of a value's class, so those names are stored data too. */
  @Test
  void everyStoredSampleOpens() throws IOException {
    List<String> unsampled = new ArrayList<>(Kryos.forms().keySet());
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/format-2"))) {
      for (Path file : files.toList()) {
        for (String line : Files.readAllLines(file)) {
          String[] parts = line.split("\t", -1);
          if (parts[0].equals(version())) {
            assertEquals(
                parts[3],
                read(open(Boolean.parseBoolean(parts[1])), HexFormat.of().parseHex(parts[4]))
                    .toString());
            unsampled.remove(parts[2]);
          }
        }
      }
    }
    assertEquals(List.of(), unsampled);
  }

  static class Box<T> {
    T value;
    ImmutableList<Box<Integer>> inside;

    @Override
    public String toString() {
      return value + " " + inside;
    }
  }

  static class Boxed {
    Box<String> box;

    @Override
    public String toString() {
      return box.toString();
    }
  }

  static Kryo registered(boolean references) {
    Kryo kryo = open(references);
    kryo.setRegistrationRequired(true);
    FirnKryo.register(kryo, 20);
    kryo.register(TimeUnit.class, 21);
    kryo.register(Box.class, 22);
    kryo.register(Boxed.class, 23);
    return kryo;
  }

  /** The ids, and the elements that are written with their declared types, are stored data. */
  @Test
  void everyRegisteredSampleOpens() throws IOException {
    List<String> unsampled = new ArrayList<>(List.of("generics"));
    Stream.of(Layout.values()).forEach(layout -> unsampled.add(layout.name()));
    for (String line : Files.readAllLines(Path.of("src/test/resources/format-3/registered.tsv"))) {
      String[] parts = line.split("\t", -1);
      if (parts[0].equals(version())) {
        Kryo kryo = registered(Boolean.parseBoolean(parts[1]));
        assertEquals(parts[3], read(kryo, HexFormat.of().parseHex(parts[4])).toString());
        unsampled.remove(parts[2]);
      }
    }
    assertEquals(List.of(), unsampled);
  }

  @Test
  void anInterfaceThatTheCallerRegistersTakesAnIdOfTheCallers() {
    Kryo kryo = new Kryo();
    int next = kryo.getNextRegistrationId();
    FirnKryo.register(kryo);
    for (Class<?> type : Kind.interfaces()) {
      assertEquals(
          ++next,
          (next % 2 == 0 ? kryo.register(type) : kryo.register(type, new FirnKryo())).getId());
    }
  }

  @Test
  void whereRegistrationIsNotRequiredAValueIsReadByItsInterface() {
    Kryo kryo = open(false);
    FirnKryo.register(kryo);
    Output out = new Output(64, -1);
    kryo.writeObject(out, ImmutableList.of("a", "b"));
    assertEquals(List.of("a", "b"), kryo.readObject(new Input(out.toBytes()), ImmutableList.class));
  }

  static class Older {
    ImmutableList<List<String>> gone = ImmutableList.of(new ArrayList<>(List.of("a")));
    int kept;
  }

  static class Newer {
    int kept;
  }

  @Test
  void aRemovedFieldIsReadWithoutItsDeclaredType() {
    Older older = new Older();
    older.kept = 7;
    Kryo writer = open(false);
    Kryo reader = open(false);
    writer.register(Older.class, new CompatibleFieldSerializer<>(writer, Older.class));
    reader.register(Newer.class, new CompatibleFieldSerializer<>(reader, Newer.class));
    assertEquals(7, ((Newer) read(reader, write(writer, older))).kept);
  }

  static String version() {
    return Kryo.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .getPath()
            .contains("kryo-shaded")
        ? "4"
        : "5";
  }

  /** Run with Firn's core and Kryo, but without this artifact. */
  public static final class Unaided implements Callable<List<String>> {
    @Override
    public List<String> call() {
      List<String> outcomes = new ArrayList<>();
      for (Object value :
          List.of(
              ImmutableList.of(),
              ImmutableList.of(1),
              ImmutableSet.of(),
              ImmutableMap.of(),
              ReadOnlyList.viewOf(List.of()))) {
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(false);
        outcomes.add(
            assertThrows(
                    RuntimeException.class,
                    () -> kryo.writeClassAndObject(new Output(64, -1), value))
                .toString());
        outcomes.add(assertThrows(RuntimeException.class, () -> kryo.copy(value)).toString());
      }
      return outcomes;
    }
  }

  @Test
  void withoutThisArtifactKryoNamesWhatIsMissing() throws Exception {
    URL own = FirnKryo.class.getProtectionDomain().getCodeSource().getLocation();
    List<URL> rest = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!Path.of(entry).equals(Path.of(own.toURI()))) {
        rest.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(rest.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Callable<?> unaided =
          (Callable<?>) loader.loadClass(Unaided.class.getName()).getConstructor().newInstance();
      ((List<?>) unaided.call())
          .forEach(
              outcome ->
                  assertTrue(outcome.toString().contains("dev.firn.kryo"), outcome.toString()));
    }
  }
}
