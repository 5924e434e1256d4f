package dev.firn.stamp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kotlin.Metadata;
import kotlin.metadata.KmClass;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each interface the header's {@code kotlin.Metadata}. Kotlin calls static methods through a
 * companion object, so the interface gets one that forwards to them, marked synthetic so that javac
 * does not see it.
 */
final class KotlinMetadata {
  private static final String METADATA = "Lkotlin/Metadata;";
  private static final String COMPANION = "Companion";
  private static final String COMPANION_SUFFIX = "$" + COMPANION;
  private static final String INITIALIZER = "<clinit>";

  private KotlinMetadata() {}

  static void addTo(Build build) throws IOException {
    ClassDirectory header = new ClassDirectory(build.headerClasses());
    ClassDirectory java = new ClassDirectory(build.javaClasses());
    for (Map.Entry<String, KmClass> type : header.kotlinClasses().entrySet()) {
      String name = type.getKey();
      if (name.endsWith(COMPANION_SUFFIX)) {
        ClassFiles.write(forwarding(ClassFiles.read(header.fileOf(name))), java.fileOf(name));
      } else if (HeaderCheck.isPublic(type.getValue())) {
        Metadata declared = requireNonNull(header.load(name).getAnnotation(Metadata.class));
        ClassNode node = ClassFiles.read(java.fileOf(name));
        Metadata twinned = UntypedTwins.addedTo(declared, java.load(name), node);
        stamp(
            node,
            ClassFiles.read(header.fileOf(name)),
            SealedSubclasses.namedIn(twinned, java.load(name)));
        ClassFiles.write(node, java.fileOf(name));
      }
    }
  }

  private static void stamp(ClassNode java, ClassNode header, Metadata metadata) {
    String companion = java.name + COMPANION_SUFFIX;
    if (java.visibleAnnotations == null) {
      java.visibleAnnotations = new ArrayList<>();
    }
    // Undo an earlier run first.
    java.visibleAnnotations.removeIf(annotation -> annotation.desc.equals(METADATA));
    java.innerClasses.removeIf(inner -> inner.name.equals(companion));
    if (java.fields.removeIf(field -> field.name.equals(COMPANION))) {
      java.methods.removeIf(KotlinMetadata::isInitializer);
    }

    java.visibleAnnotations.add(annotationOf(metadata));
    Getters.addTo(java, header);
    if (header.fields.stream().anyMatch(field -> field.name.equals(COMPANION))) {
      if (java.methods.stream().anyMatch(KotlinMetadata::isInitializer)) {
        throw new IllegalStateException(
            java.name
                + " has a static initializer, where its companion needs one: move its constants to a class");
      }
      int access =
          Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
      java.fields.add(new FieldNode(access, COMPANION, "L" + companion + ";", null, null));
      java.innerClasses.add(new InnerClassNode(companion, java.name, COMPANION, access));
      header.methods.stream().filter(KotlinMetadata::isInitializer).forEach(java.methods::add);
    }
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
    ClassFiles.forward(method, Opcodes.INVOKESTATIC, owner, declared.name);
    return method;
  }
}
