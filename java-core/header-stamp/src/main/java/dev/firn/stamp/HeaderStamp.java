package dev.firn.stamp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
    run(Path.of(args[0]), Path.of(args[1]), Files.readAllLines(Path.of(args[2])));
  }

  /** Writes nothing unless the two sides agree. A second run changes nothing. */
  static void run(Path headerClasses, Path javaClasses, List<String> javaOnlyLines)
      throws IOException {
    Map<String, KmClass> header = new ClassDirectory(headerClasses).kotlinClasses();
    if (header.isEmpty()) {
      throw new IllegalStateException(
          "There is no Kotlin header in " + headerClasses + ": build from the root");
    }
    List<String> faults =
        new HeaderCheck(header, new ClassDirectory(javaClasses), new JavaOnly(javaOnlyLines))
            .faults();
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          "The Kotlin header and the Java interfaces disagree:\n  " + String.join("\n  ", faults));
    }
    for (Map.Entry<String, KmClass> type : header.entrySet()) {
      if (HeaderCheck.isPublic(type.getValue())) {
        String file = type.getKey().replace('.', '/') + ".class";
        Stamper.stamp(headerClasses.resolve(file), javaClasses.resolve(file));
      }
    }
  }
}
