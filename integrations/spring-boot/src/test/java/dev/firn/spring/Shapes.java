package dev.firn.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Generates the source of settings classes, and properties for them. */
final class Shapes {
  /** Adds properties at or below a name. */
  interface Filler {
    void fill(String name, Map<String, String> properties);
  }

  /**
   * @param given a {@code @DefaultValue} that suits the type, or nothing
   * @param initial an expression for a bean's field
   */
  record Shape(String type, String given, String initial, Filler filler) {}

  private final Random random;
  private final StringBuilder source = new StringBuilder();
  private int classes;
  private int numbers;

  Shapes(long seed) {
    random = new Random(seed);
  }

  String source() {
    return "import java.util.*; import org.springframework.boot.context.properties.bind.*;\n"
        + ("public class Settings {\n" + source + "}");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A value is absent, empty, invalid, or, most often, what {@code valid} adds. */
  private Filler sometimes(Filler valid) {
    return (name, properties) -> {
      switch (random.nextInt(24)) {
        case 0, 1, 2, 3, 4, 5, 6 -> {}
        case 7 -> properties.put(name, "");
        case 8 -> properties.put(name, "x");
        default -> valid.fill(name, properties);
      }
    };
  }

  /** No number comes twice, as a bimap needs, and they descend, so that sorting shows. */
  private Shape number() {
    return new Shape(
        "Integer",
        pick("", "@DefaultValue(\"7\")"),
        "null",
        (name, properties) -> properties.put(name, String.valueOf(999_999 - numbers++)));
  }

  private Filler indexed(Filler element) {
    return (name, properties) -> {
      for (int i = 0, size = 1 + random.nextInt(2); i < size; i++) {
        element.fill(name + "[" + i + "]", properties);
      }
    };
  }

  private Filler numbers() {
    Filler indexed = indexed(number().filler());
    return (name, properties) -> {
      if (random.nextBoolean()) {
        indexed.fill(name, properties);
      } else {
        properties.put(name, pick("3,1,3", "2", "5, 4"));
      }
    };
  }

  private Filler keyed(Filler value, String... keys) {
    return (name, properties) -> {
      value.fill(name + pick(keys), properties);
      value.fill(name + pick(keys), properties);
    };
  }

  private Filler named(Filler value) {
    return keyed(value, ".b", ".a", ".example.com", "[x.y]");
  }

  private String bare() {
    return pick("", "@DefaultValue", "@DefaultValue");
  }

  private Shape ofNumbers() {
    String family =
        pick("ImmutableList", "ImmutableSet", "ImmutableSortedSet", "ImmutableIntArray");
    return new Shape(
        family.endsWith("Array") ? family : family + "<Integer>",
        pick(bare(), "@DefaultValue({\"2\", \"1\"})", "@DefaultValue(\"9,8\")"),
        pick("null", family + ".of(80)"),
        numbers());
  }

  private Shape any(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 13)) {
      case 0 -> number();
      case 1, 2 -> ofNumbers();
      case 3 -> {
        String family = pick("ImmutableListMultimap", "ImmutableSetMultimap");
        yield new Shape(
            family + "<String, Integer>",
            bare(),
            pick("null", family + ".of(\"a\", 0)"),
            named(numbers()));
      }
      case 4 -> {
        String family = pick("ImmutableBiMap", "ImmutableSortedMap", "ImmutableMap");
        yield new Shape(
            family + "<String, Integer>",
            bare(),
            pick("null", family + ".of(\"old\", 0)"),
            named(number().filler()));
      }
      case 5, 6 -> {
        Shape element = any(depth - 1);
        String family =
            pick("ImmutableList", "List", "ReadOnlyList", "ImmutableCollection", "ReadOnlySet");
        yield new Shape(
            family + "<" + element.type() + ">", bare(), "null", indexed(element.filler()));
      }
      case 7, 8 -> {
        Shape value = any(depth - 1);
        String family = pick("ImmutableMap", "Map", "TreeMap", "ReadOnlyMap", "ImmutableSortedMap");
        yield new Shape(
            family + "<String, " + value.type() + ">",
            bare(),
            "null",
            // Under a dotted key, empty text would be a group with no values, which no multimap
            // has.
            named(value.type().contains("Multimap") ? value.filler() : sometimes(value.filler())));
      }
      case 9 -> {
        Shape value = any(depth - 1);
        yield new Shape(
            "ImmutableLongMap<" + value.type() + ">",
            bare(),
            "null",
            keyed(value.filler(), ".20", ".3"));
      }
      default -> object(depth - 1);
    };
  }

  /** A record or a bean, with members of up to this depth. */
  Shape object(int depth) {
    String name = "C" + classes++;
    List<Shape> members = Stream.generate(() -> any(depth)).limit(2 + random.nextInt(2)).toList();
    boolean bean = random.nextInt(4) == 0;
    List<String> parts = new ArrayList<>();
    for (Shape member : members) {
      String text =
          bean
              ? "$T $n = $i; public $T get$N() { return $n; } public void set$N($T v) { $n = v; }"
              : member.given() + " $T $n";
      parts.add(
          text.replace("$T", member.type())
              .replace("$i", member.initial())
              .replace("$n", "m" + parts.size())
              .replace("$N", "M" + parts.size()));
    }
    source.append(
        bean
            ? "public static class " + name + " {\n" + String.join("\n", parts) + "}\n"
            : "public record " + name + "(\n" + String.join(",\n", parts) + ") {}\n");
    return new Shape(
        name,
        bare(),
        "null",
        (prefix, properties) -> {
          for (int i = 0; i < members.size(); i++) {
            sometimes(members.get(i).filler()).fill(prefix + ".m" + i, properties);
          }
        });
  }
}
