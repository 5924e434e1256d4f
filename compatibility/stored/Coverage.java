package stored;

import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Finds in a release's jars what must have a sample: each adapter, type and form. */
final class Coverage {
  private final Release release;
  private final List<String> artifacts = new ArrayList<>();

  /** The public interfaces that a form implements. */
  private final List<Class<?>> types;

  /** The classes that a program can hold a serializable instance of. */
  private final List<Class<?>> forms;

  Coverage(Release release, Path jars) throws IOException, ClassNotFoundException {
    this.release = release;
    List<Class<?>> core = new ArrayList<>();
    try (Stream<Path> files = Files.list(jars)) {
      for (Path jar : files.toList()) {
        String artifact = jar.getFileName().toString().replaceFirst("-[0-9.]+jar$", "");
        artifacts.add(artifact);
        if (artifact.equals("firn-core")) {
          core.addAll(classesOf(jar));
        }
      }
    }
    List<Class<?>> api =
        core.stream()
            .filter(type -> type.isInterface() && Modifier.isPublic(type.getModifiers()))
            .filter(type -> type.getPackageName().equals("dev.firn"))
            .toList();
    forms =
        core.stream()
            .filter(type -> Serializable.class.isAssignableFrom(type))
            .filter(type -> !Modifier.isAbstract(type.getModifiers()))
            .filter(
                type -> isEntry(type) || api.stream().anyMatch(each -> each.isAssignableFrom(type)))
            .toList();
    types = api.stream().filter(type -> forms.stream().anyMatch(type::isAssignableFrom)).toList();
    if (types.isEmpty()) {
      throw new IllegalStateException("No type of Firn's was found in " + jars);
    }
  }

  /** Leaves out a class without constructors, which is only a name for stored data. */
  private static List<Class<?>> classesOf(Path jar) throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (String name : zip.stream().map(ZipEntry::getName).toList()) {
        if (name.endsWith(".class") && !name.contains("-")) {
          Class<?> type = Class.forName(name.replace(".class", "").replace('/', '.'));
          if (type.isInterface() || type.getDeclaredConstructors().length > 0) {
            classes.add(type);
          }
        }
      }
    }
    return classes;
  }

  private static boolean isEntry(Class<?> form) {
    return Map.Entry.class.isAssignableFrom(form);
  }

  List<String> adaptersWithoutFormat() {
    List<String> left = new ArrayList<>(artifacts);
    left.removeAll(release.storingNothing());
    release.formats().forEach(format -> left.remove(format.artifact));
    return left.stream().map(artifact -> "No format uses " + artifact).toList();
  }

  /** An entry has no declared type, so only a format that names classes must hold one. */
  List<String> missingFrom(Format format, List<Case> cases) {
    boolean namesClasses = cases.stream().anyMatch(each -> each.field().getType() == Object.class);
    List<Class<?>> left = new ArrayList<>(types);
    forms.stream().filter(form -> namesClasses || !isEntry(form)).forEach(left::add);
    for (Case each : cases) {
      left.remove(each.field().getType());
      left.remove(each.sample().value().getClass());
    }
    return left.stream().map(type -> format.name + " has no sample of " + type.getName()).toList();
  }
}
