package dev.firn.migrate;

import static dev.firn.migrate.GuavaTypes.kindOf;
import static dev.firn.migrate.GuavaTypes.mentions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Ties variables and signatures to what they are given, override or generate. */
final class DeclarationFlows {
  /** These frameworks go by the declared type at run time, or generate code for Guava's. */
  private static final Pattern BY_REFLECTION =
      Pattern.compile("Inject|Provides|Autowired|Bean|Singular|Json\\w+|SerializedName");

  private final Plan plan;
  private final Flows flows;
  private final CallFlows calls;
  private final ForeignCode foreign;

  DeclarationFlows(Plan plan, Flows flows, CallFlows calls, ForeignCode foreign) {
    this.plan = plan;
    this.flows = flows;
    this.calls = calls;
    this.foreign = foreign;
  }

  void addVariables(Cursor at, J.VariableDeclarations declared) {
    for (J.VariableDeclarations.NamedVariable variable : declared.getVariables()) {
      JavaType type = variable.getType();
      Object place = flows.placeOf(variable.getName());
      if (variable.getInitializer() != null) {
        flows.add(variable.getInitializer(), type, place);
      }
      if (mentions(type)) {
        plan.groups.join(place, flows.placeOf(declared.getVariables().get(0).getName()));
        checkDeclaration(
            at, place, type, variable.getSimpleName(), declared.getLeadingAnnotations());
        JavaType.Variable field = variable.getVariableType();
        if (field != null
            && field.getOwner() instanceof JavaType.FullyQualified owner
            && generates(at)) {
          plan.groups.join(place, Declarations.generatedFrom(owner));
        }
        if (at.getParentTreeCursor().getValue() instanceof J.Case) {
          plan.pin(place, declared, "it is a pattern of a switch");
        }
      }
    }
  }

  private void checkDeclaration(
      Cursor at,
      Object place,
      @Nullable JavaType type,
      String name,
      List<J.Annotation> annotations) {
    J declaration = at.getValue();
    plan.unresolved.addDeclaration(name, place, declaration);
    if (GuavaTypes.nameOf(type).matches(".*(Set|Map)")
        && GuavaTypes.typeArguments(type).stream()
            .limit(1)
            .anyMatch(key -> kindOf(key).endsWith(".Builder"))) {
      plan.pin(place, declaration, "Firn's builders are equal if their contents are");
    }
    if (GuavaTypes.hasBoundByGuava(type)) {
      plan.pin(place, declaration, "Guava's type bounds a type variable");
    }
    if (foreign.mayUse(at, name)) {
      plan.pin(
          place, declaration, "a file that is not Java, or that could not be parsed, may use it");
    }
    annotations.stream()
        .map(J.Annotation::getSimpleName)
        .filter(BY_REFLECTION.asMatchPredicate())
        .findFirst()
        .ifPresent(
            annotation ->
                plan.pin(
                    place,
                    declaration,
                    "the framework behind @" + annotation + " goes by the type"));
  }

  void addMethod(Cursor at, J.MethodDeclaration declared) {
    JavaType.Method method = declared.getMethodType();
    for (int i = Declarations.RESULT;
        method != null && i < method.getParameterTypes().size();
        i++) {
      if (!method.isConstructor() || i != Declarations.RESULT) {
        addSignature(at, declared, method, i);
      }
    }
  }

  private void addSignature(
      Cursor at, J.MethodDeclaration declared, JavaType.Method method, int index) {
    JavaType type = Declarations.typeOf(method, index);
    if (!mentions(type)) {
      return;
    }
    Object place = Declarations.placeOf(method, index);
    checkDeclaration(at, place, type, declared.getSimpleName(), declared.getLeadingAnnotations());
    if (index >= 0
        && index < declared.getParameters().size()
        && declared.getParameters().get(index) instanceof J.VariableDeclarations parameter) {
      flows.add(
          parameter, place, type, type, flows.placeOf(parameter.getVariables().get(0).getName()));
    }
    if (generates(at)
        && (declared.getBody() == null
            || declared.isConstructor()
            || method.getParameterTypes().isEmpty())) {
      at.getPathAsStream()
          .filter(J.ClassDeclaration.class::isInstance)
          .forEach(
              outer ->
                  plan.groups.join(
                      place, Declarations.generatedFrom(((J.ClassDeclaration) outer).getType())));
    }
    if (method.isConstructor() || method.hasFlags(Flag.Static)) {
      return;
    }
    for (JavaType.FullyQualified ancestor : GuavaTypes.ancestorsOf(method.getDeclaringType())) {
      for (JavaType.Method overridden : Declarations.namesakes(method, ancestor)) {
        JavaType inherited = Declarations.typeOf(overridden, index);
        if (mentions(inherited)) {
          flows.add(
              declared, place, type, inherited, calls.placeOrPin(declared, overridden, index));
        } else if (GuavaTypes.argumentsMention(ancestor)) {
          J owner =
              at.dropParentUntil(
                      tree -> tree instanceof J.NewClass || tree instanceof J.ClassDeclaration)
                  .getValue();
          plan.groups.join(place, owner.getId());
          if (owner instanceof J.ClassDeclaration) {
            plan.pin(place);
          }
        } else if (index == Declarations.RESULT) {
          flows.add(declared, place, type, inherited, place);
        }
      }
    }
  }

  /** A method that a class inherits from one parent may implement that of another. */
  void addInherited(J.ClassDeclaration declared) {
    JavaType.FullyQualified type = declared.getType();
    if (type == null || type.getInterfaces().isEmpty()) {
      return;
    }
    Map<String, JavaType.Method> first = new HashMap<>();
    for (JavaType.FullyQualified ancestor : GuavaTypes.ancestorsOf(type)) {
      for (JavaType.Method method : ancestor.getMethods()) {
        for (int i = Declarations.RESULT; i < method.getParameterTypes().size(); i++) {
          if (!method.isConstructor()
              && !method.hasFlags(Flag.Static)
              && mentions(Declarations.typeOf(method, i))) {
            JavaType.Method other =
                first.putIfAbsent(
                    method.getName() + method.getParameterTypes().size() + "/" + i, method);
            if (other != null
                && (plan.declarations.find(method, i) != null
                    || plan.declarations.find(other, i) != null)) {
              plan.join(
                  calls.placeOrPin(declared, method, i),
                  calls.placeOrPin(declared, other, i),
                  Declarations.typeOf(method, i));
            }
          }
        }
      }
    }
  }

  private boolean generates(Cursor at) {
    return at.getPathAsStream()
        .anyMatch(
            tree ->
                tree instanceof J.ClassDeclaration type
                    && plan.declarations.generates(type.getType()));
  }
}
