package dev.firn.testing;

import dev.firn.Freeze;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the classes of the core, so that a test covers new ones by itself. */
public final class Classes {
  private Classes() {}

  public static List<Class<?>> ofCore() {
    try {
      return load();
    } catch (Exception e) {
      throw new LinkageError("The core's classes cannot be listed", e);
    }
  }

  private static List<Class<?>> load() throws Exception {
    Path root = Path.of(Freeze.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted().toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '.');
        if (name.endsWith(".class") && !name.contains("-")) {
          classes.add(Class.forName(name.replace(".class", "")));
        }
      }
    }
    // A class with no constructor is only a name, kept for stored JSON.
    classes.removeIf(type -> !type.isInterface() && type.getDeclaredConstructors().length == 0);
    return classes;
  }
}
