package dev.firn.stamp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finishes the core's class files after javac, with what Java source cannot say. */
public final class HeaderStamp {
  /** All that is done, in order. A second run changes nothing. */
  enum Step {
    /**
     * Stored JSON names classes that the core no longer has, so each gets an empty class. This
     * comes first because a former run's classes cannot load until their parents permit them again.
     */
    WRITE_FORMER_NAMES,

    /** Kotlin trusts the header blindly, so the build stops here if it disagrees with Java. */
    CHECK_HEADER,

    /**
     * Kotlin takes a Java collection for a mutable, invariant one, unless its class file carries
     * Kotlin's metadata. So each interface gets the header's, and the members that this refers to.
     */
    ADD_KOTLIN_METADATA,

    /**
     * IntelliJ takes a class with that metadata for Kotlin, and looks for its documentation in
     * Kotlin files alone. So those are written, with the Javadoc; the build stops here if any is
     * missing.
     */
    WRITE_KOTLIN_SOURCES,

    /**
     * Stored data fixes the names of the serial proxies in the public package, but they are no API.
     */
    HIDE_PROXIES,

    /**
     * Kotest, comparing by fields, skips one that is private, as a record's must be in Java source,
     * and fails on one whose type is a variable.
     */
    OPEN_RECORD_FIELDS,

    /**
     * Without an adapter, Kryo, Gson and Jackson would go by fields, and lose the contents with no
     * error. Their annotations prevent that, and the core must not depend on their jars.
     */
    ADD_FRAMEWORK_HINTS;

    void run(Build build) throws IOException {
      switch (this) {
        case WRITE_FORMER_NAMES -> FormerNames.addTo(build);
        case CHECK_HEADER -> HeaderCheck.run(build);
        case ADD_KOTLIN_METADATA -> KotlinMetadata.addTo(build);
        case WRITE_KOTLIN_SOURCES -> KotlinSources.write(build);
        case HIDE_PROXIES -> AccessFlags.hideProxies(build);
        case OPEN_RECORD_FIELDS -> AccessFlags.openRecordFields(build);
        case ADD_FRAMEWORK_HINTS -> FrameworkHints.addTo(build);
      }
    }
  }

  private HeaderStamp() {}

  /** Takes the paths of a {@link Build}, in its order. */
  public static void main(String[] args) throws IOException {
    if (args.length != 5) {
      throw new IllegalArgumentException(
          "Usage: HeaderStamp HEADER_CLASSES JAVA_ONLY_FILE JAVA_CLASSES JAVA_SOURCES KOTLIN_SOURCES");
    }
    Build build =
        new Build(
            Path.of(args[0]),
            Files.readAllLines(Path.of(args[1])),
            Path.of(args[2]),
            Path.of(args[3]),
            Path.of(args[4]));
    for (Step step : Step.values()) {
      step.run(build);
    }
  }
}
