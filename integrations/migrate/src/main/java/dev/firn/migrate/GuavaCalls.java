package dev.firn.migrate;

import static dev.firn.migrate.Syntax.argumentsOf;
import static dev.firn.migrate.Syntax.call;
import static dev.firn.migrate.Syntax.renamed;
import static dev.firn.migrate.Syntax.withArguments;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/**
 * Says how each method of Guava's types is written in Firn. A method that is not here keeps its
 * code on Guava.
 */
final class GuavaCalls {
  private static final String LIST = "dev.firn.ImmutableList";
  private static final String SET = "dev.firn.ImmutableSet";
  private static final String MAP = "dev.firn.ImmutableMap";
  private static final String COMPARATOR = "java.util.Comparator";

  /**
   * Those of {@code Object}, of the {@code java.util} interfaces, and the reads that Firn shares.
   */
  private static final Pattern UNCHANGED =
      Pattern.compile(
          "equals|hashCode|toString|size|isEmpty|contains(All|Key|Value|Entry)?|get(OrDefault|First|Last)?|(lastI|i)ndexOf"
              + "|(list|descending)?[iI]terator|spliterator|stream|parallelStream|forEach|toArray|subList|keySet|values|entrySet|inverse"
              + "|(first|last|lower|floor|ceiling|higher)(Key|Entry)?|(head|tail|sub|descending)(Set|Map)|(navigable|descending)KeySet");

  private GuavaCalls() {}

  static boolean isUnchanged(String method) {
    return UNCHANGED.matcher(method).matches();
  }

  static @Nullable Rule ruleFor(Call call) {
    if (call.method().isConstructor()) {
      return call.kind().equals("ImmutableCollection.Builder") ? null : Rule.Rename.to("builder");
    } else if (call.kind().endsWith(".Builder")) {
      return ofBuilder(call);
    } else if (call.method().hasFlags(Flag.Static)) {
      return call.name().startsWith("toImmutable") ? ofCollector(call) : ofFactory(call);
    }
    return ofValue(call);
  }

  private static @Nullable Rule ofValue(Call call) {
    boolean array = call.kind().endsWith("Array");
    return switch (call.name()) {
      case "length" -> Rule.Rename.to("size");
      case "subArray" -> Rule.Rename.to("slice");
      case "reverse", "reversed" ->
          call.kind().equals("ImmutableList") ? Rule.Rename.to("reversed") : null;
      case "trimmed" -> (it, site) -> requireNonNull(it.getSelect());
      case "lastIndexOf" -> array ? null : Rule.Rename.to("lastIndexOf");
      case "asList" ->
          array
              ? Rule.Rename.to("asList")
              : (it, site) -> site.call(LIST, "copyOf", requireNonNull(it.getSelect()));
      case "entries" ->
          call.kind().equals("ImmutableSetMultimap")
              ? (it, site) -> site.call(SET, "copyOf", it)
              : Rule.Rename.to("entries");
      case "asMap" -> asMap(call);
      default -> isUnchanged(call.name()) ? Rule.Rename.to(call.name()) : null;
    };
  }

  /** Guava's map has values of the type {@code Collection<V>}, and Firn's of a narrower one. */
  private static @Nullable Rule asMap(Call call) {
    List<JavaType> types = GuavaTypes.typeArguments(call.method().getReturnType());
    if (types.size() != 2
        || types.stream().anyMatch(GuavaTypes::mentions)
        || !types.stream().allMatch(Syntax::canSpell)) {
      return null;
    }
    return (it, site) ->
        Syntax.withTypeArguments(
            site.call(MAP, "copyOf", it),
            types.stream().map(type -> Syntax.spell(type, site.imports())).toList());
  }

  private static @Nullable Rule ofFactory(Call call) {
    String kind = call.kind();
    int count = call.method().getParameterTypes().size();
    boolean sorted = kind.contains("Sorted");
    return switch (call.name()) {
      case "builder", "naturalOrder", "orderedBy", "builderWithExpectedSize" ->
          kind.endsWith("Multimap") && count > 0
              ? null
              : kind.equals("ImmutableBiMap") && count > 0
                  ? withoutSize(call)
                  : Rule.Rename.to("builder");
      case "reverseOrder" ->
          (it, site) ->
              withArguments(renamed(it, "builder"), site.call(COMPARATOR, "reverseOrder"));
      case "ofEntries" -> kind.equals("ImmutableMap") ? Rule.Rename.to("ofEntries") : null;
      case "of" -> sorted && count == 0 && !isOfComparables(call) ? null : ofElements(call);
      case "copyOf" -> sorted ? sortedCopy(call) : copy(call);
      case "copyOfSorted" -> Rule.Rename.to("copyOf");
      case "sortedCopyOf" -> sortedList(call);
      default -> null;
    };
  }

  private static @Nullable Rule withoutSize(Call call) {
    return isPlain(call.arguments()) ? (it, site) -> withArguments(renamed(it, "builder")) : null;
  }

