package dev.firn.migrate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;

/** Decides what a Java file calls the classes that the rewrite brings into it. */
final class Imports {
  private static final Pattern OUTER = Pattern.compile("((?:[a-z_]\\w*\\.)*)(\\w+)(.*)");
  private static final Pattern DECLARED_TYPE =
      Pattern.compile(
          "\\b(?:class|interface|enum|record)\\s+(\\w+)\\s*(?:[<({]|extends|implements|permits)");

  private final J.CompilationUnit file;
  private final Plan plan;

  /** The full name that each simple name stands for in the file, or will. */
  private final Map<String, String> meanings = new HashMap<>();

  private final Set<String> added = new TreeSet<>();

  Imports(J.CompilationUnit file, Plan plan) {
    this.file = file;
    this.plan = plan;
    DECLARED_TYPE
        .matcher(file.printAll())
        .results()
        .forEach(declared -> meanings.put(declared.group(1), ""));
    for (JavaType type : file.getTypesInUse().getTypesInUse()) {
      String name = GuavaTypes.nameOf(type).replace('$', '.');
      if (GuavaTypes.kindOf(type).isEmpty() && !name.startsWith("dev.firn.")) {
        meanings.merge(
            ImportList.lastPartOf(name), name, (one, other) -> one.equals(other) ? one : "");
      }
    }
    for (J.Import each : file.getImports()) {
      if (GuavaTypes.kindOfClass(each.getTypeName()).isEmpty()) {
        meanings.put(each.getQualid().getSimpleName(), ImportList.nameOf(each));
      }
    }
  }

  /**
   * Takes a full name, such as {@code java.util.Map.Entry}. The result is short, unless its simple
   * name means something else.
   */
  Expression nameFor(String fullName) {
    Matcher parts = OUTER.matcher(fullName);
    if (!parts.matches()) {
      return Syntax.path(fullName);
    }
    String outer = parts.group(1) + parts.group(2);
    String home = ImportList.packageOf(file);
    String own = home.isEmpty() ? "" : home + ".";
    boolean near = parts.group(1).equals(own) || parts.group(1).equals("java.lang.");
    if ((!near && plan.declarations.hasClass(own + parts.group(2)))
        || !plan.moves(TypeNames.annotatedIn(file, parts.group(2)))
        || !meanings.computeIfAbsent(parts.group(2), simple -> outer).equals(outer)) {
      return Syntax.path(fullName);
    }
    if (!near
        && file.getImports().stream()
            .noneMatch(
                each ->
                    !outer.startsWith("dev.firn.")
                        && ImportList.nameOf(each).equals(parts.group(1) + "*"))) {
      added.add(outer);
    }
    return Syntax.path(parts.group(2) + parts.group(3));
  }

  /** Whether a simple name that was Guava's is now Firn's. */
  boolean isFirns(String simpleName) {
    return added.contains("dev.firn." + simpleName);
  }

  /**
   * Returns {@code rewritten} with the new imports, and without those of Guava's that the rewrite
   * has put out of use.
   */
  J.CompilationUnit addedTo(
      J.CompilationUnit rewritten, Set<String> movedNames, Set<String> keptNames) {
    String newline = ImportList.newlineOf(file);
    List<J.Import> imports =
        ImportList.edited(
            rewritten.getImports(),
            each -> {
              String name = each.getQualid().getSimpleName();
              String kind = GuavaTypes.kindOfClass(each.getTypeName());
              boolean idle =
                  name.equals("*")
                      ? !keptNames.contains(kind + ".*") && !keptNames.contains("Builder")
                      : movedNames.contains(name) && !keptNames.contains(name);
              return !kind.isEmpty() && (isFirns(name) || idle);
            },
            added,
            newline);
    if (file.getImports().isEmpty() && !imports.isEmpty() && file.getPackageDeclaration() == null) {
      imports = Syntax.withFirst(imports, first -> first.withPrefix(Space.EMPTY));
      rewritten =
          rewritten.withClasses(
              Syntax.withFirst(
                  rewritten.getClasses(),
                  first -> first.withPrefix(first.getPrefix().withWhitespace(newline + newline))));
    }
    return rewritten.withImports(imports);
  }

  /** Returns a name for a new variable that clashes with none in the file. */
  String unusedName(String wanted) {
    return Pattern.compile("\\b" + wanted + "\\b").matcher(file.printAll()).find()
        ? unusedName(wanted + "Value")
        : wanted;
  }
}
