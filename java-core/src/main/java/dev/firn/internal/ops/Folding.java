package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.CheckedConsumer;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import java.util.Iterator;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Visits every element, to come to one result. */
public final class Folding {
  private Folding() {}

  public static <E extends @Nullable Object, X extends Throwable> void forEach(
      ReadOnlyCollection<E> source, CheckedConsumer<? super E, X> action) throws X {
    checkNotNull(action, "action");
    for (E element : source) {
      action.accept(element);
    }
  }

  public static <E extends @Nullable Object, R extends @Nullable Object> R fold(
      Iterator<E> elements, R initial, BiFunction<? super R, ? super E, ? extends R> operation) {
    checkNotNull(operation, "operation");
    R result = initial;
    while (elements.hasNext()) {
      result = operation.apply(result, elements.next());
    }
    return result;
  }

  public static <E extends @Nullable Object, R extends @Nullable Object> R foldRight(
      ReadOnlyList<E> source, R initial, BiFunction<? super E, ? super R, ? extends R> operation) {
    checkNotNull(operation, "operation");
    return source
        .reversed()
        .<R>fold(initial, (result, element) -> operation.apply(element, result));
  }

  public static <E extends @Nullable Object> E reduce(
      ReadOnlyCollection<E> source, BiFunction<? super E, ? super E, ? extends E> operation) {
    checkNotNull(operation, "operation");
    Iterator<E> elements = source.iterator();
    if (!elements.hasNext()) {
      throw new UnsupportedOperationException(
          "An empty collection cannot be reduced: use fold(initial, operation)");
    }
    return Folding.<E, E>fold(elements, elements.next(), operation);
  }

  public static <E extends @Nullable Object> int count(
      ReadOnlyCollection<E> source, Predicate<? super E> predicate) {
    checkNotNull(predicate, "predicate");
    int count = 0;
    for (E element : source) {
      count += predicate.test(element) ? 1 : 0;
    }
    return count;
  }

  public static <E extends @Nullable Object> String join(
      ReadOnlyCollection<E> source,
      CharSequence separator,
      CharSequence prefix,
      CharSequence postfix,
      Function<? super E, ? extends CharSequence> transform) {
    checkNotNull(transform, "transform");
    StringJoiner text =
        new StringJoiner(
            checkNotNull(separator, "separator"),
            checkNotNull(prefix, "prefix"),
            checkNotNull(postfix, "postfix"));
    source.forEach(element -> text.add(transform.apply(element)));
    return text.toString();
  }
}
