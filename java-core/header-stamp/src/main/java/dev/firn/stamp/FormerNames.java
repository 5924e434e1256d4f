package dev.firn.stamp;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Writes a class for each private name that format version 1 gave as a JSON type id, since Jackson
 * looks an id up as a class, and wants a subtype of the declared type. None has a constructor, so
 * none has an instance. Jackson's one hook for an unknown id, a problem handler, would make a
 * mapper unserializable.
 */
final class FormerNames {
  /** Stored data: no name may be taken out. */
  private static final Map<String, List<String>> BY_PARENT =
      Map.of(
          "list/BaseList",
          List.of(
              "FlatList",
              "TreeList",
              "ReversedList",
              "MapValues",
              "CollectionView",
              "ListView$Window",
              "ListView$IndexedWindow",
              "ListView$Mirror",
              "ListView$IndexedMirror",
              "ListView$Lazy"),
          "hashed/BaseSet",
          List.of("HashedSet", "SingleSet", "SetView$Plain", "SetView$Lazy"),
          "sorted/BaseSortedSet",
          List.of("RankedSet"),
          "hashed/BaseMap",
          List.of("HashedMap", "SingleMap", "MapView$Plain", "MapView$Lazy"),
          "sorted/BaseSortedMap",
          List.of("RankedMap"));

  private FormerNames() {}

  /**
   * A sealed class can permit only a public class of another package, which a star import would
   * bring into users' code. So the former names stay private, under a public parent that is
   * synthetic, which no source can name. Its name must still be an identifier: javac loads every
   * permitted subclass to check a cast, and does not find a class file with any other name.
   */
  static void addTo(Build build) throws IOException {
    Path classes = build.javaClasses();
    for (Map.Entry<String, List<String>> family : BY_PARENT.entrySet()) {
      Path baseFile = classes.resolve("dev/firn/internal/" + family.getKey() + ".class");
      ClassNode base = ClassFiles.read(baseFile);
      ClassNode parent =
          subclassOf(
              base,
              "Former_" + family.getValue().get(0),
              Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT);
      deleteOtherParents(classes, base, parent);
      for (String name : family.getValue()) {
        ClassNode former = subclassOf(parent, name, Opcodes.ACC_FINAL);
        ClassFiles.write(former, classes.resolve(former.name + ".class"));
      }
      ClassFiles.write(parent, classes.resolve(parent.name + ".class"));
      ClassFiles.write(base, baseFile);
    }
  }

  /** Maven deletes only what javac wrote, so an older build's parent outlives a change of name. */
  private static void deleteOtherParents(Path classes, ClassNode base, ClassNode parent)
      throws IOException {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(classes.resolve("dev/firn"), "Former*.class")) {
      for (Path file : files) {
        ClassNode found = ClassFiles.read(file);
        if (found.superName.equals(base.name) && !found.name.equals(parent.name)) {
          Files.delete(file);
          base.permittedSubclasses.remove(found.name);
        }
      }
    }
  }

  private static ClassNode subclassOf(ClassNode parent, String simpleName, int access) {
    ClassNode node = new ClassNode();
    node.visit(
        parent.version,
        access | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        "dev/firn/" + simpleName,
        parent.signature.startsWith("<K")
            ? "<K:Ljava/lang/Object;V:Ljava/lang/Object;>L" + parent.name + "<TK;TV;>;"
            : "<E:Ljava/lang/Object;>L" + parent.name + "<TE;>;",
        parent.name,
        null);
    if (parent.permittedSubclasses == null || !parent.permittedSubclasses.contains(node.name)) {
      parent.visitPermittedSubclass(node.name);
    }
    return node;
  }
}
