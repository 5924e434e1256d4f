package dev.firn.heavy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.firn.ImmutableList;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Runs tools and programs in JVMs of their own. */
final class Jvms {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Jvms() {}

  /** Returns the entry of the class path that has {@code part} in its name. */
  static String library(String part) {
    return Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
        .filter(entry -> entry.contains(part))
        .findFirst()
        .orElseThrow();
  }

  static String path(Object... entries) {
    return ImmutableList.of(entries).joinToString(File.pathSeparator);
  }

  /** Returns what it printed, having checked that it ended well. */
  static String run(Object... arguments) throws Exception {
    List<String> command =
        ImmutableList.of(arguments)
            .map(String::valueOf)
            .addingAllAt(
                0,
                List.of(System.getProperty("java.home") + "/bin/java", "-XX:TieredStopAtLevel=1"));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