  /** Whether these can be left out or put in another order, since to evaluate them does nothing. */
  private static boolean isPlain(List<Expression> arguments) {
    return !arguments.isEmpty()
        && arguments.stream()
            .allMatch(
                each ->
                    each instanceof J.Literal
                        || each instanceof J.Identifier
                        || each instanceof J.FieldAccess);
  }

  private static boolean isOfComparables(Call call) {
    List<JavaType> types = GuavaTypes.typeArguments(call.method().getReturnType());
    return !types.isEmpty() && TypeUtils.isAssignableTo("java.lang.Comparable", types.get(0));
  }

  private static @Nullable Rule ofElements(Call call) {
    List<JavaType> parameters = call.method().getParameterTypes();
    if (call.isVarargs()) {
      return Call.spreads(call.method(), call.arguments()) ? Rule.Rename.to("of") : null;
    } else if (parameters.size() == 1 && call.mayPassArray()) {
      // Firn would take the array for the elements.
      return (it, site) ->
          withArguments(
              renamed(it, "copyOf"),
              site.call("java.util.Collections", "singleton", argumentsOf(it).get(0)));
    } else if (call.kind().endsWith("Map") && parameters.size() > 10) {
      return (it, site) -> {
        J.MethodInvocation entries =
            Syntax.withPairs(
                renamed(it, "ofEntries"),
                (key, value) -> site.call("java.util.Map", "entry", key, value));
        return call.kind().equals("ImmutableBiMap")
            ? withArguments(renamed(it, "copyOf"), Syntax.on(site.imports().nameFor(MAP), entries))
            : entries;
      };
    }
    return Rule.Rename.to("of");
  }

  private static @Nullable Rule copy(Call call) {
    if (call.signature().endsWith("(Multimap)")) {
      boolean keepsKind =
          call.kind().equals("ImmutableMultimap")
              && call.arguments().stream()
                  .noneMatch(
                      each ->
                          TypeUtils.isAssignableTo(
                              "com.google.common.collect.ListMultimap", each.getType()));
      return keepsKind
          ? null
          : (it, site) -> withArguments(it, call(argumentsOf(it).get(0), "asMap"));
    }
    // Of keys that are equal, Firn's copy of a map keeps the last. Its copy of entries throws, as
    // Guava does.
    boolean mayRepeat =
        call.arguments().stream()
            .anyMatch(
                each -> TypeUtils.isAssignableTo("java.util.IdentityHashMap", each.getType()));
    return mayRepeat
        ? (it, site) -> withArguments(it, call(argumentsOf(it).get(0), "entrySet"))
        : Rule.Rename.to("copyOf");
  }

  /** Without a comparator, Guava sorts in natural order, and Firn in that of a sorted argument. */
  private static @Nullable Rule sortedCopy(Call call) {
    boolean map = call.kind().equals("ImmutableSortedMap");
    boolean ordered = call.method().getParameterTypes().size() == 2;
    if (ordered && !map) {
      return Rule.Rename.to("copyOf");
    } else if (ordered
        && !isPlain(call.arguments().stream().limit(1).toList())
        && !isPlain(call.arguments().stream().skip(1).toList())) {
      return null;
    }
    boolean ofMap = call.signature().contains("(Map");
    return (it, site) -> {
      List<Expression> given = argumentsOf(it);
      Expression order =
          ordered
              ? given.get(1)
              : isOfComparables(call) ? site.call(COMPARATOR, "naturalOrder") : Syntax.name("null");
      return withArguments(it, order, ofMap ? call(given.get(0), "entrySet") : given.get(0));
    };
  }

  private static @Nullable Rule sortedList(Call call) {
    int count = call.arguments().size();
    if (count == 2
        && !isPlain(call.arguments().subList(0, 1))
        && !isPlain(call.arguments().subList(1, 2))
        && !isComparatorLiteral(call.arguments().get(0))) {
      return null; // Its two arguments would be evaluated in the other order.
    }
    boolean widens =
        count > 0
            && !GuavaTypes.typeArguments(call.arguments().get(count - 1).getType())
                .equals(GuavaTypes.typeArguments(call.method().getReturnType()));
    return (it, site) -> {
      J.MethodInvocation list =
          withArguments(renamed(it, "copyOf"), argumentsOf(it).get(count - 1));
      Expression sorted =
          count == 1 ? call(list, "sorted") : call(list, "sortedWith", argumentsOf(it).get(0));
      return widens ? site.call(LIST, "copyOf", sorted) : sorted;
    };
  }

  private static boolean isComparatorLiteral(Expression order) {
    return order instanceof J.Lambda
        || order instanceof J.MemberReference
        || (order instanceof J.MethodInvocation made
            && made.getMethodType() != null
            && GuavaTypes.nameOf(made.getMethodType().getDeclaringType()).equals(COMPARATOR));
  }

  private static @Nullable Rule ofCollector(Call call) {
    int functions =
        call.method().getParameterTypes().size() - (call.kind().contains("Sorted") ? 1 : 0);
    if (!call.name().equals("to" + call.kind())
        || functions != 2
        || !call.kind().matches("Immutable(Sorted)?Map")) {
      return call.name().equals("to" + call.kind()) ? Rule.Rename.to("collector") : null;
    }
    // On a repeated key, Firn's collector would throw IllegalStateException.
    return (it, site) ->
        Syntax.withExtraArgument(
            renamed(it, "collector"),
            Syntax.throwing(
                List.of(site.imports().unusedName("earlier"), site.imports().unusedName("later")),
                "IllegalArgumentException",
                "Multiple entries with the same key"));
  }

