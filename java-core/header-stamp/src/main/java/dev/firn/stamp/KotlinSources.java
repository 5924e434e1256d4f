package dev.firn.stamp;

import static java.util.Objects.requireNonNull;

import com.sun.source.doctree.DocCommentTree;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMethodSignature;
import org.jspecify.annotations.Nullable;

/**
 * Writes a Kotlin file for each stamped interface, for an IDE to show. The declarations come from
 * the stamped metadata, so they are all that Kotlin sees, and the comments from the Javadoc.
 */
final class KotlinSources {
  private static final String INDENT = "    ";

  private final ClassDirectory java;
  private final Map<String, KmClass> stamped;
  private final Javadoc javadoc;
  private final Set<String> faults = new TreeSet<>();

  private KotlinSources(ClassDirectory java, Map<String, KmClass> stamped, Javadoc javadoc) {
    this.java = java;
    this.stamped = stamped;
    this.javadoc = javadoc;
  }

  /** Throws if a declaration has no doc comment, or calls a parameter otherwise than Java does. */
  static void write(Build build) throws IOException {
    ClassDirectory java = new ClassDirectory(build.javaClasses());
    Map<String, KmClass> stamped = java.kotlinClasses();
    List<String> topLevel = stamped.keySet().stream().filter(name -> !name.contains("$")).toList();
    List<Path> javaFiles =
        topLevel.stream()
            .map(name -> build.javaSources().resolve(name.replace('.', '/') + ".java"))
            .toList();
    KotlinSources sources = new KotlinSources(java, stamped, new Javadoc(javaFiles));
    Map<Path, String> files = new LinkedHashMap<>();
    for (String name : topLevel) {
      files.put(
          build.kotlinSources().resolve(name.replace('.', '/') + ".kt"),
          sources.fileOf(java.load(name)));
    }
    if (!sources.faults.isEmpty()) {
      throw new IllegalStateException(
          "An IDE could not document these:\n  " + String.join("\n  ", sources.faults));
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      Files.createDirectories(requireNonNull(file.getKey().getParent()));
      Files.writeString(file.getKey(), file.getValue());
    }
  }

  private String fileOf(Class<?> type) {
    KotlinSyntax syntax = new KotlinSyntax(type.getPackageName());
    String declaration = declarationOf(type, syntax, "");
    return "// This is how Kotlin sees "
        + type.getSimpleName()
        + ".java, which has the code. It is generated, and is never compiled.\n"
        + syntax.preamble()
        + declaration;
  }

  private String declarationOf(Class<?> type, KotlinSyntax syntax, String indent) {
    KmClass declared = requireNonNull(stamped.get(type.getName()));
    String head = comment(javadoc.of(type), type.getName(), indent) + indent + syntax.of(declared);
    String inner = indent + INDENT;
    List<String> members = membersOf(declared, type, syntax, inner);
    for (String nested : declared.getNestedClasses()) {
      String name = type.getName() + "$" + nested;
      members.add(
          nested.equals(declared.getCompanionObject())
              ? inner
                  + "public companion object"
                  + body(
                      membersOf(requireNonNull(stamped.get(name)), type, syntax, inner + INDENT),
                      inner)
              : declarationOf(java.load(name), syntax, inner));
    }
    return head + body(members, indent);
  }

  private static String body(List<String> members, String indent) {
    return members.isEmpty() ? "\n" : " {\n" + String.join("\n", members) + indent + "}\n";
  }

  private List<String> membersOf(
      KmClass declared, Class<?> type, KotlinSyntax syntax, String indent) {
    List<String> members = new ArrayList<>();
    for (KmProperty property : declared.getProperties()) {
      Method method = behind(JvmExtensionsKt.getGetterSignature(property), type);
      members.add(
          comment(javadoc.of(method), method, indent) + indent + syntax.of(property) + "\n");
    }
    // A method's twins come last in the metadata, and belong beside it.
    Map<Method, List<KmFunction>> functions = new LinkedHashMap<>();
    for (KmFunction function : declared.getFunctions()) {
      functions
          .computeIfAbsent(
              behind(JvmExtensionsKt.getSignature(function), type), method -> new ArrayList<>())
          .add(function);
    }
    functions.forEach(
        (method, twins) -> {
          checkNames(method, twins.get(0));
          String note = "";
          for (KmFunction function : twins) {
            members.add(
                note
                    + comment(javadoc.of(method), method, indent)
                    + indent
                    + syntax.of(function)
                    + "\n");
            note =
                indent
                    + "// The same method again, for an argument that is not of the collection's own type.\n";
          }
        });
    return members;
  }

  /** Returns the Java method that a call of a Kotlin declaration reaches. */
  private static Method behind(@Nullable JvmMethodSignature declared, Class<?> type) {
    String signature =
        Getters.inJava(UntypedTwins.inJava(requireNonNull(declared).getName()))
            + declared.getDescriptor();
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> UntypedTwins.signatureOf(method).equals(signature))
        .findFirst()
        .orElseThrow();
  }

  /** The comment speaks of the parameters by their names in Java. */
  private void checkNames(Method method, KmFunction function) {
    List<String> inJava = Arrays.stream(method.getParameters()).map(Parameter::getName).toList();
    List<String> inKotlin =
        function.getValueParameters().stream().map(KmValueParameter::getName).toList();
    if (!inJava.equals(inKotlin)) {
      faults.add(
          method
              + " has the parameters "
              + inJava
              + " in Java, but "
              + inKotlin
              + " in the header");
    }
  }

  private String comment(@Nullable DocCommentTree comment, Object owner, String indent) {
    if (comment == null || comment.getFullBody().isEmpty()) {
      faults.add(owner + " has no doc comment");
      return "";
    }
    return KDoc.of(comment, indent);
  }
}
