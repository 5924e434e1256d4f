package dev.firn.stamp;

import java.io.IOException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;

/** Sets the access flags that Java source cannot. */
final class AccessFlags {
  private AccessFlags() {}

  /**
   * Marks each proxy and its constructors synthetic, so that no compiler lets a program make one.
   */
  static void hideProxies(Build build) throws IOException {
    new ClassDirectory(build.javaClasses())
        .edit(
            HeaderCheck::isProxy,
            (type, node) -> {
              node.access |= Opcodes.ACC_SYNTHETIC;
              node.methods.stream()
                  .filter(method -> method.name.equals("<init>"))
                  .forEach(method -> method.access |= Opcodes.ACC_SYNTHETIC);
            });
  }

  /** Gives the fields of each record package access, and a type that is no variable. */
  static void openRecordFields(Build build) throws IOException {
    new ClassDirectory(build.javaClasses())
        .edit(
            Class::isRecord,
            (type, node) -> {
              for (FieldNode field : node.fields) {
                field.access &= ~Opcodes.ACC_PRIVATE;
                if (field.signature != null && field.signature.startsWith("T")) {
                  field.signature = null;
                }
              }
            });
  }
}
