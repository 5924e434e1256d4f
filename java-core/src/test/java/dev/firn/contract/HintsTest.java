package dev.firn.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ImmutableList;
import dev.firn.ImmutableLongMap;
import dev.firn.testing.Calls;
import dev.firn.testing.Family;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each mutator names a call to make instead. That call is read from the message and made, and must
 * give what the mutator leaves in a JDK collection.
 */
class HintsTest {
  private static final Pattern HINT =
      Pattern.compile("use ((toBuilder\\(\\)\\.)?(\\w+)\\((.*?)\\))(,| for) ");
  private static final Comparator<Object> DESCENDING = Comparator.comparing(each -> -(Long) each);

  @TestFactory
  Stream<DynamicTest> theHintDoesWhatTheMutatorWould() {
    return Family.ALL.stream()
        .flatMap(
            family ->
                Arrays.stream(family.type().getMethods())
                    .filter(method -> method.isAnnotationPresent(Deprecated.class))
                    .filter(method -> !method.isBridge())
                    .map(
                        method ->
                            DynamicTest.dynamicTest(
                                family + ": " + method, () -> check(family, method))));
  }

  @SuppressWarnings("JdkObsolete") // A LinkedList has Java 21's methods on Java 17.
  private static Object model(Class<?> type) {
    if (Map.class.isAssignableFrom(type)) {
      Map<Object, Object> map =
          SortedMap.class.isAssignableFrom(type)
              ? new TreeMap<>(DESCENDING)
              : type == ImmutableLongMap.class ? new TreeMap<>() : new LinkedHashMap<>();
      map.put(1L, 1L);
      map.put(2L, null);
      return map;
    }
    Collection<Object> elements =
        SortedSet.class.isAssignableFrom(type)
            ? new TreeSet<>(DESCENDING)
            : List.class.isAssignableFrom(type) ? new LinkedList<>() : new LinkedHashSet<>();
    elements.addAll(List.of(1L, 2L, 1L));
    return elements;
  }

  /** Returns arguments that meet a present key, a null value and an absent key. */
  private static List<Object> samples(Class<?> parameter) {
    Map<Class<?>, List<Object>> samples = new HashMap<>();
    samples.put(Object.class, List.of(1L, 2L, 3L));
    samples.put(int.class, List.of(0, 1));
    samples.put(Collection.class, List.of(List.of(1L, 3L)));
    samples.put(Map.class, List.of(Map.of(1L, 7L, 3L, 8L)));
    samples.put(Comparator.class, Arrays.asList(DESCENDING, null));
    samples.put(Predicate.class, List.<Object>of((Predicate<Long>) each -> each > 1));
    samples.put(UnaryOperator.class, List.<Object>of((UnaryOperator<Long>) each -> -each));
    samples.put(
        Function.class, List.<Object>of((Function<?, ?>) key -> 9L, (Function<?, ?>) key -> null));
    samples.put(
        BiFunction.class,
        List.<Object>of(
            (BiFunction<?, ?, ?>) (one, other) -> one + " " + other,
            (BiFunction<?, ?, ?>) (one, other) -> one.equals(1L) ? null : one));
    return samples.get(parameter);
  }

  private static void check(Family family, Method mutator) throws Exception {
    ImmutableList<ImmutableList<Object>> cases = ImmutableList.of(ImmutableList.<Object>of());
    for (Class<?> parameter : mutator.getParameterTypes()) {
      cases = cases.flatMap(start -> ImmutableList.copyOf(samples(parameter)).map(start::adding));
    }
    for (ImmutableList<Object> arguments : cases) {
      Object model = model(family.type());
      Object value = family.make("copyOf", model);
      String message =
          assertThrows(
                  UnsupportedOperationException.class,
                  () -> Calls.invoke(mutator, value, arguments.toArray()))
              .getMessage();
      Matcher hint = HINT.matcher(message);
      assertTrue(message.startsWith(family + " cannot be changed") && hint.find(), message);
      assertTrue(docOf(mutator).contains("{@code " + hint.group(1) + "}"), message);
      try {
        mutate(model, mutator, arguments.toArray());
      } catch (NoSuchMethodException | UnsupportedOperationException e) {
        // The JDK's sorted types, too, cannot be told where an element goes.
        assertTrue(mutator.getName().matches("(add|put)(First|Last)"), mutator.getName());
        continue;
      }
      if (model instanceof Map<?, ?> map
          && family.toString().contains("BiMap")
          && new LinkedHashSet<>(map.values()).size() < map.size()) {
        continue; // A bimap refuses this outcome by any route.
      }
      Object result = follow(family, value, hint, arguments);
      assertInstanceOf(family.type(), result, message);
      assertEquals(model, result, message + " with " + arguments);
      assertEquals(orderOf(model), orderOf(result), message);
    }
  }

  private static void mutate(Object model, Method mutator, Object[] arguments)
      throws NoSuchMethodException {
    String name =
        model instanceof SortedSet
            ? mutator.getName().replaceAll("remove(First|Last)", "poll$1")
            : mutator.getName();
    Calls.invoke(model.getClass().getMethod(name, mutator.getParameterTypes()), model, arguments);
  }

  private static Object follow(Family family, Object value, Matcher hint, List<Object> given) {
    String verb = hint.group(3);
    if (hint.group(2) != null) {
      Object builder = family.call(value, "toBuilder");
      Calls.call(value instanceof Map ? Map.class : List.class, builder, verb, given.toArray());
      return family.call(builder, "build");
    }
    List<Object> arguments = new ArrayList<>();
    for (String name : hint.group(4).isEmpty() ? new String[0] : hint.group(4).split(", ", -1)) {
      arguments.add(
          name.equals("0")
              ? (Object) 0
              : name.equals("size() - 1")
                  ? (Object) (family.<Integer>call(value, "size") - 1)
                  : name.endsWith("()")
                      ? family.call(value, name.replace("()", ""))
                      : given.get(arguments.size()));
    }
    return family.call(value, verb, arguments.toArray());
  }

  @SuppressWarnings("JdkObsolete")
  private static Object orderOf(Object value) {
    return value instanceof SortedSet<?> set
        ? set.comparator()
        : value instanceof SortedMap<?, ?> map ? map.comparator() : null;
  }

  /** Returns the doc comment of a mutator, on one line. */
  private static String docOf(Method mutator) throws Exception {
    String source =
        Files.readString(
                Path.of(
                    "src/main/java",
                    mutator.getDeclaringClass().getName().replace('.', '/') + ".java"))
            .replaceAll("\\s*\n\\s*(\\* +)?", " ");
    StringBuilder docs = new StringBuilder();
    for (String member : source.split("/\\*\\*", -1)) {
      Matcher declared =
          Pattern.compile("\\*/[^(]* " + mutator.getName() + "\\(([^)]*)\\)").matcher(member);
      if (declared.find()) {
        String parameters = declared.group(1).replaceAll("<.*>", "");
        if (mutator.getParameterCount()
            == (parameters.isBlank() ? 0 : parameters.split(",", -1).length)) {
          docs.append(member, 0, declared.start());
        }
      }
    }
    return docs.toString();
  }
}
