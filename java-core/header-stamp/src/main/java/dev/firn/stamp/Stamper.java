package dev.firn.stamp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kotlin.Metadata;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites class files. An interface gets the header's {@code kotlin.Metadata}. Kotlin calls static
 * methods through a companion object, so the interface gets one that forwards to them, marked
 * synthetic so that javac does not see it.
 */
final class Stamper {
  private static final String METADATA = "Lkotlin/Metadata;";
  private static final String COMPANION = "Companion";
  static final String COMPANION_SUFFIX = "$" + COMPANION;
  private static final String INITIALIZER = "<clinit>";

  private Stamper() {}

  static void stamp(Path headerFile, Path javaFile, Metadata metadata) throws IOException {
    write(stamped(read(javaFile), read(headerFile), metadata), javaFile);
  }

  static void writeCompanion(Path headerFile, Path javaFile) throws IOException {
    write(forwarding(read(headerFile)), javaFile);
  }

  /** Marks a class and its constructors synthetic, so that no compiler lets a program make one. */
  static void hide(Path javaFile) throws IOException {
    ClassNode node = read(javaFile);
    node.access |= Opcodes.ACC_SYNTHETIC;
    node.methods.stream()
        .filter(method -> method.name.equals("<init>"))
        .forEach(method -> method.access |= Opcodes.ACC_SYNTHETIC);
    write(node, javaFile);
  }

  static void write(ClassNode node, Path javaFile) throws IOException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    byte[] bytes = writer.toByteArray();
    if (!Files.exists(javaFile) || !Arrays.equals(bytes, Files.readAllBytes(javaFile))) {
      Files.write(javaFile, bytes);
    }
  }

  static ClassNode read(Path file) throws IOException {
    ClassNode node = new ClassNode();
    new ClassReader(Files.readAllBytes(file)).accept(node, 0);
    return node;
  }

  private static ClassNode stamped(ClassNode java, ClassNode header, Metadata metadata) {
    String companion = java.name + COMPANION_SUFFIX;
    if (java.visibleAnnotations == null) {
      java.visibleAnnotations = new ArrayList<>();
    }
    // Undo an earlier run first.
    java.visibleAnnotations.removeIf(annotation -> annotation.desc.equals(METADATA));
    java.innerClasses.removeIf(inner -> inner.name.equals(companion));
    if (java.fields.removeIf(field -> field.name.equals(COMPANION))) {
      java.methods.removeIf(Stamper::isInitializer);
    }

    java.visibleAnnotations.add(annotationOf(metadata));
    Getters.addTo(java, header);
    if (header.fields.stream().anyMatch(field -> field.name.equals(COMPANION))) {
      if (java.methods.stream().anyMatch(Stamper::isInitializer)) {
        throw new IllegalStateException(
            java.name
                + " has a static initializer, where its companion needs one: move its constants to a class");
      }
      int access =
          Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
      java.fields.add(new FieldNode(access, COMPANION, "L" + companion + ";", null, null));
      java.innerClasses.add(new InnerClassNode(companion, java.name, COMPANION, access));
      header.methods.stream().filter(Stamper::isInitializer).forEach(java.methods::add);
    }
    return java;
  }

  private static AnnotationNode annotationOf(Metadata metadata) {
    AnnotationNode node = new AnnotationNode(METADATA);
    node.visit("mv", metadata.mv());
    node.visit("k", metadata.k());
    node.visit("xi", metadata.xi());
    node.values.addAll(List.of("d1", List.of(metadata.d1()), "d2", List.of(metadata.d2())));
    return node;
  }

  private static boolean isInitializer(MethodNode method) {
    return method.name.equals(INITIALIZER);
  }

  private static ClassNode forwarding(ClassNode companion) {
    String owner = companion.name.substring(0, companion.name.lastIndexOf('$'));
    companion.access |= Opcodes.ACC_SYNTHETIC;
    companion.sourceDebug = null;
    companion.innerClasses.stream()
        .filter(inner -> inner.name.equals(companion.name))
        .forEach(inner -> inner.access |= Opcodes.ACC_SYNTHETIC);
    companion.methods.replaceAll(
        method -> method.name.startsWith("<") ? method : forwarder(owner, method));
    return companion;
  }

  private static MethodNode forwarder(String owner, MethodNode declared) {
    MethodNode method =
        new MethodNode(declared.access, declared.name, declared.desc, declared.signature, null);
    int local = 1;
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      method.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), local);
      local += parameter.getSize();
    }
    method.visitMethodInsn(Opcodes.INVOKESTATIC, owner, method.name, method.desc, true);
    method.visitInsn(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN));
    return method;
  }
}
