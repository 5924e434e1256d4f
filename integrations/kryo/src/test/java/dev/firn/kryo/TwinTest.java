package dev.firn.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CompatibleFieldSerializer;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import com.esotericsoftware.kryo.serializers.TaggedFieldSerializer;
import com.esotericsoftware.kryo.serializers.VersionFieldSerializer;
import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import dev.firn.twins.Setup;
import dev.firn.twins.Shape;
import dev.firn.twins.Suite;
import dev.firn.twins.Twin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Objects with a field of each type, under each way to set Kryo up. */
class TwinTest {
  private static final boolean KRYO_4 = FirnKryoTest.version().equals("4");

  /**
   * The number of a shape ends each class's name. The field that is removed has no type arguments,
   * or Kryo 5 could not read past the {@code java.util} value.
   */
  private static final String CLASSES =
      """
      public static class Whole# extends Shown {
        @Tag(1) public Object a;
        @Tag(2) public %1$s b;
        @Tag(3) public ImmutableMap<String, String> c;
      }
      public static class Lacking# extends Shown {
        @Tag(2) public %1$s b;
        @Tag(3) public ImmutableMap<String, String> c;
      }
      public static class Box#<T> extends Shown {
        @Tag(1) public T a;
        @Tag(2) public %2$s b;
      }
      public static class Boxed# extends Shown {
        @Tag(1) public Box#<String> a;
      }
      """;

  private static final Twin TWIN =
      new Twin(
          """
          import com.esotericsoftware.kryo.serializers.TaggedFieldSerializer.Tag;
          public class Objects {
            public static class Shown implements Comparable<Shown> {
              public int compareTo(Shown other) { return toString().compareTo(other.toString()); }
              public String toString() {
                var text = new java.util.TreeMap<String, Object>();
                for (var field : getClass().getFields()) {
                  try { text.put(field.getName(), field.get(this)); }
                  catch (IllegalAccessException e) { throw new AssertionError(e); }
                }
                return text.toString();
              }
            }
          """
              + ImmutableList.fill(Shape.all().size(), TwinTest::classes).joinToString("")
              + "}");

  private static String classes(int number) {
    Shape shape = Shape.all().get(number);
    return CLASSES
        .formatted(shape.source("String", "String"), shape.source("Box#<Long>", "Box#<Integer>"))
        .replace("#", "" + number);
  }

  private enum Fields {
    PLAIN,
    VERSIONED,
    TAGGED,
    COMPATIBLE
  }

  private record Settings(Fields fields, boolean references, boolean registered, boolean chunked) {
    static List<Settings> all() {
      List<Settings> all = new ArrayList<>();
      for (Fields fields : Fields.values()) {
        boolean canChunk = !KRYO_4 && fields.compareTo(Fields.TAGGED) >= 0;
        for (int bits = 0; bits < (canChunk ? 8 : 4); bits++) {
          all.add(new Settings(fields, (bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0));
        }
      }
      return all;
    }

    boolean canSkip() {
      return fields == Fields.COMPATIBLE || (fields == Fields.TAGGED && chunked);
    }

    Kryo open(Setup setup, Class<?>... classes) {
      Kryo kryo = Kryos.open(references);
      kryo.setRegistrationRequired(registered);
      if (registered) {
        List.of(
                ArrayList.class,
                LinkedHashSet.class,
                LinkedHashMap.class,
                TreeSet.class,
                TreeMap.class)
            .forEach(kryo::register);
        if (setup.hasAdapter()) {
          FirnKryo.register(kryo);
        }
      }
      for (Class<?> type : classes) {
        kryo.register(type, serializer(kryo, type));
      }
      return kryo;
    }

    private Serializer<?> serializer(Kryo kryo, Class<?> type) {
      return switch (fields) {
        case PLAIN -> new FieldSerializer<>(kryo, type);
        case VERSIONED -> new VersionFieldSerializer<>(kryo, type);
        case TAGGED -> {
          TaggedFieldSerializer<?> tagged = new TaggedFieldSerializer<>(kryo, type);
          if (chunked) {
            tagged.getTaggedFieldSerializerConfig().setChunkedEncoding(true);
          }
          yield tagged;
        }
        case COMPATIBLE -> {
          CompatibleFieldSerializer<?> compatible = new CompatibleFieldSerializer<>(kryo, type);
          if (chunked) {
            compatible.getCompatibleFieldSerializerConfig().setChunkedEncoding(true);
          }
          yield compatible;
        }
      };
    }
  }

