package dev.firn.stamp;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kotlin.Metadata;
import kotlin.metadata.KmClass;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.objectweb.asm.tree.ClassNode;

/**
 * Loads a directory's classes for reflection. They come first, since both sides use the same names.
 */
final class ClassDirectory extends ClassLoader {
  private final Path root;
  private final List<String> names;

  ClassDirectory(Path root) throws IOException {
    super(ClassDirectory.class.getClassLoader());
    this.root = root;
    try (Stream<Path> files = Files.walk(root)) {
      names =
          files
              .map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
              .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
              .map(name -> name.substring(0, name.length() - ".class".length()))
              .sorted()
              .toList();
    }
  }

  List<String> names() {
    return names;
  }

  Path fileOf(String name) {
    return root.resolve(name.replace('.', '/') + ".class");
  }

  /** Rewrites the file of each class that {@code chosen} accepts. */
  void edit(Predicate<Class<?>> chosen, BiConsumer<Class<?>, ClassNode> edit) throws IOException {
    for (String name : names) {
      if (chosen.test(load(name))) {
        ClassNode node = ClassFiles.read(fileOf(name));
        edit.accept(load(name), node);
        ClassFiles.write(node, fileOf(name));
      }
    }
  }

  Class<?> load(String name) {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try {
      byte[] bytes = Files.readAllBytes(fileOf(name));
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return names.contains(name) ? load(name) : super.loadClass(name, resolve);
  }

  /** Returns the Kotlin declaration of each class that has one, by binary name. */
  Map<String, KmClass> kotlinClasses() {
    Map<String, KmClass> classes = new TreeMap<>();
    for (String name : names) {
      Metadata metadata = load(name).getAnnotation(Metadata.class);
      if (metadata != null
          && KotlinClassMetadata.readStrict(metadata) instanceof KotlinClassMetadata.Class type) {
        classes.put(name, type.getKmClass());
      }
    }
    return classes;
  }
}
