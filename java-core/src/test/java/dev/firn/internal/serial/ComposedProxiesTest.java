package dev.firn.internal.serial;

import static dev.firn.testing.Failures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableIntArray;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongArray;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * The streams of the types that are stored as other values: multimaps, bimaps and long maps; and
 * those of arrays.
 */
class ComposedProxiesTest {
  private static final class Node implements Serializable {
    Object owner;
  }

  private static void assertRefused(Object value, String from, String to, String words)
      throws Exception {
    byte[] bytes = Streams.patch(Streams.write(value), from, to);
    assertFails(InvalidObjectException.class, () -> Streams.read(bytes), words);
  }

  /** Writes {@code value}, with {@code part} in place of what its proxy stores. */
  private static void assertRefused(Object value, Object part, String words) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          private int objects;

          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object object) throws IOException {
            return objects++ == 1 ? proxyOf(part) : object;
          }
        }) {
      out.writeObject(value);
    }
    assertFails(InvalidObjectException.class, () -> Streams.read(bytes.toByteArray()), words);
  }

  private static Object proxyOf(Object part) throws IOException {
    Object[] first = new Object[1];
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object object) {
            first[0] = first[0] == null ? object : first[0];
            return object;
          }
        }) {
      out.writeObject(part);
    }
    return first[0];
  }

  @Test
  void partsThatDoNotFitAreNamed() throws Exception {
    Object lists = ImmutableListMultimap.of("a", 1);
    assertRefused(lists, "text", "Expected an ImmutableMap");
    assertRefused(lists, ImmutableMap.of("a", ImmutableList.of()), "key with no values");
    assertRefused(
        lists, ImmutableMap.of("a", new ArrayList<>(List.of(1))), "Expected an ImmutableList");
    assertRefused(
        ImmutableSetMultimap.of("a", 1),
        ImmutableMap.of("a", ImmutableList.of(1)),
        "Expected an ImmutableSet");
    Object biMap = ImmutableBiMap.of("a", "b");
    assertRefused(biMap, ImmutableList.of(ImmutableMap.of()), "two parts");
    assertRefused(
        biMap, ImmutableList.of(ImmutableMap.of("a", "b"), ImmutableMap.of("b", "c")), "disagree");
    assertRefused(
        biMap,
        ImmutableList.of(ImmutableMap.of("a", "b", "c", "b"), ImmutableMap.of("b", "a")),
        "disagree");
    Object longMap = ImmutableLongMap.of(1, "a");
    assertRefused(
        longMap,
        ImmutableList.of(ImmutableLongArray.of(1, 1), ImmutableList.of("a", "b")),
        "repeated or out of order");
    assertRefused(
        longMap,
        ImmutableList.of(ImmutableLongArray.of(1), ImmutableList.of()),
        "1 keys, but 0 values");
  }

  @Test
  void anArrayOfAWrongSizeOrTypeIsNamed() throws Exception {
    Object array = ImmutableIntArray.of(7, 8);
    assertRefused(array, "I\0\0\0\2", "I\177\0\0\0", "ends after 2");
    assertRefused(array, "I\0\0\0\2", "I\0\0\0\1", "holds more");
    assertRefused(array, "I\0\0\0\2", "X\0\0\0\1", "unknown type");
  }

  @Test
  void anElementThatRefersBackRoundTrips() throws Exception {
    List<Function<Node, Object>> owners =
        List.of(
            node -> ImmutableListMultimap.of(node, node),
                node -> ImmutableSetMultimap.of(node, node),
            node -> ImmutableBiMap.of(node, node), node -> ImmutableLongMap.of(1, node));
    for (Function<Node, Object> owner : owners) {
      Node node = new Node();
      node.owner = owner.apply(node);
      Node fromInside = Streams.copy(node);
      assertEquals(owner.apply(fromInside), fromInside.owner);
      Node fromOutside = (Node) Streams.copy(List.of(node.owner, node)).get(1);
      assertEquals(owner.apply(fromOutside), fromOutside.owner);
      assertEquals(fromOutside.owner.toString(), owner.apply(fromOutside).toString());
      Node again = Streams.copy(fromOutside);
      assertEquals(again.owner, owner.apply(again));
    }
  }

  @Test
  void boxesAndStringsKeepTheirIdentityInBothDirectionsOfABiMap() throws Exception {
    ImmutableBiMap<Object, Object> map =
        ImmutableBiMap.<Object, Object>of(1000, "a", 2.5, List.of(1))
            .putting(ImmutableList.of(3), ImmutableIntArray.of(4));
    assertEquals(map.inverse(), Streams.copy(map).inverse());
  }
}
