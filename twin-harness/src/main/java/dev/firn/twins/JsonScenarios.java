package dev.firn.twins;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableList;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has a JSON library read and write a property of each type, from generated documents. */
public final class JsonScenarios {
  /** A JSON library, which reads and writes an {@link OddKey} as a string. */
  public interface Host {
    /**
     * Sets the library up.
     *
     * @param own a {@code java.util} interface for which the user has an adapter that reads as
     *     {@link #swapped} says, or null
     */
    Mapper open(Setup setup, @Nullable Class<?> own);

    /** Returns what a user learns from the failure, such as the path. */
    default String describe(Exception failure) {
      return failure.toString();
    }
  }

  /** A library that is set up. */
  public interface Mapper {
    /** Returns the text of the object that is read, and then the JSON that is written for it. */
    String readAndWrite(Class<?> holder, String json) throws Exception;
  }

  private static final long SEED = 20;
  private static final int DOCUMENTS = 12;
  private static final List<String> ELEMENTS = List.of("String", "FineOrder", "CoarseOrder");

  private final Random random = new Random(SEED);
  private final Host host;
  private final Suite suite;

  private JsonScenarios(Host host, Suite suite) {
    this.host = host;
    this.suite = suite;
  }

  /** What the user's adapter does, so that it shows: null and empty change places. */
  public static @Nullable Object swapped(@Nullable Object value, Supplier<Object> empty) {
    if (value == null) {
      return empty.get();
    }
    return (value instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) value).isEmpty()
        ? null
        : value;
  }

  /** Fails unless every scenario agrees, or is a known difference of the suite {@code name}. */
  public static void compare(String name, Host host) throws ReflectiveOperationException {
    StringBuilder source =
        new StringBuilder("import dev.firn.twins.OddKey.*; public class Holders {\n");
    for (Shape shape : Shape.all()) {
      for (String element : ELEMENTS) {
        source.append(
            "public static class %s { public %s value; public String toString() { return \"\" + value; } }\n"
                .formatted(holder(shape, element), shape.source(element, element)));
      }
    }
    Twin twin = new Twin(source + "}");
    try (Suite suite = new Suite(name)) {
      JsonScenarios scenarios = new JsonScenarios(host, suite);
      for (Shape shape : Shape.all()) {
        Field plain = twin.load(Setup.PLAIN, holder(shape, "String")).getField("value");
        scenarios.compare(twin, shape, null);
        scenarios.compare(twin, shape, plain.getType());
      }
    }
  }

  private static String holder(Shape shape, String element) {
    return "Of" + shape.type().getSimpleName() + element;
  }

  private void compare(Twin twin, Shape shape, @Nullable Class<?> own) {
    Map<Setup, Mapper> mappers =
        ImmutableList.copyOf(Setup.values()).associateWith(setup -> host.open(setup, own));
    for (String element : ELEMENTS) {
      String title = shape.source(element, element) + (own == null ? " " : ", own adapter ");
      Reading reading =
          (setup, value) ->
              requireNonNull(mappers.get(setup))
                  .readAndWrite(
                      twin.load(setup, holder(shape, element)),
                      "{\"value\":" + value.replace('\'', '"') + "}");
      for (int i = 0; i < DOCUMENTS; i++) {
        String value = i == 0 ? "null" : document(shape, i == 1 ? 0 : 1 + random.nextInt(4));
        suite.compare(title + value, setup -> reading.run(setup, value));
      }
      String malformed = shape.kind().isMap() ? "{'1':[[]]}" : "[1,[[]]]";
      suite.compare(title + malformed, setup -> failureOf(reading, setup, malformed));
    }
  }

  private interface Reading {
    String run(Setup setup, String value) throws Exception;
  }

  private String failureOf(Reading reading, Setup setup, String value) {
    try {
      return reading.run(setup, value);
    } catch (Exception e) {
      return host.describe(e);
    }
  }

  private String document(Shape shape, int size) {
    if (!shape.kind().isMap()) {
      return array(size, shape.isArray() ? this::number : this::word);
    }
    // A long map's keys ascend, whatever their order in the document.
    Stream<String> keys =
        shape.hasLongKeys()
            ? Stream.generate(this::number).limit(size).sorted().map(key -> "'" + key + "'")
            : Stream.generate(this::word).limit(size);
    Supplier<String> values =
        shape.isMultimap() ? () -> array(1 + random.nextInt(3), this::word) : this::word;
    return keys.map(key -> key + ":" + orNull(values)).collect(Collectors.joining(",", "{", "}"));
  }

  private String array(int size, Supplier<String> elements) {
    return ImmutableList.fill(size, i -> orNull(elements)).toString();
  }

  private String orNull(Supplier<String> value) {
    return random.nextInt(10) == 0 ? "null" : value.get();
  }

  /** There are few, so that they repeat. */
  private String word() {
    return "'" + "aAbBc".charAt(random.nextInt(5)) + "'";
  }

  private String number() {
    return String.valueOf(random.nextInt(5));
  }
}
