package dev.firn.stamp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads and writes class files. */
final class ClassFiles {
  private ClassFiles() {}

  static ClassNode read(Path file) throws IOException {
    ClassNode node = new ClassNode();
    new ClassReader(Files.readAllBytes(file)).accept(node, 0);
    return node;
  }

  static void write(ClassNode node, Path javaFile) throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    byte[] bytes = writer.toByteArray();
    if (!Files.exists(javaFile) || !Arrays.equals(bytes, Files.readAllBytes(javaFile))) {
      Files.write(javaFile, bytes);
    }
  }

  /** Writes the body of an instance method that passes its arguments on to an interface's. */
  static void forward(MethodNode method, int invoke, String owner, String name) {
    if (invoke != Opcodes.INVOKESTATIC) {
      method.visitVarInsn(Opcodes.ALOAD, 0);
    }
    int local = 1;
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      method.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), local);
      local += parameter.getSize();
    }
    method.visitMethodInsn(invoke, owner, name, method.desc, true);
    method.visitInsn(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN));
  }
}