  /** One run of a scenario. Its values are all distinct, so no reference is written. */
  private static final class Run {
    final Settings settings;
    final int number;
    final Setup setup;
    final Random random;

    Run(Settings settings, int number, Setup setup) {
      this.settings = settings;
      this.number = number;
      this.setup = setup;
      this.random = new Random(settings.toString().hashCode() + number);
    }

    Class<?> type(String name) {
      return TWIN.load(setup, name + number);
    }

    Object object(String name, Object... values) {
      try {
        Object object = type(name).getConstructor().newInstance();
        for (int i = 0; i < values.length; i++) {
          type(name).getField("abc".substring(i, i + 1)).set(object, values[i]);
        }
        return object;
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(name, e);
      }
    }

    Object value(Shape shape, Supplier<?> keys, Supplier<?> elements) {
      // A value of one element has a class of its own, which a skipped field might name first.
      return shape.value(setup, (settings.registered ? 1 : 2) + random.nextInt(3), keys, elements);
    }

    Object words(Shape shape) {
      Supplier<String> word = () -> "w" + random.nextInt();
      return value(shape, word, word);
    }

    Object whole() {
      Shape shape = Shape.all().get(number);
      return object("Whole", words(shape), words(shape), words(new Shape(ImmutableMap.class)));
    }

    /** Kryo loses a class whose name stands in a skipped field, so a value comes before those. */
    Object twoObjectsReadAs(String reader) {
      List<Object> root = List.of(words(Shape.all().get(number)), whole(), whole());
      byte[] bytes = Kryos.write(settings.open(setup, type("Whole")), new ArrayList<>(root));
      return Kryos.read(settings.open(setup, type(reader)), bytes);
    }

    Object boxes() {
      Object inner =
          value(
              Shape.all().get(number),
              () -> object("Box", random.nextLong()),
              () -> object("Box", random.nextInt()));
      Class<?>[] classes = {type("Boxed"), type("Box")};
      byte[] bytes =
          Kryos.write(settings.open(setup, classes), object("Boxed", object("Box", "s", inner)));
      return Kryos.read(settings.open(setup, classes), bytes);
    }

    /** No {@code java.util} interface can be read, so its twin is read by its class. */
    Object withoutItsClass() {
      Shape shape = Shape.all().get(number);
      Object value = words(shape);
      Output out = new Output(64, -1);
      settings.open(setup).writeObject(out, value);
      Class<?> type = setup == Setup.FIRN ? shape.type() : value.getClass();
      Kryo reader = settings.open(setup);
      reader.register(type);
      return reader.readObject(new Input(out.toBytes()), type);
    }
  }

  @Test
  void everyTypeBehavesAsItsJavaUtilTwinDoes() {
    try (Suite suite = new Suite("Kryo " + FirnKryoTest.version())) {
      for (Settings settings : Settings.all()) {
        for (int i = 0; i < Shape.all().size(); i++) {
          int number = i;
          String title = Shape.all().get(i).type().getSimpleName() + ", " + settings;
          suite.compare(
              "two objects: " + title,
              setup -> new Run(settings, number, setup).twoObjectsReadAs("Whole"));
          suite.compare("generics: " + title, setup -> new Run(settings, number, setup).boxes());
          if (settings.canSkip()) {
            suite.compare(
                "a removed field: " + title,
                setup -> new Run(settings, number, setup).twoObjectsReadAs("Lacking"));
          }
          if (settings.registered && settings.fields == Fields.PLAIN) {
            suite.compare(
                "by its interface: " + title,
                setup -> new Run(settings, number, setup).withoutItsClass());
          }
        }
      }
    }
  }
}
