package dev.firn.migrate;

import static java.util.Objects.requireNonNull;
import static org.openrewrite.Tree.randomId;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JContainer;
import org.openrewrite.java.tree.JLeftPadded;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;
import org.openrewrite.java.tree.TypeTree;
import org.openrewrite.marker.Markers;

/**
 * Makes small trees by hand. A template would format them anew, and with them the user's own
 * arguments.
 */
final class Syntax {
  private Syntax() {}

  static J.Identifier name(String name) {
    return new J.Identifier(randomId(), Space.EMPTY, Markers.EMPTY, List.of(), name, null, null);
  }

  /** Takes a name that may have dots in it. */
  static Expression path(String dotted) {
    int dot = dotted.lastIndexOf('.');
    return dot < 0
        ? name(dotted)
        : new J.FieldAccess(
            randomId(),
            Space.EMPTY,
            Markers.EMPTY,
            path(dotted.substring(0, dot)),
            JLeftPadded.build(name(dotted.substring(dot + 1))),
            null);
  }

  static J.MethodInvocation call(
      @Nullable Expression receiver, String method, Expression... arguments) {
    J.MethodInvocation call =
        new J.MethodInvocation(
            randomId(),
            Space.EMPTY,
            Markers.EMPTY,
            null,
            null,
            name(method),
            JContainer.empty(),
            null);
    return withArguments(receiver == null ? call : on(receiver, call), arguments);
  }

  /** Returns {@code call} with another receiver, in parentheses if it needs them. */
  static J.MethodInvocation on(Expression receiver, J.MethodInvocation call) {
    Expression bare = receiver.withPrefix(Space.EMPTY);
    boolean loose =
        bare instanceof J.Ternary
            || bare instanceof J.TypeCast
            || bare instanceof J.Assignment
            || bare instanceof J.SwitchExpression;
    return call.withSelect(
        loose
            ? new J.Parentheses<>(randomId(), Space.EMPTY, Markers.EMPTY, JRightPadded.build(bare))
            : bare);
  }

  static Expression reference(Expression type, String method) {
    return new J.MemberReference(
        randomId(),
        Space.EMPTY,
        Markers.EMPTY,
        JRightPadded.build(type),
        null,
        JLeftPadded.build(name(method)),
        null,
        null,
        null);
  }

  static J.MethodInvocation renamed(J.MethodInvocation call, String name) {
    return call.withName(call.getName().withSimpleName(name));
  }

  static List<Expression> argumentsOf(MethodCall call) {
    return call.getArguments().stream().filter(argument -> !(argument instanceof J.Empty)).toList();
  }

  /**
   * The first argument goes where the old first one was, and an argument that has a comment or a
   * line of its own keeps it.
   */
  static J.MethodInvocation withArguments(J.MethodInvocation call, Expression... arguments) {
    List<Expression> spaced = new ArrayList<>();
    for (Expression argument : arguments) {
      Space plain =
          !spaced.isEmpty()
              ? Space.SINGLE_SPACE
              : call.getArguments().isEmpty()
                  ? Space.EMPTY
                  : Space.format(call.getArguments().get(0).getPrefix().getWhitespace());
      spaced.add(argument.withPrefix(plain.withComments(argument.getPrefix().getComments())));
    }
    return call.withArguments(
        spaced.isEmpty() ? List.of(new J.Empty(randomId(), Space.EMPTY, Markers.EMPTY)) : spaced);
  }

  static J.MethodInvocation withExtraArgument(J.MethodInvocation call, Expression argument) {
    Space last = call.getArguments().get(call.getArguments().size() - 1).getPrefix();
    return call.withArguments(
        ListUtils.concat(
            call.getArguments(),
            argument.<Expression>withPrefix(
                Space.format(last.getWhitespace().isEmpty() ? " " : last.getWhitespace()))));
  }

