package dev.firn.stamp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kotlin.Metadata;
import kotlin.metadata.KmClass;

/** Checks the compiled header against the compiled Java interfaces, then stamps it onto them. */
public final class HeaderStamp {
  private HeaderStamp() {}

  /** Takes the header's class directory, Java's class directory and the list of Java-only names. */
  public static void main(String[] args) throws IOException {
    if (args.length != 3) {
      throw new IllegalArgumentException(
          "Usage: HeaderStamp HEADER_CLASSES JAVA_CLASSES JAVA_ONLY_FILE");
    }
    FormerNames.addTo(Path.of(args[1]));
    run(Path.of(args[0]), Path.of(args[1]), Files.readAllLines(Path.of(args[2])));
  }

  /** Writes nothing unless the two sides agree. A second run changes nothing. */
  static void run(Path headerClasses, Path javaClasses, List<String> javaOnlyLines)
      throws IOException {
    ClassDirectory kotlin = new ClassDirectory(headerClasses);
    ClassDirectory java = new ClassDirectory(javaClasses);
    Map<String, KmClass> header = kotlin.kotlinClasses();
    if (header.isEmpty()) {
      throw new IllegalStateException(
          "There is no Kotlin header in " + headerClasses + ": build from the root");
    }
    List<String> faults = new HeaderCheck(header, java, new JavaOnly(javaOnlyLines)).faults();
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          "The Kotlin header and the Java interfaces disagree:\n  " + String.join("\n  ", faults));
    }
    for (Map.Entry<String, KmClass> type : header.entrySet()) {
      String name = type.getKey();
      Path file = Path.of(name.replace('.', '/') + ".class");
      if (name.endsWith(Stamper.COMPANION_SUFFIX)) {
        Stamper.writeCompanion(headerClasses.resolve(file), javaClasses.resolve(file));
      } else if (HeaderCheck.isPublic(type.getValue())) {
        Metadata declared = requireNonNull(kotlin.load(name).getAnnotation(Metadata.class));
        Stamper.stamp(
            headerClasses.resolve(file),
            javaClasses.resolve(file),
            SealedSubclasses.namedIn(
                UntypedTwins.addedTo(declared, java.load(name)), java.load(name)));
      }
    }
    for (String name : java.names()) {
      Class<?> type = java.load(name);
      Path file = javaClasses.resolve(name.replace('.', '/') + ".class");
      FrameworkHints.addTo(type, file);
      if (HeaderCheck.isProxy(type)) {
        Stamper.hide(file);
      }
    }
  }
}
