package dev.firn.migrate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.openrewrite.Cursor;
import org.openrewrite.SourceFile;
import org.openrewrite.java.internal.TypesInUse;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaSourceFile;
import org.openrewrite.java.tree.JavaType;

/**
 * The Kotlin and Groovy sources, and those that could not be parsed. They are not moved from Guava,
 * so what they need as Guava's must stay so.
 */
final class ForeignCode {
  /** A string is matched only so that what it holds is not taken for a comment. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "(\"\"\"(?s:.*?)\"\"\"|'\\\\?\"'|\"(?:[^\"\\\\\\n]|\\\\.)*+\")|//.*|/\\*(?s:.*?)\\*/");

  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([\\w.]+)");

  /** A file that may depend on Guava's types. */
  private record User(String packageName, Set<String> words) {}

  private final List<User> users = new ArrayList<>();

  ForeignCode(List<SourceFile> files) {
    for (SourceFile file : files) {
      if (!(file instanceof JavaSourceFile parsed)
          || (!(file instanceof J.CompilationUnit) && dependsOnGuava(parsed))) {
        String code = COMMENT.matcher(file.printAll()).replaceAll("$1 ");
        Set<String> words = new HashSet<>();
        WORD.matcher(code).results().forEach(word -> words.add(word.group()));
        if (!file.getSourcePath().toString().endsWith(".java")) {
          for (String word : List.copyOf(words)) {
            String property = Character.toUpperCase(word.charAt(0)) + word.substring(1);
            words.addAll(List.of("get" + property, "set" + property));
          }
        }
        users.add(
            new User(
                PACKAGE.matcher(code).results().findFirst().map(found -> found.group(1)).orElse(""),
                words));
      }
    }
  }

  /** A file that only reads a value as a {@code List} or the like works with either library. */
  private static boolean dependsOnGuava(JavaSourceFile file) {
    TypesInUse used = file.getTypesInUse();
    return Pattern.compile("com\\.google\\.common\\.\\w+\\.(Immutable|\\*)")
            .matcher(file.printAll())
            .find()
        || used.getUsedMethods().stream().anyMatch(ForeignCode::needsGuava)
        || used.getDeclaredMethods().stream()
            .anyMatch(method -> GuavaTypes.mentions(method.getReturnType()));
  }

  private static boolean needsGuava(JavaType.Method method) {
    return (!GuavaTypes.kindOf(method.getDeclaringType()).isEmpty()
            && !GuavaCalls.isUnchanged(method.getName()))
        || method.getParameterTypes().stream().anyMatch(GuavaTypes::mentions);
  }

  /** Takes the declaration of a method or a variable in Java, and its name. */
  boolean mayUse(Cursor at, String name) {
    if (!(at.getParentTreeCursor().getParentTreeCursor().getValue() instanceof J.ClassDeclaration)
        && !(at.getParentTreeCursor().getValue() instanceof J.ClassDeclaration)) {
      return false;
    }
    J.ClassDeclaration owner = at.firstEnclosingOrThrow(J.ClassDeclaration.class);
    List<J.Modifier> modifiers =
        at.getValue() instanceof J.MethodDeclaration method
            ? method.getModifiers()
            : at.<J.VariableDeclarations>getValue().getModifiers();
    if (J.Modifier.hasModifier(modifiers, J.Modifier.Type.Private)
        && owner.getLeadingAnnotations().isEmpty()) {
      return false; // An annotation of the class might generate a getter.
    }
    boolean inPackage =
        owner.hasModifier(J.Modifier.Type.Final)
            && !owner.hasModifier(J.Modifier.Type.Public)
            && !owner.hasModifier(J.Modifier.Type.Protected)
            && at.getPathAsStream()
                .noneMatch(
                    tree ->
                        tree instanceof J.ClassDeclaration outer
                            && outer.getKind() == J.ClassDeclaration.Kind.Type.Interface);
    String home = ImportList.packageOf(at.firstEnclosingOrThrow(J.CompilationUnit.class));
    return users.stream()
        .anyMatch(
            user -> user.words().contains(name) && (!inPackage || user.packageName().equals(home)));
  }
}
