package dev.firn.migrate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/**
 * The types of Guava that move, and questions about the types that hold them. A kind is a name such
 * as {@code ImmutableList.Builder}.
 */
final class GuavaTypes {
  private static final Pattern MOVED =
      Pattern.compile(
          "com\\.google\\.common\\.(?:collect|primitives)\\."
              + "(Immutable(?:Collection|List|(?:Sorted)?(?:Set|Map)|BiMap|(?:List|Set)?Multimap|(?:Int|Long|Double)Array)(?:\\$Builder)?)");

  /** The parents that a kind has in Guava, and lacks in Firn. */
  private static final Map<String, String> LOST_PARENTS =
      Map.of(
          "ImmutableSortedSet", "ImmutableSet",
          "ImmutableSortedMap", "ImmutableMap",
          "ImmutableBiMap", "ImmutableMap",
          "ImmutableSortedSet.Builder", "ImmutableSet.Builder",
          "ImmutableSortedMap.Builder", "ImmutableMap.Builder",
          "ImmutableBiMap.Builder", "ImmutableMap.Builder",
          "ImmutableSetMultimap.Builder", "ImmutableMultimap.Builder");

  private GuavaTypes() {}

  /** Returns the full name of a type's class, or nothing if it has none. */
  static String nameOf(@Nullable JavaType type) {
    JavaType.FullyQualified named = TypeUtils.asFullyQualified(type);
    return named == null ? "" : named.getFullyQualifiedName();
  }

  /**
   * Returns the kind of a type that moves, or of a variable that it bounds; and otherwise nothing.
   */
  static String kindOf(@Nullable JavaType type) {
    return kindOfClass(nameOf(boundOf(type)));
  }

  /** Returns a type variable's first bound, and any other type as it is. */
  static @Nullable JavaType boundOf(@Nullable JavaType type) {
    return type instanceof JavaType.GenericTypeVariable variable && !variable.getBounds().isEmpty()
        ? variable.getBounds().get(0)
        : type;
  }

  static String kindOfClass(String name) {
    if (!name.startsWith("com.google.common.")) {
      return "";
    }
    Matcher moved = MOVED.matcher(name);
    return moved.matches() ? moved.group(1).replace('$', '.') : "";
  }

  /** Returns the kind that a name stands for by the imports of {@code file} alone, or nothing. */
  static String kindWritten(String dotted, J.CompilationUnit file) {
    String first = dotted.replaceAll("\\..*", "");
    return Stream.concat(
            Stream.of(dotted),
            file.getImports().stream()
                .map(ImportList::nameOf)
                .filter(name -> name.endsWith("." + first) || name.endsWith(".*"))
                .map(name -> name.replaceAll("[^.]*$", "") + dotted))
        .map(name -> kindOfClass(name.replace(".Builder", "$Builder")))
        .filter(kind -> !kind.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Returns the kind in Firn that stands for one of Guava's. */
  static String inFirn(String kind) {
    return kind.equals("ImmutableMultimap.Builder") ? "ImmutableListMultimap.Builder" : kind;
  }

  static String inGuava(String kind) {
    return "com.google.common." + (kind.contains("Array") ? "primitives." : "collect.") + kind;
  }

  static String lostParentOf(String kind) {
    return LOST_PARENTS.getOrDefault(kind, "");
  }

  /** Returns the names of all the classes in a type: its own, its arguments' and its bounds'. */
  static Set<String> classesIn(@Nullable JavaType type) {
    Set<String> names = new TreeSet<>();
    walk(type, part -> names.add(nameOf(part)));
    return names;
  }

  static Set<String> kindsIn(@Nullable JavaType type) {
    Set<String> kinds = new TreeSet<>();
    walk(type, part -> kinds.add(kindOfClass(nameOf(part))));
    kinds.remove("");
    return kinds;
  }

  static boolean mentions(@Nullable JavaType type) {
    return !kindsIn(type).isEmpty();
  }

  static List<JavaType> typeArguments(@Nullable JavaType type) {
    return boundOf(type) instanceof JavaType.Parameterized generic
        ? generic.getTypeParameters()
        : type instanceof JavaType.Array array ? List.of(array.getElemType()) : List.of();
  }

  static boolean argumentsMention(@Nullable JavaType type) {
    return typeArguments(type).stream().anyMatch(GuavaTypes::mentions);
  }

  /**
   * Whether a declared type variable, such as {@code T extends ImmutableList<?>}, is in the type.
   */
  static boolean hasBoundByGuava(@Nullable JavaType type) {
    List<JavaType> found = new ArrayList<>();
    walk(
        type,
        part -> {
          if (part instanceof JavaType.GenericTypeVariable variable
              && !variable.getName().startsWith("?")
              && mentions(variable)) {
            found.add(variable);
          }
        });
    return !found.isEmpty();
  }

  /** Whether a class extends something such as {@code Supplier<ImmutableList<E>>}. */
  static boolean parentsMention(@Nullable JavaType type) {
    JavaType.FullyQualified named = TypeUtils.asFullyQualified(type);
    JavaType.FullyQualified raw =
        named instanceof JavaType.Parameterized generic ? generic.getType() : named;
    return raw != null
        && !raw.getPackageName().startsWith("com.google.common.")
        && ancestorsOf(raw).stream().anyMatch(GuavaTypes::argumentsMention);
  }

  static List<JavaType.FullyQualified> ancestorsOf(JavaType.FullyQualified type) {
    List<JavaType.FullyQualified> ancestors = new ArrayList<>(type.getInterfaces());
    if (type.getSupertype() != null) {
      ancestors.add(type.getSupertype());
    }
    for (JavaType.FullyQualified parent : List.copyOf(ancestors)) {
      ancestors.addAll(ancestorsOf(parent));
    }
    return ancestors;
  }

  private static void walk(@Nullable JavaType type, Consumer<JavaType> visit) {
    walk(type, visit, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static void walk(@Nullable JavaType type, Consumer<JavaType> visit, Set<JavaType> seen) {
    if (type == null || !seen.add(type)) {
      return;
    }
    visit.accept(type);
    List<JavaType> parts =
        type instanceof JavaType.GenericTypeVariable variable
            ? variable.getBounds()
            : type instanceof JavaType.Intersection all ? all.getBounds() : typeArguments(type);
    parts.forEach(part -> walk(part, visit, seen));
  }
}