  private static @Nullable Rule ofBuilder(Call call) {
    boolean map = call.kind().endsWith("Map.Builder");
    String signature = call.signature().substring(call.kind().length() + 1);
    int count = call.method().getParameterTypes().size();
    if (call.name().matches("build(OrThrow|KeepingLast)?")) {
      return Rule.Rename.to("build");
    } else if (map && call.name().equals("put")) {
      return count == 2
          ? new Rule.Rename(site -> putName(site, "append"))
          : (it, site) ->
              withArguments(
                  renamed(it, putName(site, "appendAll")),
                  site.call(MAP, "ofEntries", argumentsOf(it).get(0)));
    } else if (map && call.name().equals("putAll")) {
      return signature.equals("putAll(Map)")
          ? new Rule.Rename(site -> putName(site, "appendAll"))
          : GuavaCalls::putEntries;
    } else if (call.isVarargs() && call.name().matches("add|putAll")) {
      boolean spread = Call.spreads(call.method(), call.arguments());
      return !spread && count == 1
          ? Rule.Rename.to("appendAll")
          : (it, site) ->
              Syntax.withGathered(
                  renamed(it, "appendAll"), count - 1, site.call("java.util.Arrays", "asList"));
    } else if (call.name().equals("addAll")
        && call.kind().contains("Array")
        && !signature.equals("addAll([])")) {
      String type = "dev.firn." + call.kind().replace(".Builder", "");
      return (it, site) ->
          withArguments(
              renamed(it, "appendAll"),
              call(
                  signature.contains("Array")
                      ? argumentsOf(it).get(0)
                      : site.call(type, "copyOf", argumentsOf(it).get(0)),
                  "toArray"));
    }
    return switch (call.name() + count) {
      case "add1", "put2" -> Rule.Rename.to("append");
      case "addAll1", "putAll2" -> Rule.Rename.to("appendAll");
      default -> null;
    };
  }

  /** Entries may repeat a key among themselves, which a copy of them refuses. */
  private static Expression putEntries(J.MethodInvocation it, Rule.Site site) {
    return site.plan().builders.keepsLast(site.place())
        ? withArguments(
            renamed(it, "appendAll"),
            call(
                site.call(LIST, "copyOf", argumentsOf(it).get(0)),
                "associateBy",
                Syntax.reference(site.imports().nameFor("java.util.Map.Entry"), "getKey"),
                Syntax.reference(site.imports().nameFor("java.util.Map.Entry"), "getValue")))
        : withArguments(
            renamed(it, "appendAllUnique"), site.call(MAP, "copyOf", argumentsOf(it).get(0)));
  }

  private static String putName(Rule.Site site, String plain) {
    return site.plan().builders.keepsLast(site.place()) ? plain : plain + "Unique";
  }

  /** Returns what a reader must check of a call that moves, if anything. */
  static Optional<String> doubtAbout(Call call) {
    if (call.name().equals("toImmutableBiMap")) {
      return Optional.of(
          "check what catches a repeated key here, for which Firn throws IllegalStateException");
    }
    int merge = call.kind().contains("Sorted") ? 3 : 2;
    if (call.name().matches("toImmutable(Sorted)?Map")
        && call.arguments().size() > merge
        && mayGiveNull(call.arguments().get(merge))) {
      return Optional.of(
          "check that the merge function never gives null, which Firn stores, where Guava removes the key");
    }
    return Optional.empty();
  }

  private static boolean mayGiveNull(Expression function) {
    if (function instanceof J.MemberReference reference) {
      return reference.getMethodType() == null
          || !(reference.getMethodType().getReturnType() instanceof JavaType.Primitive);
    }
    return !(function instanceof J.Lambda lambda
        && (lambda.getBody() instanceof J.Binary
            || (lambda.getBody() instanceof J.Identifier name
                && name.getFieldType() != null
                && name.getFieldType().getOwner() instanceof JavaType.Method)));
  }

  /**
   * Returns how to copy what one of Guava's utilities gives into Firn's type, or null if a copy
   * could differ.
   */
  static @Nullable Rule conversionOf(JavaType.Method method) {
    String kind = GuavaTypes.kindOf(method.getReturnType());
    if (!method.getDeclaringType().getPackageName().startsWith("com.google.common.")
        || GuavaTypes.argumentsMention(method.getReturnType())) {
      return null;
    }
    return switch (kind) {
      case "ImmutableList",
          "ImmutableSet",
          "ImmutableMap",
          "ImmutableSortedSet",
          "ImmutableSortedMap" ->
          (it, site) -> site.call("dev.firn." + kind, "copyOf", it);
      case "ImmutableListMultimap", "ImmutableSetMultimap" ->
          (it, site) -> site.call("dev.firn." + kind, "copyOf", call(it, "asMap"));
      default -> null;
    };
  }
}
