package stored;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks that this build opens what a release stored. {@code .ci/guard stored} compiles it against
 * the release, and runs it twice:
 *
 * <ul>
 *   <li>{@code write COMMIT FILE PREFIX JARS}, on the release's jars, which are in the folder JARS
 *   <li>{@code read COMMIT FILE PREFIX}, on this build's
 * </ul>
 *
 * Only the formats whose names start with PREFIX are used.
 */
public final class StoredData {
  private static final int FAULTS_SHOWN = 5;

  /**
   * What a release wrote.
   *
   * @param expected the whole description of what the release itself read back
   */
  private record Stored(String label, String field, Place place, byte[] bytes, String expected)
      implements Serializable {}

  private final Release release;
  private final Description description;
  private final List<Format> formats;

  private StoredData(Release release, String prefix) {
    this.release = release;
    description = new Description(release);
    formats = release.formats().stream().filter(format -> format.name.startsWith(prefix)).toList();
  }

  public static void main(String[] args) throws Exception {
    Release release =
        (Release) Class.forName("stored.Release" + args[1]).getConstructor().newInstance();
    StoredData data = new StoredData(release, args[3]);
    Path file = Path.of(args[2]);
    List<String> faults =
        args[0].equals("write") ? data.write(file, Path.of(args[4])) : data.read(file);
    faults.forEach(System.err::println);
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  private List<String> write(Path file, Path jars) throws Exception {
    Coverage coverage = new Coverage(release, jars);
    List<String> faults = new ArrayList<>(coverage.adaptersWithoutFormat());
    if (formats.isEmpty()) {
      faults.add("No format's name has that prefix");
    }
    List<Case> all = Case.allOf(release);
    Map<String, List<Stored>> byFormat = new LinkedHashMap<>();
    for (Format format : formats) {
      List<Case> cases = all.stream().filter(format::holds).toList();
      faults.addAll(coverage.missingFrom(format, cases));
      List<Stored> stored = new ArrayList<>();
      List<String> failed = new ArrayList<>();
      for (Case each : cases) {
        try {
          stored.add(store(format, each));
        } catch (Exception e) {
          if (!release.mayNotOpen(format, each)) {
            failed.add(each + ": the release itself fails: " + e);
          }
        }
      }
      faults.addAll(summary(format, failed));
      byFormat.put(format.name, stored);
    }
    try (var out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeObject(byFormat);
    }
    return faults;
  }

  private Stored store(Format format, Case each) throws Exception {
    Object document = each.place().document(release, each.field(), each.sample().value());
    Type type = each.place().type(release, each.field());
    byte[] bytes = format.write(document, type);
    Object read = format.read(bytes, type);
    expect(description.contents(document), description.contents(read));
    return new Stored(
        each.toString(), each.field().getName(), each.place(), bytes, description.whole(read));
  }

  @SuppressWarnings("unchecked") // As write stored it.
  private List<String> read(Path file) throws Exception {
    Map<String, List<Stored>> byFormat;
    try (var in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      byFormat = (Map<String, List<Stored>>) in.readObject();
    }
    List<String> faults = new ArrayList<>();
    for (Format format : formats) {
      List<Stored> all = byFormat.get(format.name);
      List<String> failed = new ArrayList<>();
      for (Stored stored : all) {
        String fault = faultIn(format, stored);
        if (fault != null) {
          failed.add(stored.label + ": " + fault);
        }
      }
      System.out.printf("%s: %d samples, %d faults%n", format.name, all.size(), failed.size());
      faults.addAll(summary(format, failed));
    }
    return faults;
  }

  /** Returns null if the sample is read back whole. */
  private String faultIn(Format format, Stored stored) {
    try {
      Type type = stored.place.type(release, release.holder().getField(stored.field));
      expect(stored.expected, description.whole(format.read(stored.bytes, type)));
      return null;
    } catch (Exception | LinkageError e) {
      return e.toString();
    }
  }

  private static void expect(String expected, String actual) {
    if (!expected.equals(actual)) {
      throw new IllegalStateException(String.format("%.400s was read as %.400s", expected, actual));
    }
  }

  private static List<String> summary(Format format, List<String> failed) {
    return failed.stream()
        .limit(FAULTS_SHOWN)
        .map(
            fault ->
                String.format("%s, one of %d faults: %.1000s", format.name, failed.size(), fault))
        .toList();
  }
}
