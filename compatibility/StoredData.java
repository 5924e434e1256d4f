import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import dev.firn.*;
import java.io.*;
import java.nio.file.*;
import java.util.*;

/**
 * {@code write FOLDER} stores every form of a collection of strings, with one build of Firn, and
 * {@code read FOLDER} checks that another opens it whole.
 *
 * <p>A line of the JSON file holds a property's declared type, its contents, and the JSON of its
 * holder under default typing.
 */
public class StoredData {
  public record Holder<T>(T value) {}

  static final List<Class<?>> DECLARED =
      List.of(
          ImmutableList.class,
          ImmutableSet.class,
          ImmutableSortedSet.class,
          ImmutableCollection.class,
          ImmutableMap.class,
          ImmutableSortedMap.class,
          ReadOnlyList.class,
          ReadOnlySet.class,
          ReadOnlyCollection.class,
          ReadOnlyMap.class,
          List.class,
          Set.class,
          Collection.class,
          Map.class);

  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(new dev.firn.jackson2.FirnModule())
          .activateDefaultTyping(
              BasicPolymorphicTypeValidator.builder().allowIfSubType("dev.firn.").build(),
              ObjectMapper.DefaultTyping.NON_FINAL)
          .build();

  static List<Object> forms() {
    List<String> words = Arrays.asList("b", null, "a");
    ImmutableMap<String, String> map = ImmutableMap.of("b", "x", "a", null);
    return List.of(
        ImmutableList.of(),
        ImmutableList.of("b"),
        ImmutableList.copyOf(words),
        ImmutableList.copyOf(words).adding("b"),
        ImmutableList.copyOf(words).reversed(),
        ImmutableSet.of(),
        ImmutableSet.of("b"),
        ImmutableSet.copyOf(words),
        ImmutableSortedSet.of("b", "a"),
        map,
        map.removing("a"),
        map.keySet(),
        map.values(),
        ImmutableSortedMap.copyOf(map),
        ReadOnlyList.viewOf(words),
        ReadOnlyList.viewOf(words).reversed(),
        ReadOnlyList.viewOf(new LinkedList<>(words)),
        ReadOnlyList.viewOf(new LinkedList<>(words)).reversed(),
        ReadOnlyList.lazy(() -> words),
        ReadOnlySet.viewOf(new LinkedHashSet<>(words)),
        ReadOnlySet.lazy(() -> words),
        ReadOnlyCollection.viewOf(words),
        ReadOnlyMap.viewOf(new LinkedHashMap<>(map)),
        ReadOnlyMap.lazy(() -> map));
  }

  static JavaType holderOf(Class<?> declared) {
    Class<?>[] strings = new Class<?>[declared.getTypeParameters().length];
    Arrays.fill(strings, String.class);
    var types = MAPPER.getTypeFactory();
    return types.constructParametricType(
        Holder.class, types.constructParametricType(declared, strings));
  }

  static void expect(Object written, Object read) {
    if (!written.toString().equals(read.toString())) {
      throw new AssertionError(written + " was read as " + read);
    }
  }

  public static void main(String[] args) throws Exception {
    Path json = Path.of(args[1], "default-typing.tsv");
    Path serial = Path.of(args[1], "forms.ser");
    if (args[0].equals("write")) {
      List<String> lines = new ArrayList<>();
      for (Object form : forms()) {
        for (Class<?> declared : DECLARED) {
          if (declared.isInstance(form)) {
            String text =
                MAPPER.writerFor(holderOf(declared)).writeValueAsString(new Holder<>(form));
            lines.add(declared.getName() + "\t" + form + "\t" + text);
          }
        }
      }
      Files.write(json, lines);
      try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(serial))) {
        out.writeObject(forms());
      }
      return;
    }
    for (String line : Files.readAllLines(json)) {
      String[] cells = line.split("\t");
      Holder<?> read = MAPPER.readValue(cells[2], holderOf(Class.forName(cells[0])));
      expect(cells[1], read.value());
    }
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(serial))) {
      expect(forms(), in.readObject());
    }
  }
}
