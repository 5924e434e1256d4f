package dev.firn.migrate;

import static dev.firn.migrate.GuavaTypes.kindOf;
import static dev.firn.migrate.GuavaTypes.mentions;
import static dev.firn.migrate.Syntax.argumentsOf;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.SourceFile;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;

/**
 * Reads a program, and groups the declarations and expressions between which a value of Guava's can
 * pass. A group moves as a whole, unless one use in it is not known to keep its meaning.
 */
final class FlowAnalysis extends JavaIsoVisitor<Integer> {
  private final Plan plan;
  private final Flows flows;
  private final CallFlows calls;
  private final TypeNames names;
  private final DeclarationFlows declarations;

  private FlowAnalysis(Plan plan, ForeignCode foreign) {
    this.plan = plan;
    flows = new Flows(plan);
    calls = new CallFlows(plan, flows);
    names = new TypeNames(plan, flows);
    declarations = new DeclarationFlows(plan, flows, calls, foreign);
  }

  static Plan of(List<SourceFile> files) {
    FlowAnalysis analysis =
        new FlowAnalysis(new Plan(new Declarations(files)), new ForeignCode(files));
    files.stream()
        .filter(J.CompilationUnit.class::isInstance)
        .forEach(file -> analysis.visit(file, 0));
    analysis.flows.settle();
    analysis.plan.settle();
    return analysis.plan;
  }

  @Override
  public Space visitSpace(@Nullable Space space, Space.Location location, Integer unused) {
    return requireNonNull(space); // Javadoc is not code.
  }

  @Override
  public J.Import visitImport(J.Import declared, Integer unused) {
    return declared;
  }

  @Override
  public J.Package visitPackage(J.Package declared, Integer unused) {
    return declared;
  }

  @Override
  public J.Identifier visitIdentifier(J.Identifier name, Integer unused) {
    JavaType.Variable variable = name.getFieldType();
    if (variable == null) {
      names.add(getCursor(), name, name.getSimpleName());
    } else if (mentions(name.getType())
        && !plan.declarations.isOwn(variable)
        && !(getCursor().getParentTreeCursor().getValue() instanceof J.FieldAccess access
            && access.getName().equals(name))) {
      plan.pin(
          Declarations.placeOf(variable),
          name,
          name.getSimpleName() + " is a library's, and has Guava's type");
    }
    return name;
  }

  @Override
  public J.FieldAccess visitFieldAccess(J.FieldAccess access, Integer unused) {
    JavaType.Variable field = access.getName().getFieldType();
    if (access.getSimpleName().equals("class") && !kindOf(access.getTarget().getType()).isEmpty()) {
      flows.addTest(access, kindOf(access.getTarget().getType()));
      plan.pin(access.getId(), access, "its class is named");
    } else if (field == null && names.add(getCursor(), access, access.getSimpleName())) {
      return access;
    } else if (field != null && mentions(access.getType())) {
      plan.join(access.getId(), Declarations.placeOf(field), access.getType());
      if (mentions(access.getTarget().getType())) {
        plan.groups.join(access.getId(), flows.placeOf(access.getTarget()));
      } else if (!plan.declarations.isOwn(field)) {
        plan.pin(
            access.getId(),
            access,
            access.getSimpleName() + " is a library's, and has Guava's type");
      }
    }
    visit(access.getTarget(), unused);
    return access;
  }

  @Override
  public J.VariableDeclarations visitVariableDeclarations(
      J.VariableDeclarations declared, Integer unused) {
    super.visitVariableDeclarations(declared, unused);
    declarations.addVariables(getCursor(), declared);
    return declared;
  }

  @Override
  public J.MethodDeclaration visitMethodDeclaration(J.MethodDeclaration declared, Integer unused) {
    super.visitMethodDeclaration(declared, unused);
    declarations.addMethod(getCursor(), declared);
    return declared;
  }

  @Override
  public J.ClassDeclaration visitClassDeclaration(J.ClassDeclaration declared, Integer unused) {
    declarations.addInherited(declared);
    return super.visitClassDeclaration(declared, unused);
  }

