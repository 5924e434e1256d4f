package dev.firn.stamp;

import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Annotates the classes of values for the frameworks that would otherwise go by their fields, and
 * so lose their contents with no error. Neither an annotation's class nor its value need exist at
 * run time.
 */
final class FrameworkHints {
  /** The methods that give a multimap or an array a shape that JSON libraries know. */
  private static final Set<String> PLAIN_FORMS = Set.of("asMap", "asList");

  private FrameworkHints() {}

  static void addTo(Build build) throws IOException {
    new ClassDirectory(build.javaClasses())
        .edit(
            type ->
                Serializable.class.isAssignableFrom(type) && !type.isEnum() && !type.isInterface(),
            FrameworkHints::annotate);
  }

  private static void annotate(Class<?> type, ClassNode node) {
    // These two go on no class that an interface permits: javac loads those, and warns of an
    // unknown annotation's value.
    if (!Modifier.isAbstract(type.getModifiers())) {
      node.visibleAnnotations =
          with(
              node.visibleAnnotations,
              "com/esotericsoftware/kryo/DefaultSerializer",
              "dev/firn/kryo/FirnKryo");
      if (Arrays.stream(type.getMethods())
          .anyMatch(method -> PLAIN_FORMS.contains(method.getName()))) {
        node.visibleAnnotations =
            with(
                node.visibleAnnotations,
                "com/google/gson/annotations/JsonAdapter",
                "dev/firn/gson/FirnTypeAdapterFactory");
      }
    }
    for (MethodNode method : node.methods) {
      if (PLAIN_FORMS.contains(method.name)) {
        method.visibleAnnotations =
            with(method.visibleAnnotations, "com/fasterxml/jackson/annotation/JsonValue", null);
      }
    }
  }

  private static List<AnnotationNode> with(
      @Nullable List<AnnotationNode> earlier, String type, @Nullable String value) {
    AnnotationNode annotation = new AnnotationNode("L" + type + ";");
    if (value != null) {
      annotation.visit("value", Type.getObjectType(value));
    }
    List<AnnotationNode> all = earlier == null ? new ArrayList<>() : earlier;
    all.removeIf(other -> other.desc.equals(annotation.desc));
    all.add(annotation);
    return all;
  }
}
