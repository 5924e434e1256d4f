package dev.firn.stamp;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmType;
import kotlin.metadata.KmTypeParameter;
import kotlin.metadata.KmValueParameter;
import org.jspecify.annotations.Nullable;

/**
 * Writes Java and Kotlin signatures in one notation, such as {@code <E: Object?>(List<E?>): int},
 * so that they can be compared as text. Variance is left out: changing it is the header's purpose.
 * So is boxing, which Kotlin does not spell: the descriptors are compared apart from this.
 */
final class Shapes {
  private static final String ANYTHING = "Object?";
  private static final Map<String, String> JAVA_NAMES =
      Map.of(
          "Any",
          "Object",
          "Int",
          "int",
          "Long",
          "long",
          "Double",
          "double",
          "Boolean",
          "boolean",
          "Unit",
          "void",
          "IntArray",
          "Array<int>",
          "LongArray",
          "Array<long>",
          "DoubleArray",
          "Array<double>");

  private final Map<Integer, String> variables = new HashMap<>();

  Shapes(KmClass owner) {
    declare(owner.getTypeParameters());
  }

  private void declare(List<KmTypeParameter> parameters) {
    parameters.forEach(parameter -> variables.put(parameter.getId(), parameter.getName()));
  }

  /** Takes the Java {@code method} too, to know which parameters have {@link UntypedTwins}. */
  String of(KmFunction function, Method method) {
    declare(function.getTypeParameters());
    List<KmValueParameter> parameters = function.getValueParameters();
    return of(function.getTypeParameters())
        + signature(
            IntStream.range(0, parameters.size())
                .mapToObj(
                    i ->
                        parameter(
                            parameters.get(i).getType(), UntypedTwins.takesAnything(method, i))),
            of(function.getReturnType()));
  }

  private String parameter(KmType type, boolean untypedInJava) {
    KmType element = UntypedTwins.elementOf(type);
    if (!untypedInJava) {
      return of(type);
    } else if ((element.getClassifier() instanceof KmClassifier.TypeParameter
            || of(element).equals("long?"))
        && Attributes.isNullable(element)) {
      return type.getArguments().isEmpty() ? ANYTHING : "Iterable<" + ANYTHING + ">";
    }
    return of(type) + " in place of the element's or key's type, made nullable";
  }

  String of(KmProperty property) {
    return signature(Stream.empty(), of(property.getReturnType()));
  }

  String of(List<KmTypeParameter> parameters) {
    return angled(
        parameters.stream()
            .map(
                parameter ->
                    parameter.getName()
                        + ": "
                        + (parameter.getUpperBounds().isEmpty()
                            ? ANYTHING
                            : of(parameter.getUpperBounds().get(0)))));
  }

  private String of(@Nullable KmType type) {
    if (type == null) {
      return ANYTHING;
    }
    String name;
    if (type.getClassifier() instanceof KmClassifier.TypeParameter variable) {
      name = requireNonNull(variables.get(variable.getId()));
    } else {
      name = ((KmClassifier.Class) type.getClassifier()).getName().replaceAll(".*[/.]", "");
      name = JAVA_NAMES.getOrDefault(name, name);
    }
    return name
        + angled(type.getArguments().stream().map(argument -> of(argument.getType())))
        + (Attributes.isNullable(type) ? "?" : "");
  }

  static String of(Method method) {
    return of(method.getTypeParameters())
        + signature(
            Arrays.stream(method.getAnnotatedParameterTypes()).map(Shapes::of),
            of(method.getAnnotatedReturnType()));
  }

  static String of(TypeVariable<?>[] parameters) {
    return angled(
        Arrays.stream(parameters)
            .map(parameter -> parameter.getName() + ": " + of(parameter.getAnnotatedBounds()[0])));
  }

  private static String of(AnnotatedType type) {
    if (type instanceof AnnotatedWildcardType wildcard) {
      AnnotatedType[] lower = wildcard.getAnnotatedLowerBounds();
      return type.getType().getTypeName().equals("?")
          ? ANYTHING
          : of(lower.length > 0 ? lower[0] : wildcard.getAnnotatedUpperBounds()[0]);
    }
    String shape;
    if (type instanceof AnnotatedArrayType array) {
      shape = "Array<" + of(array.getAnnotatedGenericComponentType()) + ">";
    } else if (type instanceof AnnotatedParameterizedType generic) {
      shape =
          ((Class<?>) ((ParameterizedType) type.getType()).getRawType()).getSimpleName()
              + angled(Arrays.stream(generic.getAnnotatedActualTypeArguments()).map(Shapes::of));
    } else {
      shape =
          type.getType() instanceof Class<?> plain
              ? MethodType.methodType(plain).unwrap().returnType().getSimpleName()
              : type.getType().getTypeName();
    }
    return shape + (type.isAnnotationPresent(Nullable.class) ? "?" : "");
  }

  private static String signature(Stream<String> parameters, String result) {
    return parameters.collect(Collectors.joining(", ", "(", "): ")) + result;
  }

  private static String angled(Stream<String> parts) {
    String text = parts.collect(Collectors.joining(", "));
    return text.isEmpty() ? "" : "<" + text + ">";
  }
}
