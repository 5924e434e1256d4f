package dev.firn.migrate;

import static dev.firn.migrate.Syntax.argumentsOf;
import static dev.firn.migrate.Syntax.call;
import static dev.firn.migrate.Syntax.renamed;
import static dev.firn.migrate.Syntax.withArguments;
import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JContainer;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.kotlin.KotlinVisitor;
import org.openrewrite.kotlin.marker.IndexedAccess;
import org.openrewrite.kotlin.marker.IsNullSafe;
import org.openrewrite.kotlin.tree.K;
import org.openrewrite.marker.Markers;

/**
 * Rewrites one Kotlin file. A call is known by the type that declares it, and any other name by the
 * file's imports.
 */
final class KotlinxRewriter extends KotlinVisitor<Integer> {
  private static final String PACKAGE = KotlinxNames.PACKAGE;
  private static final Map<String, String> PARAMETERS =
      Map.of("c", "elements", "m", "map", "mutator", "block");
  private static final String CLOSED =
      "Firn's types cannot be implemented: use asReadOnly() for a view, or toImmutableList() and its like for a copy";

  /** The simple names that the file imports from kotlinx, or "*". */
  private final Set<String> imported = new HashSet<>();

  private final Set<String> added = new TreeSet<>();

  /**
   * The operators on collections that the file's package declares, which a star import does not
   * hide.
   */
  private final Set<String> ownOperators;

  private KotlinxRewriter(Set<String> ownOperators) {
    this.ownOperators = ownOperators;
  }

  static K.CompilationUnit rewrite(K.CompilationUnit file, Set<String> ownOperators) {
    KotlinxRewriter rewriter = new KotlinxRewriter(ownOperators);
    List<J.Import> imports = ListUtils.map(file.getImports(), rewriter::aliased);
    imports.stream()
        .filter(KotlinxRewriter::isReplaced)
        .forEach(each -> rewriter.imported.add(each.getQualid().getSimpleName()));
    for (String operator : KotlinxNames.OPERATORS) {
      if (rewriter.imported.contains(operator)) {
        rewriter.added.add(requireNonNull(KotlinxNames.inFirn(operator)));
      }
    }
    K.CompilationUnit rewritten =
        (K.CompilationUnit) rewriter.visitNonNull(file.withImports(imports), 0);
    return rewritten.withImports(
        ImportList.edited(
            rewritten.getImports(),
            KotlinxRewriter::isReplaced,
            rewriter.added,
            ImportList.newlineOf(file)));
  }

  private static boolean isReplaced(J.Import declared) {
    return ImportList.nameOf(declared).equals(PACKAGE + declared.getQualid().getSimpleName())
        && declared.getAlias() == null;
  }

  /** An alias stays, and comes to stand for Firn's name. */
  private J.Import aliased(J.Import declared) {
    String name = ImportList.nameOf(declared);
    if (!name.startsWith(PACKAGE) || isReplaced(declared)) {
      return declared;
    }
    String[] parts = name.substring(PACKAGE.length()).split("\\.", 2);
    String firn = KotlinxNames.inFirn(parts[0]);
    return firn == null
        ? declared
        : declared.withQualid(
            Syntax.path(firn + (parts.length > 1 ? "." + parts[1] : ""))
                .withPrefix(declared.getQualid().getPrefix()));
  }

  @Override
  public J visitImport(J.Import declared, Integer unused) {
    return declared;
  }

  @Override
  public J postVisit(J tree, Integer unused) {
    return Notes.writtenOn(tree, getCursor());
  }

  private void note(String text) {
    Notes.add(getCursor(), List.of(text));
  }

  private boolean isImported(String name) {
    return imported.contains(name) || imported.contains("*");
  }

  private String use(String fullName) {
    added.add(fullName);
    return ImportList.lastPartOf(fullName);
  }