  @Override
  public J.Return visitReturn(J.Return statement, Integer unused) {
    super.visitReturn(statement, unused);
    Expression value = statement.getExpression();
    Object owner =
        getCursor()
            .dropParentUntil(
                tree -> tree instanceof J.Lambda || tree instanceof J.MethodDeclaration)
            .getValue();
    if (value != null && owner instanceof J.Lambda lambda) {
      addResultOf(lambda, value);
    } else if (value != null && owner instanceof J.MethodDeclaration declared) {
      JavaType.Method method = declared.getMethodType();
      flows.add(
          value,
          method == null ? null : method.getReturnType(),
          method == null ? declared.getId() : Declarations.placeOf(method, Declarations.RESULT));
    }
    return statement;
  }

  /**
   * Which of a function's types is its result is not recorded, so the value goes to all of them.
   */
  private void addResultOf(Expression function, Expression value) {
    flows.add(
        value,
        Unresolved.is(function.getType()) ? null : allOf(CallFlows.resultsOf(function)),
        function.getId());
  }

  private static JavaType allOf(List<JavaType> types) {
    return new JavaType.Intersection(types);
  }

  @Override
  public J.Lambda visitLambda(J.Lambda lambda, Integer unused) {
    super.visitLambda(lambda, unused);
    calls.addImplementation(lambda);
    for (J parameter : lambda.getParameters().getParameters()) {
      if (parameter instanceof J.VariableDeclarations declared) {
        J.VariableDeclarations.NamedVariable variable = declared.getVariables().get(0);
        flows.add(
            lambda,
            lambda.getId(),
            variable.getType(),
            variable.getType(),
            flows.placeOf(variable.getName()));
      }
    }
    if (lambda.getBody() instanceof Expression value
        && !CallFlows.resultsOf(lambda).contains(JavaType.Primitive.Void)) {
      addResultOf(lambda, value);
    }
    return lambda;
  }

  @Override
  public J.MemberReference visitMemberReference(J.MemberReference reference, Integer unused) {
    super.visitMemberReference(reference, unused);
    JavaType.Method method = reference.getMethodType();
    calls.addImplementation(reference);
    calls.add(getCursor(), method, reference.getContaining(), List.of());
    if (method != null) {
      List<JavaType> types = CallFlows.resultsOf(reference);
      if (!types.contains(JavaType.Primitive.Void)) {
        flows.add(
            reference, reference.getId(), method.getReturnType(), allOf(types), reference.getId());
      }
      if (mentions(reference.getType()) && kindOf(method.getDeclaringType()).isEmpty()) {
        method
            .getParameterTypes()
            .forEach(
                wanted ->
                    flows.add(
                        reference,
                        reference.getId(),
                        reference.getType(),
                        wanted,
                        reference.getId()));
      }
    }
    return reference;
  }

  @Override
  public J.MethodInvocation visitMethodInvocation(J.MethodInvocation call, Integer unused) {
    visit(call.getSelect(), unused);
    Stream.concat(
            Stream.ofNullable(call.getTypeParameters()).flatMap(List::stream),
            call.getArguments().stream())
        .forEach(part -> visit(part, unused));
    calls.add(getCursor(), call.getMethodType(), call.getSelect(), argumentsOf(call));
    return call;
  }

  @Override
  public J.NewClass visitNewClass(J.NewClass made, Integer unused) {
    super.visitNewClass(made, unused);
    JavaType type = Flows.typeOf(made);
    if (made.getBody() != null
        && mentions(type)
        && (made.getBody().getStatements().isEmpty() || !kindOf(type).isEmpty())) {
      plan.pin(made.getId(), made, "this subclass keeps Guava's type at run time");
    }
    if (made.getConstructorType() != null
        || !kindOf(type).isEmpty()
        || !argumentsOf(made).isEmpty()) {
      calls.add(getCursor(), made.getConstructorType(), null, argumentsOf(made));
    }
    return made;
  }

  @Override
  public J.Assignment visitAssignment(J.Assignment assignment, Integer unused) {
    super.visitAssignment(assignment, unused);
    flows.add(
        assignment.getAssignment(),
        assignment.getVariable().getType(),
        flows.placeOf(assignment.getVariable()));
    return assignment;
  }

