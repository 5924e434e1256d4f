package dev.firn.stamp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

class FormerNamesTest {
  private static final String BASE_LIST = "dev/firn/internal/list/BaseList";
  private static final String OLD_PARENT = "dev/firn/Former-FlatList";

  @TempDir Path temp;

  @Test
  void aBuildOverAnOlderOneGivesTheClassesOfACleanOne() throws IOException {
    Path clean = compiledCore("clean");
    Path dirty = compiledCore("dirty");
    write(dirty, OLD_PARENT, BASE_LIST, Opcodes.ACC_SYNTHETIC);
    write(dirty, BASE_LIST, "java/lang/Object", 0, OLD_PARENT);

    for (Path classes : List.of(clean, dirty, dirty)) {
      FormerNames.addTo(new Build(temp, List.of(), classes, temp, temp));
      assertEquals(new ClassDirectory(clean).names(), new ClassDirectory(classes).names());
      assertEquals(
          List.of("dev/firn/Former_FlatList"),
          ClassFiles.read(classes.resolve(BASE_LIST + ".class")).permittedSubclasses);
    }
  }

  private Path compiledCore(String folder) throws IOException {
    Path classes = temp.resolve(folder);
    for (String base :
        List.of(
            "list/BaseList",
            "hashed/BaseSet",
            "hashed/BaseMap",
            "sorted/BaseSortedSet",
            "sorted/BaseSortedMap")) {
      write(classes, "dev/firn/internal/" + base, "java/lang/Object", 0);
    }
    return classes;
  }

  private static void write(Path classes, String name, String parent, int access, String... permits)
      throws IOException {
    ClassNode node = new ClassNode();
    node.visit(Opcodes.V17, access, name, "<E:Ljava/lang/Object;>L" + parent + ";", parent, null);
    List.of(permits).forEach(node::visitPermittedSubclass);
    Path file = classes.resolve(name + ".class");
    Files.createDirectories(file.getParent());
    ClassFiles.write(node, file);
  }
}
