package dev.firn.migration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A user's Maven project, which finds this build of Firn as if it were installed. */
final class Project {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  private static final String VERSION = System.getProperty("firn.version");

  final Path folder;
  private final Path repository;

  /** Takes the name of a POM among the test's resources. */
  Project(String name, Path temp) throws IOException {
    folder = Files.createDirectories(temp.resolve(name));
    repository = temp.resolve("repository");
    Files.copy(Path.of("src/test/resources", name + ".xml"), folder.resolve("pom.xml"));

    // All but Firn comes from the real local repository, which so is not given an unreleased build.
    Path local = Path.of(System.getProperty("local.repository"));
    linkAllBut("dev", local, repository);
    linkAllBut("firn", local.resolve("dev"), repository.resolve("dev"));
    for (Map.Entry<String, String> module :
        Map.of(
                "firn-parent",
                ".",
                "firn-core",
                "java-core",
                "firn-kotlin",
                "kotlin-ext",
                "firn-migrate",
                "integrations/migrate")
            .entrySet()) {
      Path installed =
          Files.createDirectories(
              repository.resolve("dev/firn/" + module.getKey() + "/" + VERSION));
      String file = module.getKey() + "-" + VERSION;
      Files.copy(ROOT.resolve(module.getValue() + "/pom.xml"), installed.resolve(file + ".pom"));
      if (!module.getValue().equals(".")) {
        Files.copy(
            ROOT.resolve(module.getValue() + "/target/" + file + ".jar"),
            installed.resolve(file + ".jar"));
      }
    }
  }

  private static void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> children = Files.list(Files.createDirectories(from))) {
      for (Path child : children.filter(each -> !each.endsWith(name)).toList()) {
        Files.createSymbolicLink(to.resolve(child.getFileName()), child);
      }
    }
  }

  /** Returns the entry of the test's class path that matches. */
  static String library(String pattern) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.matches(".*" + pattern))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the text of each Java file, by its path below {@code root}. */
  static Map<String, String> sourcesIn(Path root) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        sources.put(root.relativize(file).toString(), Files.readString(file));
      }
    }
    return sources;
  }

  void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  /** Leaves out the sources that need a later JDK than 17. */
  void unpack(String sourcesJar) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(sourcesJar))) {
      for (Map.Entry<String, String> source : sourcesIn(jar.getPath("/")).entrySet()) {
        if (!source.getKey().contains("/java21/")) {
          write("src/main/java/" + source.getKey(), source.getValue());
        }
      }
    }
  }

  /** Runs the manual's command. */
  void migrate() throws Exception {
    String manual = Files.readString(ROOT.resolve("docs/migrating.md"));
    int start = manual.indexOf("```sh\nmvn ") + "```sh\nmvn ".length();
    String command = manual.substring(start, manual.indexOf("\n```", start));
    maven(command.split("[\\s\\\\]+", -1));
  }

  void maven(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("maven.home") + "/bin/mvn",
                "-B",
                "-ntp",
                "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(arguments));
    run(command);
  }

  /** Returns what the command prints. It must succeed. */
  String run(List<String> command) throws Exception {
    Path log = folder.resolveSibling("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .merge(
            "MAVEN_OPTS",
            "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseSerialGC",
            (old, quick) -> old + " " + quick);
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), command + " hangs");
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log);
    assertEquals(0, process.exitValue(), output);
    return output;
  }
}
