package dev.firn.twins;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableList;
import dev.firn.adapters.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/** One of Firn's public types, as a generator of scenarios needs it. */
public record Shape(Class<?> type) {
  public static ImmutableList<Shape> all() {
    return ImmutableList.copyOf(Kind.interfaces()).map(Shape::new);
  }

  public Kind kind() {
    return requireNonNull(Kind.of(type));
  }

  /** Returns the type as Java source, with as many of the two arguments as it takes. */
  public String source(String key, String element) {
    return type.getSimpleName()
        + List.of("", "<" + element + ">", "<" + key + ", " + element + ">")
            .get(type.getTypeParameters().length);
  }

  /** Returns the class of the plain type, and then those of its arguments, in order. */
  private ImmutableList<Class<?>> plainClasses() {
    return kind()
        .<ImmutableList<Class<?>>>plainType(
            index -> ImmutableList.<Class<?>>of(Object.class),
            (raw, arguments) ->
                ImmutableList.copyOf(arguments).<Class<?>>flatMap(part -> part).addingFirst(raw));
  }

  public boolean isMultimap() {
    return kind().isMap() && !kind().isContainer();
  }

  public boolean isArray() {
    return !kind().isMap() && !kind().isContainer();
  }

  public boolean hasLongKeys() {
    return kind().isMap() && plainClasses().get(1) == Long.class;
  }

  /** Returns a value of this type, or a mutable one of the closest {@code java.util} type. */
  public Object value(Setup setup, int size, Supplier<?> keys, Supplier<?> elements) {
    Object plain = kind().isMap() ? map(size, keys, elements) : collection(size, elements);
    return setup == Setup.FIRN ? kind().freeze(plain, null) : plain;
  }

  private Map<Object, Object> map(int size, Supplier<?> keys, Supplier<?> elements) {
    Map<Object, Object> map = kind().isSorted() ? new TreeMap<>() : new LinkedHashMap<>();
    for (long i = 0; i < size; i++) {
      map.put(
          hasLongKeys() ? Long.valueOf(i) : keys.get(),
          isMultimap() ? collection(2, elements) : elements.get());
    }
    return map;
  }

  private Collection<Object> collection(int size, Supplier<?> elements) {
    Collection<Object> collection =
        kind().isSorted()
            ? new TreeSet<>()
            : plainClasses().contains(Set.class) ? new LinkedHashSet<>() : new ArrayList<>();
    for (int i = size; i > 0; i--) {
      collection.add(isArray() ? number(i) : elements.get());
    }
    return collection;
  }

  private Object number(int value) {
    return requireNonNull(
        Map.<Class<?>, Object>of(
                Integer.class, value, Long.class, (long) value, Double.class, (double) value)
            .get(plainClasses().last()));
  }
}
