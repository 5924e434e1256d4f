package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.CheckedPredicate;
import dev.firn.ImmutableList;
import dev.firn.ImmutableSet;
import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlySet;
import dev.firn.internal.list.ListFactory;
import java.util.Collection;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps some of the elements. A value of the result's type that loses none comes back as it is. */
public final class Filtering {
  private Filtering() {}

  public static <E extends @Nullable Object, X extends Throwable> ImmutableSet<E> set(
      ReadOnlySet<E> source, CheckedPredicate<? super E, X> predicate) throws X {
    ImmutableList<E> kept = ListFactory.filter(source, predicate);
    return source instanceof ImmutableSet<E> set && kept.size() == set.size()
        ? set
        : ImmutableSet.<E>copyOf(kept);
  }

  public static <E extends @Nullable Object> ImmutableList<E> distinctBy(
      ReadOnlyCollection<E> source, Function<? super E, ?> keyOf) {
    checkNotNull(keyOf, "keyOf");
    Set<@Nullable Object> seen = ImmutableSet.builder();
    return ListFactory.filter(source, element -> seen.add(keyOf.apply(element)));
  }

  public static <E extends @Nullable Object, C extends Collection<? super E>> C filterTo(
      ReadOnlyCollection<E> source, C destination, Predicate<? super E> predicate) {
    checkNotNull(destination, "destination");
    checkNotNull(predicate, "predicate");
    for (E element : source) {
      if (predicate.test(element)) {
        destination.add(element);
      }
    }
    return destination;
  }
}
