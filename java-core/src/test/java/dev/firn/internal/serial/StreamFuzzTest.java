package dev.firn.internal.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableList;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.testing.Programs;
import dev.firn.testing.Steps;
import dev.firn.testing.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Damaged streams, of both formats, give a consistent value or a stream's exception. */
class StreamFuzzTest {
  @Test
  void underASmallHeap() throws Exception {
    assertEquals(
        "ok",
        Programs.run(
            "-Xmx24m",
            "-XX:+UseSerialGC",
            "-Dfirn.seed=" + Long.getLong("firn.seed", 0),
            "-Dfirn.steps=" + Steps.share(100),
            Fuzzer.class.getName()));
  }

  static final class Fuzzer {
    private Fuzzer() {}

    public static void main(String[] arguments) throws Exception {
      List<byte[]> seeds = new ArrayList<>();
      try (Stream<Path> files = Files.walk(Path.of("src/test/resources"))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".ser")).sorted().toList()) {
          seeds.add(Files.readAllBytes(file));
        }
      }
      ImmutableMap<String, String> letters =
          ImmutableList.of("a", "b", "c", "d").associateWith(key -> key);
      seeds.add(
          Streams.write(
              ImmutableList.of(letters, letters.keySet(), ImmutableSortedMap.copyOf(letters))));
      seeds.add(Streams.write(ImmutableSortedSet.copyOf(letters.keySet())));
      Random random = Steps.random(1);
      int opened = 0;
      for (int step = Steps.share(400); step > 0; step--) {
        byte[] bytes = seeds.get(random.nextInt(seeds.size()));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
          bytes = damaged(bytes, random);
        }
        try {
          opened += opens(bytes) ? 1 : 0;
        } catch (Throwable e) {
          throw new AssertionError(HexFormat.of().formatHex(bytes), e);
        }
      }
      assertTrue(opened > Steps.share(4), "opened: " + opened);
      System.out.println("ok");
    }

    private static byte[] damaged(byte[] bytes, Random random) {
      byte[] result = bytes.clone();
      int at = random.nextInt(bytes.length);
      int length = Math.min(1 + random.nextInt(8), bytes.length - at);
      switch (random.nextInt(6)) {
        case 0 -> result[at] = (byte) random.nextInt();
        case 1 -> result[at] = (byte) (result[at] + random.nextInt(5) - 2);
        case 2 -> result[at] = (byte) (0x70 + random.nextInt(16)); // The stream's type codes.
        case 3 ->
            System.arraycopy(bytes, at, result, random.nextInt(bytes.length - length + 1), length);
        case 4 -> System.arraycopy(bytes, at + length, result, at, bytes.length - at - length);
        default -> {
          result = Arrays.copyOf(bytes, bytes.length + length);
          System.arraycopy(bytes, at, result, at + length, bytes.length - at);
        }
      }
      return result;
    }

    private static boolean opens(byte[] bytes) {
      Object value;
      try {
        value = Streams.read(bytes);
      } catch (IOException | ClassNotFoundException e) {
        return false;
      } catch (RuntimeException e) {
        // ObjectInputStream has faults of its own, which it throws with none of Firn's code
        // running.
        if (Arrays.stream(e.getStackTrace())
            .map(StackTraceElement::getClassName)
            .anyMatch(name -> name.matches("dev\\.firn\\.(?!testing|.*StreamFuzz).*"))) {
          throw e;
        }
        return false;
      }
      check(value, 0);
      return true;
    }

    @SuppressWarnings({"unchecked", "JdkObsolete"})
    private static void check(Object value, int depth) {
      if (depth > 4) {
        return; // Damage can make a cycle, which is a value like any other.
      }
      if (value instanceof ImmutableListMultimap<?, ?> lists) {
        assertEquals(lists.size(), lists.values().size());
        check(lists.asMap(), depth);
      } else if (value instanceof ImmutableSetMultimap<?, ?> sets) {
        assertEquals(sets.size(), sets.values().size());
        check(sets.asMap(), depth);
      } else if (value instanceof Map<?, ?> map) {
        if (value instanceof ImmutableBiMap<?, ?> biMap) {
          biMap.forEach((key, other) -> assertSame(key, biMap.inverse().get(other)));
        }
        check(map.keySet(), depth);
        check(map.values(), depth);
      } else if (value instanceof Collection<?> elements) {
        Object[] all = elements.toArray();
        assertEquals(elements.size(), elements.stream().filter(element -> true).count());
        for (int i = 0; i < all.length; i++) {
          assertTrue(!(value instanceof Set) || elements.contains(all[i]));
          if (i > 0 && value instanceof SortedSet<?> set) {
            Comparator<?> order =
                set.comparator() == null ? Comparator.<String>naturalOrder() : set.comparator();
            assertTrue(((Comparator<Object>) order).compare(all[i - 1], all[i]) < 0);
          }
          check(all[i], depth + 1);
        }
      }
    }
  }
}