  @Override
  public J.Ternary visitTernary(J.Ternary choice, Integer unused) {
    super.visitTernary(choice, unused);
    flows.add(choice.getTruePart(), choice.getType(), choice.getId());
    flows.add(choice.getFalsePart(), choice.getType(), choice.getId());
    return choice;
  }

  @Override
  public J.Case visitCase(J.Case branch, Integer unused) {
    super.visitCase(branch, unused);
    if (branch.getBody() instanceof Expression value
        && getCursor().getParentTreeCursor().getParentTreeCursor().getValue()
            instanceof J.SwitchExpression choice) {
      flows.add(value, choice.getType(), choice.getId());
    }
    return branch;
  }

  @Override
  public J.Yield visitYield(J.Yield statement, Integer unused) {
    super.visitYield(statement, unused);
    J.SwitchExpression choice = getCursor().firstEnclosingOrThrow(J.SwitchExpression.class);
    flows.add(statement.getValue(), choice.getType(), choice.getId());
    return statement;
  }

  @Override
  public J.NewArray visitNewArray(J.NewArray array, Integer unused) {
    super.visitNewArray(array, unused);
    if (array.getInitializer() != null && array.getType() instanceof JavaType.Array type) {
      array
          .getInitializer()
          .forEach(element -> flows.add(element, type.getElemType(), array.getId()));
    }
    return array;
  }

  @Override
  public J.ForEachLoop.Control visitForEachControl(J.ForEachLoop.Control control, Integer unused) {
    super.visitForEachControl(control, unused);
    if (control.getVariable() instanceof J.VariableDeclarations declared) {
      J.VariableDeclarations.NamedVariable variable = declared.getVariables().get(0);
      Expression source = control.getIterable();
      List<JavaType> elements = GuavaTypes.typeArguments(source.getType());
      JavaType given =
          elements.stream().anyMatch(GuavaTypes::mentions)
              ? allOf(elements)
              : GuavaTypes.parentsMention(source.getType())
                  ? source.getType()
                  : JavaType.Primitive.None;
      flows.add(
          source,
          flows.placeOf(source),
          given,
          variable.getType(),
          flows.placeOf(variable.getName()));
    }
    return control;
  }

  @Override
  public J.Binary visitBinary(J.Binary binary, Integer unused) {
    super.visitBinary(binary, unused);
    if (binary.getOperator() != J.Binary.Type.Addition
        && mentions(binary.getLeft().getType())
        && mentions(binary.getRight().getType())) {
      flows.add(
          binary,
          flows.placeOf(binary.getLeft()),
          binary.getLeft().getType(),
          binary.getRight().getType(),
          flows.placeOf(binary.getRight()));
    }
    return binary;
  }

  @Override
  public J.TypeCast visitTypeCast(J.TypeCast cast, Integer unused) {
    super.visitTypeCast(cast, unused);
    addTest(cast, cast.getExpression(), cast.getType());
    return cast;
  }

  @Override
  public J.InstanceOf visitInstanceOf(J.InstanceOf test, Integer unused) {
    super.visitInstanceOf(test, unused);
    JavaType type = test.getClazz() instanceof Expression name ? name.getType() : null;
    addTest(test, test.getExpression(), type);
    if (test.getPattern() instanceof J.Identifier variable) {
      plan.groups.join(test.getId(), flows.placeOf(variable));
    }
    return test;
  }

  private void addTest(J test, Expression value, @Nullable JavaType type) {
    JavaType given = Flows.typeOf(value);
    flows.add(test, flows.placeOf(value), given, type, test.getId());
    if (GuavaTypes.nameOf(type).equals("com.google.common.collect.BiMap")) {
      flows.addDoubt(
          test, "ImmutableBiMap", "this could meet a bimap of Firn's, which is no BiMap");
    }
    flows.checkIterator(value, type);
    Set<String> known = GuavaTypes.kindsIn(given);
    for (String kind : GuavaTypes.kindsIn(type)) {
      if (known.contains(GuavaTypes.lostParentOf(kind))) {
        plan.pin(test.getId(), test, "Firn's " + kind + " is no " + GuavaTypes.lostParentOf(kind));
      } else if (!known.contains(kind) && given != JavaType.Primitive.Null) {
        flows.addTest(test, kind);
      }
    }
  }
}
