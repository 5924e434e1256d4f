package dev.firn.migrate;

import static dev.firn.migrate.GuavaTypes.kindOf;
import static dev.firn.migrate.GuavaTypes.mentions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Records that values go from one place to another, and what that requires of the two. */
final class Flows {
  /** Parents in Guava that no type of Firn has, with the kinds that they would hold. */
  private static final Map<Pattern, Pattern> FOREIGN_PARENTS =
      Map.of(
          Pattern.compile("com\\.google\\.common\\.collect\\.(List|Set)?Multimap"),
              Pattern.compile(".*Multimap"),
          Pattern.compile("com\\.google\\.common\\.collect\\.BiMap"),
              Pattern.compile("ImmutableBiMap"));

  private static final Set<String> UNSHARED_PARENTS =
      Set.of("java.io.Serializable", "java.util.AbstractCollection");

  private record Typed(Object place, String kind, J tree) {}

  private record Doubt(J use, String kinds, String reason) {}

  private final Plan plan;
  private final List<Doubt> doubts = new ArrayList<>();

  /**
   * The values that go on under a type such as {@code List}, and the tests that could meet them
   * again.
   */
  private final List<Typed> escapes = new ArrayList<>();

  private final List<Typed> tests = new ArrayList<>();

  /** The calls of Guava's utilities whose results can be copied into Firn's types. */
  private final Map<UUID, Rule> convertible = new HashMap<>();

  Flows(Plan plan) {
    this.plan = plan;
  }

  /** Returns the place of an expression's value. */
  Object placeOf(J tree) {
    if (tree instanceof J.Parentheses<?> parentheses) {
      return placeOf(parentheses.getTree());
    } else if (tree instanceof J.ArrayAccess element) {
      return placeOf(element.getIndexed());
    } else if (tree instanceof J.Assignment assignment) {
      return placeOf(assignment.getVariable());
    } else if (tree instanceof J.Identifier name && name.getFieldType() != null) {
      return Declarations.placeOf(name.getFieldType());
    }
    return tree.getId();
  }

  /** Returns an expression's type, which for an anonymous class is the one that it extends. */
  static @Nullable JavaType typeOf(Expression value) {
    return value instanceof J.NewClass made && made.getBody() != null && made.getClazz() != null
        ? made.getClazz().getType()
        : value.getType();
  }

  void markConvertible(J.MethodInvocation source, Rule conversion) {
    convertible.put(source.getId(), conversion);
  }

  /** Records that {@code value} goes to {@code place}, which has the type {@code wanted}. */
  void add(Expression value, @Nullable JavaType wanted, Object place) {
    Rule conversion = convertible.get(value.getId());
    if (conversion != null
        && !kindOf(wanted).isEmpty()
        && !kindOf(wanted).equals(GuavaTypes.lostParentOf(kindOf(value.getType())))) {
      plan.conversions.put(value.getId(), new Plan.Edit(place, conversion));
    } else {
      checkIterator(value, wanted);
      add(value, placeOf(value), typeOf(value), wanted, place);
    }
  }

  void checkIterator(Expression value, @Nullable JavaType wanted) {
    if (value instanceof J.MethodInvocation call
        && call.getSelect() != null
        && !kindOf(call.getSelect().getType()).isEmpty()
        && GuavaTypes.nameOf(wanted).startsWith("com.google.common.collect.Unmodifiable")) {
      plan.pin(placeOf(call.getSelect()), value, "Firn's iterators are not Guava's");
    }
  }

  /**
   * Records a use that would go wrong on one of {@code kinds}, a pattern, that came under a type
   * such as {@code Map}.
   */
  void addDoubt(J use, String kinds, String reason) {
    doubts.add(new Doubt(use, kinds, reason));
  }

  /** Records that values of the type {@code given} go from {@code from} to {@code to}. */
  void add(J cause, Object from, @Nullable JavaType given, @Nullable JavaType wanted, Object to) {
    Set<String> kinds = GuavaTypes.kindsIn(given);
    Set<String> wantedKinds = GuavaTypes.kindsIn(wanted);
    if (!(cause instanceof J.Empty) && (Unresolved.is(given) || Unresolved.is(wanted))) {
      plan.pinQuietly(from, cause, "a type here could not be resolved");
      plan.pinQuietly(to, cause, "a type here could not be resolved");
      return;
    }
    if (kinds.isEmpty()) {
      if (!wantedKinds.isEmpty() && GuavaTypes.parentsMention(given)) {
        plan.pin(to);
      }
      return;
    }
    if (!wantedKinds.isEmpty()) {
      plan.join(from, to, given);
    }
    for (String kind : kinds) {
      if (!wantedKinds.contains(kind)) {
        checkWidening(cause, from, kind, kind.equals(kindOf(given)), wanted);
      }
    }
  }

  private void checkWidening(
      J cause, Object from, String kind, boolean outermost, @Nullable JavaType wanted) {
    escapes.add(new Typed(from, kind, cause));
    String lost = GuavaTypes.lostParentOf(kind);
    Optional<String> parent =
        GuavaTypes.classesIn(wanted).stream()
            .filter(
                name ->
                    (!lost.isEmpty() && GuavaTypes.kindOfClass(name).equals(lost))
                        || FOREIGN_PARENTS.entrySet().stream()
                            .anyMatch(
                                each ->
                                    each.getKey().matcher(name).matches()
                                        && each.getValue().matcher(kind).matches())
                        || (outermost
                            && UNSHARED_PARENTS.contains(name)
                            && name.equals(GuavaTypes.nameOf(wanted))))
            .findFirst();
    if (parent.isPresent()) {
      plan.pin(
          from,
          cause,
          "Firn's " + kind + " is no " + ImportList.lastPartOf(parent.get()).replace('$', '.'));
    } else if (outermost && !mentions(wanted) && kind.matches(".*(Multimap|Array|Builder)")) {
      plan.pin(
          from,
          cause,
          "this " + kind + " goes on as an Object, and Firn's would not equal Guava's");
    }
  }

  /**
   * Records a cast, an {@code instanceof} or a class literal, which asks whether some value is of
   * {@code kind}.
   */
  void addTest(J test, String kind) {
    tests.add(new Typed(test.getId(), kind, test));
    plan.noteIfKept(
        test.getId(),
        test,
        "any "
            + kind
            + " that is passed on under a wider type could get here, so they all stay on Guava while one does");
    plan.noteIfMoved(
        test.getId(),
        test,
        "check that no library passes Guava's " + kind + " here, since it would fail this test");
  }

  /** A test must go on passing the values that it passed, so it moves with them all. */
  void settle() {
    for (Doubt doubt : doubts) {
      escapes.stream()
          .filter(escape -> escape.kind().matches(doubt.kinds()))
          .forEach(escape -> plan.pin(escape.place(), doubt.use(), doubt.reason()));
    }
    for (Typed test : tests) {
      for (Typed escape : escapes) {
        boolean lost = GuavaTypes.lostParentOf(escape.kind()).equals(test.kind());
        if (lost) {
          plan.pin(test.place(), test.tree(), "Firn's " + escape.kind() + " is no " + test.kind());
        }
        if (lost || isA(escape.kind(), test.kind())) {
          plan.groups.join(test.place(), escape.place());
        }
      }
    }
  }

  private static boolean isA(String kind, String parent) {
    return kind.equals(parent)
        || (parent.equals("ImmutableCollection") && kind.matches(".*(List|Set)"))
        || (parent.equals("ImmutableMultimap") && kind.endsWith("Multimap"));
  }
}
