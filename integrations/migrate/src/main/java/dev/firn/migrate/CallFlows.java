package dev.firn.migrate;

import static dev.firn.migrate.GuavaTypes.kindOf;
import static dev.firn.migrate.GuavaTypes.mentions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/** Follows values through calls, method references and lambdas. */
final class CallFlows {
  private final Plan plan;
  private final Flows flows;

  CallFlows(Plan plan, Flows flows) {
    this.plan = plan;
    this.flows = flows;
  }

  /** Takes a call, a {@code new} or a method reference, which is the value of {@code at}. */
  void add(
      Cursor at,
      JavaType.@Nullable Method method,
      @Nullable Expression receiver,
      List<Expression> arguments) {
    J call = at.getValue();
    if (method == null || Unresolved.is(method)) {
      Stream.concat(Stream.ofNullable(receiver), arguments.stream())
          .forEach(
              value ->
                  plan.pinQuietly(flows.placeOf(value), call, "this call could not be resolved"));
      plan.pinQuietly(call.getId(), call, "this call could not be resolved");
      plan.unresolved.addUse(nameOf(call));
      return;
    }
    boolean isStatic = method.hasFlags(Flag.Static) || method.isConstructor();
    JavaType owner =
        isStatic || receiver == null ? method.getDeclaringType() : Flows.typeOf(receiver);
    if (!kindOf(owner).isEmpty()) {
      addOfGuava(at, new Call(kindOf(owner), method, arguments, call), isStatic ? null : receiver);
    } else {
      addOfOther(at, method, isStatic ? null : receiver, arguments);
    }
  }

  private static String nameOf(J call) {
    if (call instanceof J.MemberReference reference) {
      return reference.getReference().getSimpleName().equals("new")
          ? lastNameOf(reference.getContaining())
          : reference.getReference().getSimpleName();
    }
    return call instanceof J.NewClass made
        ? lastNameOf(made.getClazz())
        : ((J.MethodInvocation) call).getSimpleName();
  }

  private static String lastNameOf(@Nullable J type) {
    return type instanceof J.ParameterizedType generic
        ? lastNameOf(generic.getClazz())
        : type == null ? "" : ImportList.lastPartOf(ImportList.dotted(type));
  }

  private void addOfGuava(Cursor at, Call call, @Nullable Expression receiver) {
    Object place = call.tree().getId();
    if (receiver != null) {
      plan.groups.join(flows.placeOf(receiver), place);
      if (call.kind().endsWith("Map.Builder")) {
        plan.builders.groups.join(flows.placeOf(receiver), place);
        if (call.name().matches("put.*|build.*")) {
          plan.builders.add(at, place, call.name());
        }
      }
    }
    Rule rule = GuavaCalls.ruleFor(call);
    if (rule == null
        || (call.tree() instanceof J.MemberReference && !(rule instanceof Rule.Rename))) {
      plan.pin(place, call.tree(), "Firn has no match for this " + call.kind() + "." + call.name());
    } else {
      plan.calls.put(call.tree().getId(), new Plan.Edit(place, rule));
      GuavaCalls.doubtAbout(call).ifPresent(doubt -> plan.noteIfMoved(place, call.tree(), doubt));
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      Expression argument = call.arguments().get(i);
      JavaType wanted = parameterFor(call.method(), call.arguments(), i);
      if (call.name().equals("equals") && call.kind().matches(".*(Multimap|Array)")) {
        addComparison(call, argument);
      } else if (call.name().matches("contains.*|get|.*[iI]ndexOf")
          && mentions(argument.getType())) {
        plan.groups.join(flows.placeOf(argument), place);
      } else if (!call.name().equals("copyOf") || GuavaTypes.argumentsMention(wanted)) {
        // What copyOf takes is only read, and may be of either library.
        flows.add(argument, wanted, place);
      }
    }
  }

  /** A multimap or an array equals only one of its own library. */
  private void addComparison(Call call, Expression other) {
    if (mentions(other.getType())) {
      plan.groups.join(flows.placeOf(other), call.tree().getId());
    } else {
      plan.pin(
          call.tree().getId(), call.tree(), "Firn's " + call.kind() + " does not equal Guava's");
    }
  }

  private void addOfOther(
      Cursor at,
      JavaType.Method method,
      @Nullable Expression receiver,
      List<Expression> arguments) {
    J call = at.getValue();
    Object place = call.getId();
    if (method.getName().equals("comparator")
        && method.getDeclaringType().getPackageName().equals("java.util")) {
      flows.addDoubt(
          call,
          "ImmutableSorted(Set|Map)",
          "this could meet a sorted value of Firn's, whose comparator() is null in natural order");
    }
    JavaType holder = receiver == null ? null : Flows.typeOf(receiver);
    if (receiver != null && mentions(holder)) {
      plan.join(flows.placeOf(receiver), place, holder);
    }
    if (GuavaTypes.parentsMention(holder)
        || (receiver == null
            && !method.hasFlags(Flag.Static)
            && !method.isConstructor()
            && inheritsGuava(method))) {
      plan.pin(place);
    }
    if (!method.isConstructor() && Declarations.namesGuava(method, Declarations.RESULT)) {
      addResult(call, method);
    }
    if (call instanceof J.MemberReference) {
      for (int i = 0; i < method.getParameterTypes().size(); i++) {
        if (Declarations.namesGuava(method, i)) {
          plan.join(place, placeOrPin(call, method, i), Declarations.typeOf(method, i));
        }
      }
    }
    for (int i = 0; i < arguments.size(); i++) {
      int index = Math.min(i, method.getParameterTypes().size() - 1);
      JavaType wanted = parameterFor(method, arguments, i);
      checkArgument(at, method, index, arguments.get(i));
      if (Declarations.namesGuava(method, index)) {
        Object parameter = placeOrPin(call, method, index);
        flows.add(arguments.get(i), wanted, parameter);
        if (GuavaTypes.kindsIn(wanted).size() > 1
            || GuavaTypes.typeArguments(wanted).stream()
                .anyMatch(each -> !kindOf(each).isEmpty())) {
          plan.groups.join(parameter, place); // A type variable may stand for one of them.
        }
      } else if (!isOnlyPrinted(method)) {
        flows.add(arguments.get(i), wanted, place);
      }
    }
  }

