package dev.firn.migrate;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.JavaType;

/** Firn's names for those of kotlinx.collections.immutable. */
final class KotlinxNames {
  static final String PACKAGE = "kotlinx.collections.immutable.";
  static final List<String> OPERATORS = List.of("plus", "minus", "intersect");

  private static final Pattern TYPE =
      Pattern.compile("(?:Persistent|Immutable)(Collection|List|Set|Map)");
  private static final Pattern MEMBERS =
      Pattern.compile(
          "(adding|removing|putting|retaining|replacing)(All|First|If)?(At)?|updating|merging|reversed|diff|toBuilder");
  private static final Pattern FACTORY =
      Pattern.compile("(?:persistent|immutable)(?:Hash)?(List|Set|Map)Of");
  private static final Pattern CONVERSION =
      Pattern.compile("to(?:Persistent|Immutable)(?:Hash)?(List|Set|Map)");

  /** The updates of both generations. The later names are mostly Firn's own. */
  private static final Map<String, String> UPDATES =
      Map.ofEntries(
          Map.entry("add", "adding"),
          Map.entry("addAll", "addingAll"),
          Map.entry("set", "replacingAt"),
          Map.entry("remove", "removing"),
          Map.entry("removeAt", "removingAt"),
          Map.entry("removeAll", "removingAll"),
          Map.entry("retainAll", "retainingAll"),
          Map.entry("put", "putting"),
          Map.entry("putAll", "puttingAll"),
          Map.entry("clear", "cleared"),
          Map.entry("builder", "toBuilder"));

  private KotlinxNames() {}

  /** Returns the full name in Firn of a top-level type or function, or null if there is none. */
  static @Nullable String inFirn(String simpleName) {
    Matcher type = TYPE.matcher(simpleName);
    Matcher factory = FACTORY.matcher(simpleName);
    Matcher conversion = CONVERSION.matcher(simpleName);
    if (type.matches()) {
      return "dev.firn.Immutable" + type.group(1);
    } else if (factory.matches()) {
      return "dev.firn.kotlin.immutable" + factory.group(1) + "Of";
    } else if (conversion.matches()) {
      return "dev.firn.kotlin.toImmutable" + conversion.group(1);
    }
    return OPERATORS.contains(simpleName) ? "dev.firn.kotlin." + simpleName : null;
  }

  static boolean isUpdate(String name) {
    return UPDATES.containsKey(name) || UPDATES.containsValue(name);
  }

  /** Takes the name of an update, and whether its first argument is an index or a predicate. */
  static String ofUpdate(String name, boolean atIndex, boolean byPredicate) {
    String later = UPDATES.getOrDefault(name, name);
    return byPredicate
        ? "removingIf"
        : atIndex && later.matches("adding(All)?") ? later + "At" : later;
  }

  /** Whether a type is one of the persistent ones, and not a builder. */
  static boolean isValue(@Nullable JavaType type) {
    String name = GuavaTypes.nameOf(GuavaTypes.boundOf(type));
    return name.startsWith(PACKAGE) && TYPE.matcher(name.substring(PACKAGE.length())).matches();
  }

  /**
   * Whether a call of the program's own extension would go to a member of Firn's value or builder.
   */
  static boolean isHiddenInFirn(
      JavaType.Method method, @Nullable JavaType receiver, boolean inMutate) {
    JavaType type =
        receiver != null || method.getParameterTypes().isEmpty()
            ? receiver
            : method.getParameterTypes().get(0);
    String name = GuavaTypes.nameOf(type);
    boolean builder =
        (name.startsWith(PACKAGE) && name.endsWith("Builder"))
            || (inMutate && name.startsWith("kotlin.collections.Mutable"));
    return !GuavaTypes.nameOf(method.getDeclaringType()).matches("(kotlinx?|java|dev\\.firn)\\..*")
        && (isValue(type)
            ? MEMBERS.matcher(method.getName()).matches()
            : builder && method.getName().matches("append(All)?(Unique)?|build"));
  }
}