  @Override
  public J visitIdentifier(J.Identifier name, Integer unused) {
    String written = name.getSimpleName();
    String firn = KotlinxNames.inFirn(written);
    Object parent = getCursor().getParentTreeCursor().getValue();
    boolean member = parent instanceof J.FieldAccess access && access.getName().equals(name);
    boolean declared =
        parent instanceof J.MethodDeclaration method && method.getName().equals(name);
    if (firn == null
        || member
        || declared
        || !isImported(written)
        || KotlinxNames.OPERATORS.contains(written)
        || isAnothers(name, parent)) {
      return super.visitIdentifier(name, unused);
    }
    if (written.equals("PersistentCollection")) {
      note(
          "Firn's ImmutableCollection has no updates and no builder: declare a list or a set if you need them");
    }
    return name.withSimpleName(use(firn));
  }

  /**
   * Under a star import, a name such as {@code ImmutableList} may be Guava's, or the program's own.
   */
  private static boolean isAnothers(J.Identifier name, Object parent) {
    JavaType type =
        parent instanceof J.MethodInvocation call && call.getName().equals(name)
            ? call.getMethodType()
            : name.getType();
    String owner =
        GuavaTypes.nameOf(
            type instanceof JavaType.Method method ? method.getDeclaringType() : type);
    return !owner.isEmpty()
        && !owner.startsWith(PACKAGE)
        && !owner.startsWith("kotlin.reflect")
        && !owner.startsWith("kotlin.Function");
  }

  @Override
  public J visitFieldAccess(J.FieldAccess access, Integer unused) {
    String firn =
        ImportList.dotted(access).equals(PACKAGE + access.getSimpleName())
            ? KotlinxNames.inFirn(access.getSimpleName())
            : null;
    return firn == null
        ? super.visitFieldAccess(access, unused)
        : Syntax.path(firn).withPrefix(access.getPrefix());
  }

  @Override
  public J visitBinary(J.Binary binary, Integer unused) {
    if (binary.getOperator() == J.Binary.Type.Addition
        || binary.getOperator() == J.Binary.Type.Subtraction) {
      addOperator(
          binary.getOperator() == J.Binary.Type.Addition ? "plus" : "minus", binary.getLeft());
    }
    return super.visitBinary(binary, unused);
  }

  @Override
  public J visitAssignmentOperation(J.AssignmentOperation assignment, Integer unused) {
    J.AssignmentOperation.Type operator = assignment.getOperator();
    if (operator == J.AssignmentOperation.Type.Addition
        || operator == J.AssignmentOperation.Type.Subtraction) {
      addOperator(
          operator == J.AssignmentOperation.Type.Addition ? "plus" : "minus",
          assignment.getVariable());
    }
    return super.visitAssignmentOperation(assignment, unused);
  }

  private void useOperator(String name) {
    if (imported.contains(name) || !ownOperators.contains(name)) {
      use("dev.firn.kotlin." + name);
    } else {
      note(
          "import dev.firn.kotlin."
              + name
              + " if this does not mean the package's own "
              + name
              + ", which that import would hide");
    }
  }

  /**
   * The parser may not know an operand's type, so Firn's operator is imported in case it is needed.
   */
  private void addOperator(String name, Expression left) {
    if (isImported(name)
        && !(left.getType() instanceof JavaType.Primitive)
        && !GuavaTypes.nameOf(left.getType()).matches("kotlin\\.[A-Z]\\w+")) {
      useOperator(name);
      if (name.equals("plus")
          && GuavaTypes.nameOf(left.getType()).equals(PACKAGE + "PersistentCollection")) {
        note("check this +, which now gives a list, and so can repeat an element of a set");
      }
    }
  }

