package dev.firn.migrate;

import java.util.List;
import java.util.stream.Stream;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.TypeUtils;

/** Gives each name of one of Guava's types to the place with which it moves. */
final class TypeNames {
  private final Plan plan;
  private final Flows flows;

  TypeNames(Plan plan, Flows flows) {
    this.plan = plan;
    this.flows = flows;
  }

  /** Takes a name that is not known to be a variable's, and returns whether it is a type's. */
  boolean add(Cursor at, Expression name, String written) {
    boolean unresolved = Unresolved.is(name.getType());
    String kind =
        unresolved
            ? GuavaTypes.kindWritten(
                ImportList.dotted(name), at.firstEnclosingOrThrow(J.CompilationUnit.class))
            : GuavaTypes.kindOfClass(GuavaTypes.nameOf(name.getType()));
    if (kind.equals(written) || kind.endsWith("." + written)) {
      addTypeName(at, name, kind);
      return true;
    }
    Object parent = at.getParentTreeCursor().getValue();
    if (unresolved
        && !(parent instanceof J.MethodDeclaration || parent instanceof J.MemberReference)) {
      plan.unresolved.addUse(written);
    }
    return GuavaTypes.nameOf(name.getType()).replace('$', '.').endsWith("." + written);
  }

  /** Gives the name of a type that moves to the declaration or expression that it is in. */
  private void addTypeName(Cursor at, Expression name, String kind) {
    J owner = at.dropParentUntil(TypeNames::ownsTypeNames).getValue();
    Object place = owner.getId();
    if (owner instanceof J.VariableDeclarations variables) {
      place = flows.placeOf(variables.getVariables().get(0).getName());
    } else if (owner instanceof J.MethodDeclaration method && method.getMethodType() != null) {
      place = Declarations.placeOf(method.getMethodType(), Declarations.RESULT);
    } else if (owner instanceof J.ClassDeclaration) {
      plan.pin(place, owner, "this class's parents or bounds name Guava's type");
    }
    if (at.firstEnclosing(J.TypeParameter.class) != null) {
      plan.pin(place);
    }
    if (kind.equals("ImmutableCollection.Builder")) {
      plan.pin(place, owner, "Firn's builders have no common parent");
    }
    Object outer =
        at.dropParentUntil(
                tree ->
                    tree instanceof J.Block
                        || tree instanceof J.MethodDeclaration
                        || tree instanceof J.CompilationUnit)
            .getValue();
    if (Unresolved.is(name.getType())
        || (outer instanceof J.MethodDeclaration signed && Unresolved.is(signed.getMethodType()))) {
      plan.pin(place, owner, "a type here could not be resolved");
    }
    if (name instanceof J.Identifier simple && isAnnotated(at, simple, owner)) {
      plan.groups.join(
          place,
          annotatedIn(at.firstEnclosingOrThrow(J.CompilationUnit.class), simple.getSimpleName()));
    }
    plan.typeNames.put(name.getId(), place);
  }

  private static boolean ownsTypeNames(Object tree) {
    return tree instanceof J.VariableDeclarations
        || tree instanceof J.MethodDeclaration
        || tree instanceof J.ClassDeclaration
        || tree instanceof MethodCall
        || tree instanceof J.NewArray
        || tree instanceof J.TypeCast
        || tree instanceof J.InstanceOf
        || (tree instanceof J.FieldAccess access && access.getSimpleName().equals("class"))
        || tree instanceof J.CompilationUnit;
  }

  /**
   * A type's annotation cannot stand before a package. So a file's annotated uses of one name move
   * together, and the library that they end on gets the import.
   */
  static String annotatedIn(J.CompilationUnit file, String simpleName) {
    return file.getId() + "@" + simpleName;
  }

  private static boolean isAnnotated(Cursor at, J.Identifier name, J owner) {
    Cursor type = at.getParentTreeCursor();
    Object parent =
        type.getValue() instanceof J.ParameterizedType generic && generic.getClazz().equals(name)
            ? type.getParentTreeCursor().getValue()
            : type.getValue();
    List<J.Annotation> before =
        parent instanceof J.AnnotatedType annotated
            ? annotated.getAnnotations()
            : owner instanceof J.VariableDeclarations variables
                ? withThoseOf(variables.getModifiers(), variables.getLeadingAnnotations())
                : owner instanceof J.MethodDeclaration method
                    ? withThoseOf(method.getModifiers(), method.getLeadingAnnotations())
                    : List.of();
    return !name.getAnnotations().isEmpty()
        || before.stream().anyMatch(TypeNames::mayAnnotateTypes);
  }

  private static List<J.Annotation> withThoseOf(
      List<J.Modifier> modifiers, List<J.Annotation> leading) {
    return Stream.concat(
            leading.stream(), modifiers.stream().flatMap(each -> each.getAnnotations().stream()))
        .toList();
  }

  private static boolean mayAnnotateTypes(J.Annotation annotation) {
    JavaType.FullyQualified type = TypeUtils.asFullyQualified(annotation.getType());
    return type == null
        || type.getAnnotations().stream()
            .filter(meta -> meta.getFullyQualifiedName().equals("java.lang.annotation.Target"))
            .anyMatch(
                target ->
                    !(target instanceof JavaType.Annotation known)
                        || known.getValues().stream()
                            .anyMatch(
                                each -> String.valueOf(each.getValue()).contains("TYPE_USE")));
  }
}
