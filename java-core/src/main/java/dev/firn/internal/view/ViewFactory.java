package dev.firn.internal.view;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ReadOnlyCollection;
import dev.firn.ReadOnlyList;
import dev.firn.ReadOnlyMap;
import dev.firn.ReadOnlySet;
import dev.firn.internal.common.CommonCollection;
import dev.firn.internal.common.CommonMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes views and lazy collections. It knows Firn's own by their base classes: a test for an
 * interface is slow when it fails.
 */
public final class ViewFactory {
  private ViewFactory() {}

  public static <E extends @Nullable Object> ReadOnlyCollection<E> collection(
      Collection<? extends E> source) {
    // Widening is sound: nothing is ever written through a Firn value.
    return checkNotNull(source, "source") instanceof CommonCollection
        ? cast(source)
        : new CollectionView<E>(source);
  }

  public static <E extends @Nullable Object> ReadOnlyList<E> list(List<? extends E> source) {
    // Widening is sound: nothing is ever written through a Firn value.
    return checkNotNull(source, "source") instanceof CommonCollection
        ? cast(source)
        : ListView.<E>window(source, source, 0);
  }

  public static <E extends @Nullable Object> ReadOnlySet<E> set(Set<? extends E> source) {
    // Widening is sound: nothing is ever written through a Firn value.
    return checkNotNull(source, "source") instanceof CommonCollection
        ? cast(source)
        : new SetView.Plain<E>(source);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> ReadOnlyMap<K, V> map(
      Map<? extends K, ? extends V> source) {
    Map<K, V> widened =
        cast(checkNotNull(source, "source")); // Sound: nothing is ever written to it.
    return widened instanceof CommonMap
        ? (ReadOnlyMap<K, V>) widened
        : new MapView.Plain<>(widened);
  }

  public static <E extends @Nullable Object> ReadOnlyList<E> lazyList(
      Supplier<? extends Iterable<? extends E>> supplier) {
    return new ListView.Lazy<>(supplier);
  }

  public static <E extends @Nullable Object> ReadOnlySet<E> lazySet(
      Supplier<? extends Iterable<? extends E>> supplier) {
    return new SetView.Lazy<>(supplier);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> ReadOnlyMap<K, V> lazyMap(
      Supplier<? extends Map<? extends K, ? extends V>> supplier) {
    return new MapView.Lazy<>(supplier);
  }
}