  @Override
  public J visitMemberReference(J.MemberReference original, Integer unused) {
    J.MemberReference reference = (J.MemberReference) super.visitMemberReference(original, unused);
    String name = original.getReference().getSimpleName();
    JavaType.Method method = original.getMethodType();
    if (KotlinxNames.isUpdate(name)
        && KotlinxNames.isValue(
            method == null ? original.getContaining().getType() : method.getDeclaringType())) {
      String firn =
          method == null ? KotlinxNames.ofUpdate(name, false, false) : nameOfUpdate(name, method);
      if (firn.equals("cleared")) {
        note("Firn has no cleared: write a lambda that gives an empty collection");
      } else {
        return reference.withReference(reference.getReference().withSimpleName(firn));
      }
    }
    String extension = KotlinxNames.inFirn(name);
    if (extension != null
        && isImported(name)
        && (method == null || KotlinxNames.isValue(method.getReturnType()))) {
      return reference.withReference(reference.getReference().withSimpleName(use(extension)));
    }
    return reference;
  }

  private static String nameOfUpdate(String name, JavaType.Method method) {
    List<JavaType> parameters = method.getParameterTypes();
    boolean byPredicate =
        name.matches("remov(e|ing)All")
            && parameters.size() == 1
            && GuavaTypes.nameOf(parameters.get(0))
                .matches("kotlin\\.(jvm\\.functions\\.)?Function1");
    return KotlinxNames.ofUpdate(name, parameters.size() == 2, byPredicate);
  }

  @Override
  public J visitMethodInvocation(J.MethodInvocation original, Integer unused) {
    J.MethodInvocation call = (J.MethodInvocation) super.visitMethodInvocation(original, unused);
    String name = original.getSimpleName();
    JavaType.Method method = original.getMethodType();
    Expression receiver = original.getSelect();
    if (receiver != null
        && (ImportList.dotted(receiver) + ".").equals(PACKAGE)
        && KotlinxNames.inFirn(name) != null) {
      return renamed(
          call.withSelect(Syntax.path("dev.firn.kotlin").withPrefix(receiver.getPrefix())),
          ImportList.lastPartOf(requireNonNull(KotlinxNames.inFirn(name))));
    }
    if (method == null
        || GuavaTypes.nameOf(method.getDeclaringType()).matches("|\\{undefined}|<unknown>")) {
      if (!imported.isEmpty()
          && (KotlinxNames.isUpdate(name) || name.equals("mutate"))
          && (receiver == null || isUnknownOrValue(receiver.getType()))) {
        note(
            "check "
                + name
                + ", whose receiver could not be resolved: on an immutable collection it needs Firn's name");
      }
      return call;
    }
    if (KotlinxNames.isValue(method.getDeclaringType()) && KotlinxNames.isUpdate(name)) {
      return update(call, nameOfUpdate(name, method));
    } else if (GuavaTypes.nameOf(method.getDeclaringType()).startsWith(PACKAGE + "ExtensionsKt")) {
      return extension(call, name);
    } else if (KotlinxNames.isHiddenInFirn(
        method,
        receiver == null ? null : receiver.getType(),
        getCursor().getPathAsStream().anyMatch(KotlinxRewriter::isMutate))) {
      note("rename your own " + name + ", which a member of Firn's type now hides");
    }
    return call;
  }

  @Override
  public J visitNewClass(J.NewClass made, Integer unused) {
    if (GuavaTypes.nameOf(made.getType()).startsWith(PACKAGE + "adapters")) {
      note(CLOSED);
    }
    return super.visitNewClass(made, unused);
  }

  @Override
  public J visitClassDeclaration(J.ClassDeclaration declared, Integer unused) {
    if (declared.getType() != null
        && declared.getType().getInterfaces().stream().anyMatch(KotlinxNames::isValue)) {
      note(CLOSED);
    }
    return super.visitClassDeclaration(declared, unused);
  }

  private static boolean isMutate(Object tree) {
    return tree instanceof J.MethodInvocation call
        && call.getSimpleName().equals("mutate")
        && call.getMethodType() != null
        && GuavaTypes.nameOf(call.getMethodType().getDeclaringType()).startsWith(PACKAGE);
  }

