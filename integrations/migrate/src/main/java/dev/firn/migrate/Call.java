package dev.firn.migrate;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/**
 * A use of a method of one of Guava's types that move.
 *
 * @param kind the receiver's declared kind, or that of a static method's class
 * @param arguments none for a method reference
 */
record Call(String kind, JavaType.Method method, List<Expression> arguments, J tree) {
  String name() {
    return method.isConstructor() ? "new" : method.getName();
  }

  /**
   * Returns such as {@code static ImmutableList.copyOf(Iterable)}. An array is {@code []}, or
   * {@code ...} if the call fills it.
   */
  String signature() {
    String parameters =
        method.getParameterTypes().stream()
            .map(
                type ->
                    type instanceof JavaType.Array
                        ? (spreads(method, arguments) && type == last() ? "..." : "[]")
                        : GuavaTypes.nameOf(type).replaceAll(".*[.$]", ""))
            .map(name -> name.isEmpty() ? "?" : name)
            .collect(Collectors.joining(","));
    return (method.hasFlags(Flag.Static) ? "static " : "")
        + kind
        + "."
        + name()
        + "("
        + parameters
        + ")";
  }

  private JavaType last() {
    return method.getParameterTypes().get(method.getParameterTypes().size() - 1);
  }

  boolean isVarargs() {
    return method.hasFlags(Flag.Varargs);
  }

  /** Whether the last arguments are elements, which the compiler gathers into an array. */
  static boolean spreads(JavaType.Method method, List<Expression> arguments) {
    int count = method.getParameterTypes().size();
    if (!method.hasFlags(Flag.Varargs) || arguments.size() != count) {
      return method.hasFlags(Flag.Varargs);
    }
    return depth(arguments.get(count - 1).getType())
        < depth(method.getParameterTypes().get(count - 1));
  }

  private static int depth(@Nullable JavaType type) {
    return type instanceof JavaType.Array array ? 1 + depth(array.getElemType()) : 0;
  }

  /** Whether the one argument is an array, or could be inferred as one. */
  boolean mayPassArray() {
    return last() instanceof JavaType.Array
        || arguments.stream().anyMatch(Call::mayBeArray)
        || (tree instanceof J.MemberReference reference
            && GuavaTypes.typeArguments(reference.getType()).stream()
                .anyMatch(JavaType.Array.class::isInstance));
  }

  /** The parser gives some expressions the type that is wanted of them, and not their own. */
  private static boolean mayBeArray(J value) {
    if (value instanceof J.Parentheses<?> parentheses) {
      return mayBeArray(parentheses.getTree());
    } else if (value instanceof J.Ternary choice) {
      return mayBeArray(choice.getTruePart()) || mayBeArray(choice.getFalsePart());
    } else if (value instanceof J.MethodInvocation call
        && call.getMethodType() != null
        && (givesAnyType(call.getMethodType())
            || (call.getSimpleName().equals("clone")
                && call.getSelect() != null
                && mayBeArray(call.getSelect())))) {
      return true;
    }
    return value instanceof J.SwitchExpression
        || (value instanceof Expression typed && typed.getType() instanceof JavaType.Array);
  }

  /** Whether a method is declared like {@code <T> T get()}. */
  private static boolean givesAnyType(JavaType.Method method) {
    return Declarations.namesakes(method, method.getDeclaringType()).stream()
        .anyMatch(
            declared ->
                declared.getReturnType() instanceof JavaType.GenericTypeVariable result
                    && declared.getDeclaredFormalTypeNames().contains(result.getName())
                    && !declared.getParameterTypes().toString().contains(result.toString()));
  }
}
