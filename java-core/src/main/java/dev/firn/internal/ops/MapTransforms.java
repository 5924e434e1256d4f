package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableMap;
import dev.firn.ReadOnlyMap;
import dev.firn.internal.Checks;
import dev.firn.internal.common.Membership;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a map from a map. An {@link ImmutableMap} that would not change comes back as it is. */
public final class MapTransforms {
  private MapTransforms() {}

  public static <K extends @Nullable Object, V extends @Nullable Object> V getValue(
      ReadOnlyMap<K, V> source, K key) {
    Object absent = new Object(); // The source of a view will see it.
    Object value = Membership.find(source, key, absent);
    if (value == absent) {
      throw new NoSuchElementException("Key " + key + " is missing from the map");
    }
    return cast(value);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object>
      ImmutableMap<K, R> mapValues(
          ReadOnlyMap<K, V> source, BiFunction<? super K, ? super V, ? extends R> transform) {
    checkNotNull(transform, "transform");
    ImmutableMap.Builder<K, R> result = ImmutableMap.builder(Checks.capacityFor(source.size()));
    source.forEach((key, value) -> result.put(key, transform.apply(key, value)));
    return result.build();
  }

  public static <K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object>
      ImmutableMap<R, V> mapKeys(
          ReadOnlyMap<K, V> source, BiFunction<? super K, ? super V, ? extends R> transform) {
    checkNotNull(transform, "transform");
    return source
        .entrySet()
        .<R, V>associateBy(
            entry -> transform.apply(entry.getKey(), entry.getValue()), Map.Entry::getValue);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap<K, V> filter(
      ReadOnlyMap<K, V> source, BiPredicate<? super K, ? super V> predicate) {
    checkNotNull(predicate, "predicate");
    ImmutableMap.Builder<K, V> kept = ImmutableMap.builder();
    source.forEach(
        (key, value) -> {
          if (predicate.test(key, value)) {
            kept.put(key, value);
          }
        });
    return source instanceof ImmutableMap<K, V> map && kept.size() == map.size()
        ? map
        : kept.build();
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableMap<K, V> filterKeys(ReadOnlyMap<K, V> source, Predicate<? super K> predicate) {
    checkNotNull(predicate, "predicate");
    return source.filter((key, value) -> predicate.test(key));
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableMap<K, V> filterValues(ReadOnlyMap<K, V> source, Predicate<? super V> predicate) {
    checkNotNull(predicate, "predicate");
    return source.filter((key, value) -> predicate.test(value));
  }
}
