package dev.firn.stamp;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmType;
import kotlin.metadata.KmTypeParameter;
import kotlin.metadata.KmTypeProjection;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.KmVariance;
import kotlin.metadata.Modality;

/** Spells the declarations of one file as Kotlin source, and gathers the imports that they need. */
final class KotlinSyntax {
  private final String packageName;
  private final Set<String> imports = new TreeSet<>();
  private final Map<Integer, String> variables = new HashMap<>();

  KotlinSyntax(String packageName) {
    this.packageName = packageName;
  }

  /** Returns the lines that go before all that has been spelled. */
  String preamble() {
    return "package "
        + packageName
        + "\n\n"
        + imports.stream().map(name -> "import " + name + "\n").collect(joining())
        + (imports.isEmpty() ? "" : "\n");
  }

  /** Its members must be spelled before any other class is, since they use its type parameters. */
  String of(KmClass type) {
    String parameters = declare(type.getTypeParameters());
    String parents =
        type.getSupertypes().stream()
            .map(this::of)
            .filter(parent -> !parent.equals("Any"))
            .collect(joining(", "));
    return (Attributes.getModality(type) == Modality.SEALED
            ? "public sealed interface "
            : "public interface ")
        + type.getName().replaceAll(".*[/.]", "")
        + parameters
        + (parents.isEmpty() ? "" : " : " + parents);
  }

  String of(KmFunction function) {
    String parameters = declare(function.getTypeParameters());
    return (Attributes.isOperator(function) ? "public operator fun " : "public fun ")
        + (parameters.isEmpty() ? "" : parameters + " ")
        + function.getName()
        + function.getValueParameters().stream().map(this::of).collect(joining(", ", "(", "): "))
        + of(function.getReturnType());
  }

  String of(KmProperty property) {
    return "public val " + property.getName() + ": " + of(property.getReturnType());
  }

  private String of(KmValueParameter parameter) {
    KmType element = parameter.getVarargElementType();
    return element == null
        ? parameter.getName() + ": " + of(parameter.getType())
        : "vararg " + parameter.getName() + ": " + of(element);
  }

  private String declare(List<KmTypeParameter> parameters) {
    parameters.forEach(parameter -> variables.put(parameter.getId(), parameter.getName()));
    return angled(
        parameters.stream()
            .map(
                parameter ->
                    of(parameter.getVariance())
                        + parameter.getName()
                        + parameter.getUpperBounds().stream()
                            .map(bound -> " : " + of(bound))
                            .collect(joining()))
            .toList());
  }

  private String of(KmType type) {
    String name =
        type.getClassifier() instanceof KmClassifier.TypeParameter variable
            ? requireNonNull(variables.get(variable.getId()))
            : shortName(((KmClassifier.Class) type.getClassifier()).getName());
    return name
        + angled(type.getArguments().stream().map(this::of).toList())
        + (Attributes.isNullable(type) ? "?" : "");
  }

  private String of(KmTypeProjection argument) {
    return argument.getType() == null
        ? "*"
        : of(requireNonNull(argument.getVariance())) + of(argument.getType());
  }

  private static String of(KmVariance variance) {
    return variance == KmVariance.INVARIANT ? "" : variance.name().toLowerCase(Locale.ROOT) + " ";
  }

  /** Takes a name such as {@code java/util/Map.Entry}, and imports its outer class if it must. */
  private String shortName(String name) {
    int slash = name.lastIndexOf('/');
    String owner = name.substring(0, slash).replace('/', '.');
    String nested = name.substring(slash + 1);
    if (!List.of(packageName, "kotlin", "kotlin.collections").contains(owner)) {
      imports.add(owner + "." + nested.replaceAll("\\..*", ""));
    }
    return nested;
  }

  private static String angled(List<String> parts) {
    return parts.isEmpty() ? "" : "<" + String.join(", ", parts) + ">";
  }
}
