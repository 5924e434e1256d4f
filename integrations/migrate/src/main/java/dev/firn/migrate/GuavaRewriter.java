package dev.firn.migrate;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;

/** Makes the changes of a {@link Plan} in one file. */
final class GuavaRewriter extends JavaVisitor<Integer> {
  private final Plan plan;
  private final Imports imports;

  /**
   * The imported names of Guava's that some code no longer uses, and those that some code still
   * does.
   */
  private final Set<String> movedNames = new HashSet<>();

  private final Set<String> keptNames = new HashSet<>();

  /**
   * The ids of the simple names that stay Guava's. They need its package if Firn's class takes the
   * import.
   */
  private final Set<UUID> staying = new HashSet<>();

  private GuavaRewriter(Plan plan, Imports imports) {
    this.plan = plan;
    this.imports = imports;
  }

  static J.CompilationUnit rewrite(J.CompilationUnit file, Plan plan) {
    GuavaRewriter rewriter = new GuavaRewriter(plan, new Imports(file, plan));
    J rewritten = rewriter.visitNonNull(file, 0);
    if (rewritten == file) {
      return file;
    }
    J qualified =
        new JavaVisitor<Integer>() {
          @Override
          public J visitIdentifier(J.Identifier name, Integer unused) {
            return rewriter.staying.contains(name.getId())
                    && rewriter.imports.isFirns(name.getSimpleName())
                ? Syntax.path(GuavaTypes.inGuava(name.getSimpleName())).withPrefix(name.getPrefix())
                : name;
          }
        }.visitNonNull(rewritten, 0);
    return rewriter.imports.addedTo(
        (J.CompilationUnit) qualified, rewriter.movedNames, rewriter.keptNames);
  }

  @Override
  public Space visitSpace(@Nullable Space space, Space.Location location, Integer unused) {
    return requireNonNull(space);
  }

  @Override
  public J visitImport(J.Import declared, Integer unused) {
    return declared;
  }

  @Override
  public J preVisit(J tree, Integer unused) {
    Notes.add(getCursor(), plan.notesOn(tree));
    return tree;
  }

  @Override
  public J postVisit(J tree, Integer unused) {
    return Notes.writtenOn(tree, getCursor());
  }

  @Override
  public J visitIdentifier(J.Identifier name, Integer unused) {
    return plan.typeNames.containsKey(name.getId()) ? typeName(name) : name;
  }

  @Override
  public J visitFieldAccess(J.FieldAccess access, Integer unused) {
    return plan.typeNames.containsKey(access.getId())
        ? typeName(access)
        : super.visitFieldAccess(access, unused);
  }

  private J typeName(Expression name) {
    Expression first = name;
    while (first instanceof J.FieldAccess access) {
      first = access.getTarget();
    }
    String firstName = ImportList.dotted(first);
    if (!plan.moves(requireNonNull(plan.typeNames.get(name.getId())))) {
      keptNames.add(firstName);
      staying.add(first.getId());
      return name;
    }
    movedNames.add(firstName);
    String kind = GuavaTypes.inFirn(GuavaTypes.kindOf(name.getType()));
    // A static method is called on the class that its rule names.
    boolean owned =
        getCursor().getParentTreeCursor().getValue() instanceof J.MethodInvocation call
            && name.equals(call.getSelect());
    return owned
        ? name
        : withAnnotationsOf(name, imports.nameFor("dev.firn." + kind)).withPrefix(name.getPrefix());
  }

  /** An annotation such as {@code Nullable} may stand on the last part of a name. */
  private static Expression withAnnotationsOf(Expression old, Expression name) {
    J.Identifier last = old instanceof J.FieldAccess access ? access.getName() : (J.Identifier) old;
    if (last.getAnnotations().isEmpty()) {
      return name;
    }
    return name instanceof J.FieldAccess access
        ? access.withName(last.withSimpleName(access.getSimpleName()))
        : last.withSimpleName(ImportList.dotted(name));
  }

  private Plan.@Nullable Edit editOf(J tree, Map<UUID, Plan.Edit> edits) {
    Plan.Edit edit = edits.get(tree.getId());
    return edit != null && plan.moves(edit.place()) ? edit : null;
  }

  private Expression apply(Plan.Edit edit, J.MethodInvocation call) {
    return Notes.keepingCommentsOf(
        call,
        edit.rule()
            .apply(call.withPrefix(Space.EMPTY), new Rule.Site(imports, plan, edit.place()))
            .withPrefix(call.getPrefix()));
  }

  private Expression factoryOf(JavaType.Method method) {
    String kind = GuavaTypes.kindOf(method.getDeclaringType()).replace(".Builder", "");
    return imports.nameFor(
        "dev.firn." + (kind.equals("ImmutableMultimap") ? "ImmutableListMultimap" : kind));
  }

  @Override
  public J visitMethodInvocation(J.MethodInvocation original, Integer unused) {
    J.MethodInvocation call = (J.MethodInvocation) super.visitMethodInvocation(original, unused);
    Plan.Edit edit = editOf(original, plan.calls);
    if (original.getSelect() == null) {
      (edit == null ? keptNames : movedNames).add(original.getSimpleName());
      if (edit == null && original.getMethodType() != null) {
        keptNames.add(GuavaTypes.kindOf(original.getMethodType().getDeclaringType()) + ".*");
      }
    }
    JavaType.Method method = original.getMethodType();
    if (edit != null && method != null) {
      return apply(edit, method.hasFlags(Flag.Static) ? Syntax.on(factoryOf(method), call) : call);
    }
    Plan.Edit conversion = editOf(original, plan.conversions);
    return conversion == null ? call : apply(conversion, call);
  }

  @Override
  public J visitNewClass(J.NewClass original, Integer unused) {
    J.NewClass made = (J.NewClass) super.visitNewClass(original, unused);
    JavaType.Method constructor = original.getConstructorType();
    if (editOf(original, plan.calls) == null || constructor == null) {
      return made;
    }
    J.MethodInvocation call =
        Syntax.call(factoryOf(constructor), "builder").withArguments(made.getArguments());
    if (made.getClazz() instanceof J.ParameterizedType type
        && type.getTypeParameters() != null
        && !(type.getTypeParameters().get(0) instanceof J.Empty)) {
      call = Syntax.withTypeArguments(call, type.getTypeParameters());
    }
    return Notes.keepingCommentsOf(made, call.withPrefix(made.getPrefix()));
  }

  @Override
  public J visitMemberReference(J.MemberReference original, Integer unused) {
    J.MemberReference reference = (J.MemberReference) super.visitMemberReference(original, unused);
    Plan.Edit edit = editOf(original, plan.calls);
    JavaType.Method method = original.getMethodType();
    if (edit == null || method == null || !(edit.rule() instanceof Rule.Rename rename)) {
      return reference;
    }
    if (method.isConstructor() || method.hasFlags(Flag.Static)) {
      reference = reference.withContaining(factoryOf(method));
    }
    return reference.withReference(
        reference
            .getReference()
            .withSimpleName(rename.name().apply(new Rule.Site(imports, plan, edit.place()))));
  }
}