  private static boolean isUnknownOrValue(@Nullable JavaType type) {
    return type == null || type instanceof JavaType.Unknown || KotlinxNames.isValue(type);
  }

  private J update(J.MethodInvocation call, String name) {
    if (call.getMarkers().findFirst(IndexedAccess.class).isPresent()) {
      return call;
    } else if (name.equals("cleared")) {
      // This keeps the type arguments, and evaluates the receiver.
      return withArguments(
          renamed(call, "retainingAll"),
          call(null, "emptyList")
              .getPadding()
              .withTypeParameters(
                  JContainer.build(
                      List.of(JRightPadded.<Expression>build(Syntax.name("Nothing"))))));
    } else if (name.equals("removing") && argumentsOf(call).size() == 2) {
      use("dev.firn.kotlin.removing");
    }
    return renamed(withFirnsParameterNames(call), name);
  }

  private J.MethodInvocation withFirnsParameterNames(J.MethodInvocation call) {
    return call.withArguments(
        ListUtils.map(
            call.getArguments(),
            argument ->
                argument instanceof J.Assignment named
                        && named.getVariable() instanceof J.Identifier parameter
                        && PARAMETERS.containsKey(parameter.getSimpleName())
                    ? named.withVariable(
                        parameter.withSimpleName(
                            requireNonNull(PARAMETERS.get(parameter.getSimpleName()))))
                    : argument));
  }

  private J extension(J.MethodInvocation call, String name) {
    if (name.equals("mutate")) {
      // Firn's mutate makes the builder `this`, which would capture names that mean something else
      // here.
      if (call.getTypeParameters() != null) {
        note(
            "if mutate's type argument widened the collection, declare the receiver with the wider type");
      }
      Markers nullSafety =
          call.getMarkers()
              .findFirst(IsNullSafe.class)
              .map(marker -> Markers.EMPTY.add(marker))
              .orElse(Markers.EMPTY);
      J.MethodInvocation builder =
          call(null, "toBuilder")
              .withMarkers(nullSafety)
              .getPadding()
              .withSelect(call.getPadding().getSelect());
      J.MethodInvocation edited =
          renamed(withFirnsParameterNames(call), "also")
              .withPrefix(Space.EMPTY)
              .withMarkers(nullSafety)
              .getPadding()
              .withTypeParameters(null)
              .getPadding()
              .withSelect(JRightPadded.build(builder));
      return call(edited, "build").withMarkers(nullSafety).withPrefix(call.getPrefix());
    } else if (name.matches("put(ting)?All")) {
      return renamed(call, use("dev.firn.kotlin.plus"));
    } else if (KotlinxNames.OPERATORS.contains(name) && isImported(name)) {
      useOperator(name);
    }
    return call;
  }

  @Override
  public J visitReturn(K.Return original, Integer unused) {
    K.Return statement = (K.Return) super.visitReturn(original, unused);
    J.Identifier label = statement.getLabel();
    if (label == null) {
      return statement;
    }
    // A label names the nearest call of that name, and mutate has become a call of also.
    for (Object outer : getCursor().getPathAsStream().toList()) {
      if (outer instanceof J.MethodInvocation call
          && call.getArguments().stream()
              .anyMatch(argument -> getCursor().isScopeInPath(argument))) {
        boolean mutates = isMutate(call);
        if (call.getSimpleName().equals(label.getSimpleName())) {
          return mutates ? statement.withLabel(label.withSimpleName("also")) : statement;
        } else if ((mutates && label.getSimpleName().equals("also"))
            || (call.getSimpleName().equals("also") && label.getSimpleName().equals("mutate"))) {
          note(
              "give the lambda that this returns from a label of its own, since a nearer one is now called also");
          return statement.withLabel(label.withSimpleName("outer"));
        }
      }
    }
    return statement;
  }
}
