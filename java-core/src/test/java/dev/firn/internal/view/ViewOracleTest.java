package dev.firn.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Calls every {@code java.util} method of a view, and of {@code Collections.unmodifiable*}. The
 * source holds 0 and 2, and perhaps 1, which a rival may add or remove between any two calls.
 */
@SuppressWarnings({"JdkObsolete", "unchecked", "rawtypes"})
class ViewOracleTest {
  private record Case(
      String name,
      Class<?> type,
      Supplier<Object> source,
      Function<Object, Object> jdk,
      Function<Object, Object> firn) {}

  /** Stands for the view itself, among the arguments. */
  private static final Object ITSELF = new Object();

  private static final List<Object> QUERIES =
      Arrays.asList(
          ITSELF,
          0,
          1,
          7,
          null,
          "x",
          Map.entry(0, 0),
          Map.entry(1, 1),
          Map.entry(0, 7),
          List.of(0, 2),
          List.of(0, 2, 1),
          List.of(1, 1),
          List.of(0, 7, 2),
          Set.of(0, 2),
          Set.of(0, 1),
          Set.of(0, 1, 2),
          Map.of(0, 0, 2, 2),
          Map.of(0, 0, 1, 1),
          Map.of(0, 0, 1, 1, 2, 2),
          Map.of(0, 0, 2, 2).entrySet(),
          Map.of(0, 0, 1, 1).entrySet());

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (Supplier<Object> list :
        List.<Supplier<Object>>of(
            () -> Collections.synchronizedList(new ArrayList<>()),
            () -> Collections.synchronizedList(new LinkedList<>()),
            Vector::new,
            CopyOnWriteArrayList::new)) {
      cases.add(
          new Case(
              "list",
              List.class,
              list,
              s -> Collections.unmodifiableList((List) s),
              s -> ReadOnlyList.viewOf((List) s)));
    }
    for (Supplier<Object> set :
        List.<Supplier<Object>>of(
            () -> Collections.synchronizedSet(new LinkedHashSet<>()),
            () -> Collections.synchronizedSet(new TreeSet<>()),
            ConcurrentHashMap::newKeySet,
            CopyOnWriteArraySet::new)) {
      cases.add(
          new Case(
              "set",
              Set.class,
              set,
              s -> Collections.unmodifiableSet((Set) s),
              s -> ReadOnlySet.viewOf((Set) s)));
    }
    cases.add(
        new Case(
            "queue",
            Collection.class,
            ConcurrentLinkedQueue::new,
            s -> Collections.unmodifiableCollection((Collection) s),
            s -> ReadOnlyCollection.viewOf((Collection) s)));
    Function<Object, Map> jdk = s -> Collections.unmodifiableMap((Map) s);
    Function<Object, Map> firn = s -> ReadOnlyMap.viewOf((Map) s);
    for (Supplier<Object> map :
        List.<Supplier<Object>>of(
            ConcurrentHashMap::new,
            ConcurrentSkipListMap::new,
            Hashtable::new,
            () -> Collections.synchronizedMap(new TreeMap<>()),
            () -> Collections.synchronizedMap(new LinkedHashMap<>(16, 1, true)))) {
      cases.add(new Case("map", Map.class, map, jdk::apply, firn::apply));
      cases.add(
          new Case("keys", Set.class, map, jdk.andThen(Map::keySet), firn.andThen(Map::keySet)));
      cases.add(
          new Case(
              "values",
              Collection.class,
              map,
              jdk.andThen(Map::values),
              firn.andThen(Map::values)));
      cases.add(
          new Case(
              "entries", Set.class, map, jdk.andThen(Map::entrySet), firn.andThen(Map::entrySet)));
    }
    return cases;
  }

  private static void toggle(Object source, Integer key) {
    if (source instanceof Map map) {
      if (map.remove(key) == null) {
        map.put(key, key);
      }
    } else if (!((Collection) source).remove(key)) {
      ((Collection) source).add(key);
    }
  }

  /** Lets the rival write after each call of the source, or of a part of it. */
  private static final class Rival {
    final Object source;
    int depth;

    Rival(Object source) {
      this.source = source;
    }

    Object contested(Object part) {
      Class<?> type =
          Stream.of(Map.class, List.class, Set.class, Collection.class)
              .filter(candidate -> candidate.isInstance(part))
              .findFirst()
              .orElse(null);
      if (type == null) {
        return part;
      }
      return Proxy.newProxyInstance(
          null,
          new Class<?>[] {type},
          (proxy, method, arguments) -> {
            depth++;
            try {
              return contested(method.invoke(part, arguments));
            } catch (InvocationTargetException e) {
              throw e.getCause();
            } finally {
              if (--depth == 0) { // A nested call is under the lock of the outer one.
                toggle(source, 1);
              }
            }
          });
    }
  }

  private static List<List<Object>> argumentsOf(Method method, List<Object> heard) {
    List<List<Object>> calls = List.of(List.of());
    for (Class<?> type : method.getParameterTypes()) {
      List<Object> choices =
          new ArrayList<>(
              List.of(
                  new Object[0],
                  (Consumer<Object>) heard::add,
                  (BiConsumer<Object, Object>) (key, value) -> heard.add(key + "=" + value),
                  (IntFunction<Object>) Object[]::new));
      choices.removeIf(choice -> type == Object.class || !type.isInstance(choice));
      QUERIES.stream()
          .filter(
              query ->
                  type == Object.class
                      || type.isInstance(query)
                      || (type == Collection.class && query == ITSELF))
          .forEach(choices::add);
      if (type == int.class) {
        choices.addAll(List.of(-1, 0, 1, 2));
      }
      List<List<Object>> longer = new ArrayList<>();
      for (List<Object> call : calls) {
        for (Object choice : choices.isEmpty() ? Collections.singletonList(null) : choices) {
          longer.add(Stream.concat(call.stream(), Stream.of(choice)).toList());
        }
      }
      // A second argument of any type is a default, or goes to a mutator: one is enough.
      calls =
          calls.size() > 4 && type == Object.class
              ? longer.stream().filter(call -> "x".equals(call.get(call.size() - 1))).toList()
              : longer;
    }
    return calls;
  }

  private static String spelled(Object result) {
    if (result instanceof Spliterator<?> elements) {
      return spelled(Spliterators.iterator(elements));
    } else if (result instanceof Stream<?> elements) {
      return spelled(elements.toArray());
    } else if (result instanceof Iterator<?> elements) {
      List<Object> all = new ArrayList<>();
      elements.forEachRemaining(all::add);
      return all.toString();
    }
    return result instanceof Object[] array ? Arrays.toString(array) : String.valueOf(result);
  }

  private static String outcome(
      Case of,
      Function<Object, Object> wrap,
      boolean withOne,
      boolean contested,
      Method method,
      List<Object> call,
      List<Object> heard)
      throws Exception {
    Object source = of.source.get();
    (withOne ? List.of(0, 2, 1) : List.of(0, 2)).forEach(key -> toggle(source, key));
    Object view = wrap.apply(contested ? new Rival(source).contested(source) : source);
    heard.clear();
    try {
      String result =
          spelled(
              method.invoke(
                  view, call.stream().map(each -> each == ITSELF ? view : each).toArray()));
      // Reading an access-ordered source may reorder it.
      return result
          + " "
          + heard
          + " leaves "
          + source.toString().replaceAll(", 1(=1)?|1(=1)?, ", "");
    } catch (InvocationTargetException e) {
      // Some of the JDK's lists call a backward range an illegal argument; List's contract does
      // not.
      return e.getCause() instanceof IndexOutOfBoundsException
              || e.getCause() instanceof IllegalArgumentException
          ? "out of bounds"
          : e.getCause().getClass().getSimpleName();
    } catch (ConcurrentModificationException | NullPointerException | IndexOutOfBoundsException e) {
      return "failed while its result was read";
    }
  }

  @TestFactory
  Stream<DynamicTest> whereverTheJdksWrapperIsRightAViewIs() {
    return DynamicTest.stream(
        cases().stream(),
        of -> of.name + " of " + of.source.get().getClass().getSimpleName(),
        of -> {
          List<Object> heard = new ArrayList<>();
          List<Method> methods = new ArrayList<>(List.of(of.type.getMethods()));
          methods.add(Object.class.getMethod("toString"));
          // A collection that is neither list nor set has the hash code of its identity.
          methods.removeIf(
              method ->
                  Modifier.isStatic(method.getModifiers())
                      || (of.type == Collection.class && method.getName().equals("hashCode")));
          int races = 0;
          for (Method method : methods) {
            for (List<Object> call : argumentsOf(method, heard)) {
              String label = method.getName() + call;
              Set<String> right = new HashSet<>();
              for (boolean withOne : List.of(false, true)) {
                String expected = outcome(of, of.jdk, withOne, false, method, call, heard);
                // Where the source rejects a query, a view answers "absent": see ViewTest.
                if (!expected.matches("(NullPointer|ClassCast)Exception")) {
                  assertEquals(
                      expected, outcome(of, of.firn, withOne, false, method, call, heard), label);
                  right.add(expected);
                }
              }
              for (boolean withOne : List.of(false, true)) {
                if (right.contains(outcome(of, of.jdk, withOne, true, method, call, heard))) {
                  String found = outcome(of, of.firn, withOne, true, method, call, heard);
                  assertTrue(right.contains(found), label + " gave " + found + ", not " + right);
                  races++;
                }
              }
            }
          }
          assertTrue(races > 100);
        });
  }

  @Test
  void getValueAndAReversedViewReadInOneCallToo() {
    Map<Integer, Integer> map = new ConcurrentHashMap<>();
    ReadOnlyMap<Integer, Integer> view =
        ReadOnlyMap.viewOf((Map<Integer, Integer>) new Rival(map).contested(map));
    assertThrows(NoSuchElementException.class, () -> assertEquals(1, view.getValue(1)));
    List<Integer> list = Collections.synchronizedList(new ArrayList<>(List.of(0, 2)));
    assertEquals(
        "[2, 0]",
        ReadOnlyList.viewOf((List<Integer>) new Rival(list).contested(list)).reversed().toString());
  }

  @Test
  void aSourceWithNoEqualsOfItsOwnStillKeepsTheContract() {
    Set<Integer> bare =
        (Set<Integer>)
            Proxy.newProxyInstance(
                null,
                new Class<?>[] {Set.class},
                (proxy, method, arguments) ->
                    method.getName().equals("equals")
                        ? (Object) false
                        : method.invoke(Set.of(1), arguments));
    assertTrue(ReadOnlySet.viewOf(bare).equals(Set.of(1)));
  }
}