  /** Whether a call with no receiver gets a type of Guava from what its class extends. */
  private static boolean inheritsGuava(JavaType.Method method) {
    for (int i = Declarations.RESULT; i < method.getParameterTypes().size(); i++) {
      if (mentions(Declarations.typeOf(method, i))
          && !Declarations.namesGuava(method, i)
          && !method.getDeclaringType().getTypeParameters().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOnlyPrinted(JavaType.Method method) {
    return (GuavaTypes.nameOf(method.getDeclaringType()) + "." + method.getName())
        .matches(
            "java\\.(io\\.Print\\w+\\.print.*|lang\\.String\\.(valueOf|format.*)|lang\\.StringBuilder\\.append)");
  }

  private void addResult(J call, JavaType.Method method) {
    String declared = plan.declarations.find(method, Declarations.RESULT);
    if (declared != null) {
      plan.join(call.getId(), declared, method.getReturnType());
      return;
    }
    Rule conversion = GuavaCalls.conversionOf(method);
    if (conversion != null && call instanceof J.MethodInvocation source) {
      flows.markConvertible(source, conversion);
      plan.pinQuietly(call.getId(), call, method.getName() + " gives Guava's type");
    } else {
      plan.pin(call.getId(), call, method.getName() + " gives Guava's type");
    }
  }

  private void checkArgument(Cursor at, JavaType.Method method, int index, Expression argument) {
    if (kindOf(argument.getType()).endsWith("Map.Builder")) {
      plan.builders.add(at, flows.placeOf(argument), "pass");
    }
    if (argument instanceof J.MethodInvocation part
        && part.getSelect() != null
        && kindOf(part.getSelect().getType()).endsWith("Multimap")
        && kindOf(part.getType()).equals("ImmutableCollection")
        && Declarations.namesakes(method, method.getDeclaringType()).stream()
            .anyMatch(
                each -> GuavaTypes.nameOf(Declarations.typeOf(each, index)).matches(".*List"))) {
      plan.pin(
          part.getId(),
          part,
          "Firn gives a list here, for which " + method.getName() + " has an overload");
    }
  }

  /** Returns the place of a parameter or result, which is pinned if a library declares it. */
  Object placeOrPin(J cause, JavaType.Method method, int index) {
    String declared = plan.declarations.find(method, index);
    if (declared != null) {
      return declared;
    }
    Object foreign = cause.getId() + "/" + index;
    plan.pin(
        foreign,
        cause,
        (method.isConstructor() ? method.getDeclaringType().getClassName() : method.getName())
            + " has Guava's type, and is in a library or in a file that is not moved");
    return foreign;
  }

  private static JavaType parameterFor(
      JavaType.Method method, List<Expression> arguments, int index) {
    List<JavaType> parameters = method.getParameterTypes();
    JavaType type =
        parameters.isEmpty()
            ? JavaType.Unknown.getInstance()
            : parameters.get(Math.min(index, parameters.size() - 1));
    return index >= parameters.size() - 1
            && type instanceof JavaType.Array array
            && Call.spreads(method, arguments)
        ? array.getElemType()
        : type;
  }

  /** Ties a lambda or a method reference to the method that it implements. */
  void addImplementation(Expression function) {
    for (JavaType.Method method : implementedBy(function)) {
      for (int i = Declarations.RESULT; i < method.getParameterTypes().size(); i++) {
        JavaType type = Declarations.typeOf(method, i);
        if (mentions(type)) {
          plan.join(function.getId(), placeOrPin(function, method, i), type);
        }
      }
    }
    if (GuavaTypes.parentsMention(function.getType())) {
      plan.pin(function.getId());
    }
  }

  /** Returns the types that may be the result of a lambda or a method reference. */
  static List<JavaType> resultsOf(Expression function) {
    List<JavaType> results = new ArrayList<>(GuavaTypes.typeArguments(function.getType()));
    implementedBy(function).forEach(method -> results.add(method.getReturnType()));
    return results;
  }

  private static List<JavaType.Method> implementedBy(Expression function) {
    return Stream.ofNullable(TypeUtils.asFullyQualified(function.getType()))
        .flatMap(type -> Stream.concat(Stream.of(type), GuavaTypes.ancestorsOf(type).stream()))
        .flatMap(type -> type.getMethods().stream())
        .filter(method -> method.hasFlags(Flag.Abstract) && !method.hasFlags(Flag.Default))
        .toList();
  }
}