  /** Moves the arguments from {@code first} on into {@code gatherer}, which takes their place. */
  static J.MethodInvocation withGathered(
      J.MethodInvocation call, int first, J.MethodInvocation gatherer) {
    List<Expression> all = argumentsOf(call);
    List<Expression> moved =
        withFirst(
            all.subList(first, all.size()),
            each ->
                each.getPrefix().getWhitespace().equals(" ")
                    ? each.withPrefix(each.getPrefix().withWhitespace(""))
                    : each);
    Expression gathered = moved.isEmpty() ? gatherer : gatherer.withArguments(moved);
    return call.withArguments(
        ListUtils.concat(
            all.subList(0, first),
            gathered.<Expression>withPrefix(first == 0 ? Space.EMPTY : Space.SINGLE_SPACE)));
  }

  /** Makes one argument of each two. */
  static J.MethodInvocation withPairs(
      J.MethodInvocation call, BiFunction<Expression, Expression, Expression> pair) {
    List<Expression> pairs = new ArrayList<>();
    for (int i = 0; i < call.getArguments().size(); i += 2) {
      Expression key = call.getArguments().get(i);
      pairs.add(
          pair.apply(key.withPrefix(Space.EMPTY), call.getArguments().get(i + 1))
              .withPrefix(key.getPrefix()));
    }
    return call.withArguments(pairs);
  }

  static J.MethodInvocation withTypeArguments(J.MethodInvocation call, List<Expression> types) {
    return call.getPadding().withTypeParameters(container(types));
  }

  private static JContainer<Expression> container(List<Expression> elements) {
    return JContainer.build(
        ListUtils.map(
                elements,
                (index, each) -> each.withPrefix(index == 0 ? Space.EMPTY : Space.SINGLE_SPACE))
            .stream()
            .map(JRightPadded::<Expression>build)
            .toList());
  }

  /**
   * Whether {@link #spell} can write a type: it has no wildcard, and no type that only the compiler
   * can name.
   */
  static boolean canSpell(JavaType type) {
    return type instanceof JavaType.GenericTypeVariable variable
        ? variable.getName().matches("\\w+")
        : GuavaTypes.nameOf(type).matches("[\\w.]+(\\$[A-Za-z]\\w*)*")
            && GuavaTypes.typeArguments(type).stream().allMatch(Syntax::canSpell);
  }

  static Expression spell(JavaType type, Imports imports) {
    if (type instanceof JavaType.GenericTypeVariable variable) {
      return name(variable.getName());
    }
    Expression raw = imports.nameFor(GuavaTypes.nameOf(type).replace('$', '.'));
    List<Expression> arguments =
        GuavaTypes.typeArguments(type).stream().map(argument -> spell(argument, imports)).toList();
    return arguments.isEmpty()
        ? raw
        : new J.ParameterizedType(
            randomId(), Space.EMPTY, Markers.EMPTY, (TypeTree) raw, container(arguments), null);
  }

  /** Returns a lambda that throws. */
  static Expression throwing(List<String> parameters, String exception, String message) {
    Expression text =
        new J.Literal(
            randomId(),
            Space.EMPTY,
            Markers.EMPTY,
            message,
            '"' + message + '"',
            null,
            JavaType.Primitive.String);
    Expression made =
        new J.NewClass(
            randomId(),
            Space.SINGLE_SPACE,
            Markers.EMPTY,
            null,
            Space.EMPTY,
            name(exception).withPrefix(Space.SINGLE_SPACE),
            container(List.of(text)),
            null,
            null);
    Statement thrown = new J.Throw(randomId(), Space.SINGLE_SPACE, Markers.EMPTY, made);
    J.Block body =
        new J.Block(
            randomId(),
            Space.SINGLE_SPACE,
            Markers.EMPTY,
            JRightPadded.build(false),
            List.of(JRightPadded.build(thrown)),
            Space.SINGLE_SPACE);
    List<JRightPadded<J>> names =
        container(parameters.stream().<Expression>map(Syntax::name).toList()).getElements().stream()
            .map(JRightPadded::<J>build)
            .toList();
    return new J.Lambda(
        randomId(),
        Space.EMPTY,
        Markers.EMPTY,
        new J.Lambda.Parameters(randomId(), Space.EMPTY, Markers.EMPTY, true, names),
        Space.SINGLE_SPACE,
        body,
        null);
  }

  static <T> List<T> withFirst(List<T> all, UnaryOperator<T> change) {
    return requireNonNull(ListUtils.mapFirst(all, change::apply));
  }
}
