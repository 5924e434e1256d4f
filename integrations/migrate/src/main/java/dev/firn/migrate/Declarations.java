package dev.firn.migrate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.SourceFile;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Names the places that a program declares, and tells them from those of its libraries. */
final class Declarations {
  /** The index of a method's result, beside those of its parameters. */
  static final int RESULT = -1;

  private final Set<String> classes = new HashSet<>();
  private final Set<String> methods = new HashSet<>();

  /** The classes that may have members or subclasses which no source shows. */
  private final Set<String> generating = new HashSet<>();

  Declarations(List<SourceFile> files) {
    JavaIsoVisitor<Integer> indexer =
        new JavaIsoVisitor<>() {
          @Override
          public J.ClassDeclaration visitClassDeclaration(
              J.ClassDeclaration declared, Integer unused) {
            classes.add(GuavaTypes.nameOf(declared.getType()));
            if (hasGenerator(declared)) {
              generating.add(GuavaTypes.nameOf(declared.getType()));
            }
            return super.visitClassDeclaration(declared, unused);
          }

          @Override
          public J.MethodDeclaration visitMethodDeclaration(
              J.MethodDeclaration declared, Integer unused) {
            JavaType.Method method = declared.getMethodType();
            if (method != null) {
              classes.add(GuavaTypes.nameOf(method.getDeclaringType()));
              methods.add(placeOf(method, RESULT));
            }
            return super.visitMethodDeclaration(declared, unused);
          }
        };
    files.stream()
        .filter(J.CompilationUnit.class::isInstance)
        .forEach(file -> indexer.visit(file, 0));
  }

  private static boolean hasGenerator(J.ClassDeclaration type) {
    Stream<J.Annotation> ofFields =
        type.getBody().getStatements().stream()
            .flatMap(
                member ->
                    member instanceof J.VariableDeclarations field
                        ? field.getLeadingAnnotations().stream()
                        : Stream.empty());
    return type.getKind() == J.ClassDeclaration.Kind.Type.Record
        || Stream.concat(type.getLeadingAnnotations().stream(), ofFields)
            .anyMatch(
                each ->
                    GuavaTypes.nameOf(each.getType())
                        .matches("(lombok|com\\.google\\.auto|org\\.immutables)\\..*"));
  }

  boolean generates(@Nullable JavaType type) {
    return generating.contains(GuavaTypes.nameOf(type));
  }

  boolean hasClass(String name) {
    return classes.contains(name);
  }

  /** Overloads with as many parameters share their places, which only makes them move together. */
  static String placeOf(JavaType.Method method, int index) {
    return GuavaTypes.nameOf(method.getDeclaringType())
        + "."
        + method.getName()
        + "/"
        + method.getParameterTypes().size()
        + "/"
        + index;
  }

  static String placeOf(JavaType.Variable variable) {
    JavaType owner = variable.getOwner();
    return (owner instanceof JavaType.Method method
            ? placeOf(method, RESULT)
            : GuavaTypes.nameOf(owner))
        + "#"
        + variable.getName();
  }

  /**
   * Returns the place that stands for all that a compiler or a processor generates from a class.
   */
  static String generatedFrom(@Nullable JavaType type) {
    return GuavaTypes.nameOf(type) + " generated";
  }

  /** Returns the place of a parameter or result, or null if a library declares the method. */
  @Nullable String find(JavaType.Method method, int index) {
    if (methods.contains(placeOf(method, RESULT))) {
      return placeOf(method, index);
    }
    // A record's accessor, a Lombok getter or builder, or a member of a subclass such as
    // AutoValue's.
    JavaType.FullyQualified type = method.getDeclaringType();
    return Stream.concat(
            Stream.of(type, type.getOwningClass()), GuavaTypes.ancestorsOf(type).stream())
        .filter(this::generates)
        .findFirst()
        .map(Declarations::generatedFrom)
        .orElse(null);
  }

  boolean isOwn(JavaType.Variable variable) {
    return !(variable.getOwner() instanceof JavaType.FullyQualified type)
        || hasClass(type.getFullyQualifiedName());
  }

  /**
   * Returns the methods of {@code type} that have the name and arity of {@code method}, as they are
   * declared.
   */
  static List<JavaType.Method> namesakes(JavaType.Method method, JavaType.FullyQualified type) {
    return type.getMethods().stream()
        .filter(
            each ->
                each.getName().equals(method.getName())
                    && each.getParameterTypes().size() == method.getParameterTypes().size())
        .toList();
  }

  /**
   * Whether a parameter or result is declared with a type of Guava, and not with a variable that is
   * one here.
   */
  static boolean namesGuava(JavaType.Method method, int index) {
    List<JavaType.Method> declared = namesakes(method, method.getDeclaringType());
    return GuavaTypes.mentions(typeOf(method, index))
        && (declared.isEmpty()
            || declared.stream().anyMatch(each -> GuavaTypes.mentions(typeOf(each, index))));
  }

  static JavaType typeOf(JavaType.Method method, int index) {
    return index == RESULT ? method.getReturnType() : method.getParameterTypes().get(index);
  }
}
