package stored;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/** Puts a document into words, so that what two builds made of it can be compared. */
final class Description {
  private final Release release;
  private final List<Field> fields;

  /** The release's public types. A later one's new types and forms change no description. */
  private final List<Class<?>> types;

  /** The nodes that are being described, so that a cycle ends. */
  private final List<Node> open = new ArrayList<>();

  Description(Release release) {
    this.release = release;
    fields =
        Arrays.stream(release.holder().getFields())
            .sorted(Comparator.comparing(Field::getName))
            .toList();
    types =
        fields.stream()
            .<Class<?>>map(Field::getType)
            .filter(Class::isInterface)
            .distinct()
            .toList();
  }

  /** The elements at any depth, in order, each with its class. */
  String contents(Object document) {
    return of(document, false);
  }

  /** The contents, with each collection's public types, its comparator and its inverse. */
  String whole(Object document) {
    return of(document, true);
  }

  private String of(Object value, boolean whole) {
    if (value == null) {
      return "null";
    } else if (value instanceof Holder) {
      return fields.stream()
          .filter(field -> valueOf(field, value) != null)
          .map(field -> field.getName() + ": " + of(valueOf(field, value), whole))
          .collect(joining(", ", "Holder(", ")"));
    } else if (value instanceof Holder[] holders) {
      return each(Arrays.asList(holders), whole);
    } else if (value instanceof Node node) {
      return ofNode(node, whole);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return of(entry.getKey(), whole) + "=" + of(entry.getValue(), whole);
    }
    Object plain = release.plain(value);
    Collection<?> parts =
        plain instanceof Map<?, ?> map
            ? map.entrySet()
            : plain instanceof Collection<?> all ? all : null;
    if (parts == null) {
      return value.getClass().getSimpleName() + " " + value;
    }
    String contents = each(parts, whole);
    if (!whole) {
      return contents;
    }
    if (parts instanceof Set && !parts.stream().allMatch(parts::contains)) {
      throw new IllegalStateException("A key of " + contents + " cannot be found");
    }
    Map<?, ?> inverse = (Map<?, ?>) release.inverse(value);
    return typesOf(value)
        + orderOf(value)
        + parts.size()
        + contents
        + (inverse == null ? "" : each(inverse.entrySet(), true));
  }

  private String each(Collection<?> parts, boolean whole) {
    return parts.stream().map(part -> of(part, whole)).collect(joining(", ", "[", "]"));
  }

  private String ofNode(Node node, boolean whole) {
    if (open.contains(node)) {
      return "that node";
    }
    open.add(node);
    try {
      return "a node of " + of(node.owner, whole);
    } finally {
      open.remove(node);
    }
  }

  private String typesOf(Object value) {
    return types.stream()
        .filter(type -> type.isInstance(value))
        .map(Class::getSimpleName)
        .collect(joining(" ", "<", ">"));
  }

  private static String orderOf(Object value) {
    Comparator<?> order =
        value instanceof SortedSet<?> set
            ? set.comparator()
            : value instanceof SortedMap<?, ?> map ? map.comparator() : null;
    // The second name tells the reversals of two comparators apart.
    return order == null
        ? ""
        : "(by "
            + order.getClass().getName()
            + ", against "
            + Collections.reverseOrder(order).getClass().getName()
            + ")";
  }

  private static Object valueOf(Field field, Object holder) {
    try {
      return field.get(holder);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
