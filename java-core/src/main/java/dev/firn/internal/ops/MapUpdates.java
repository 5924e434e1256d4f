package dev.firn.internal.ops;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Slots;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The updates that every family of maps makes alike, from its own simpler ones. */
public final class MapUpdates {
  private MapUpdates() {}

  /** A few removals keep the structure shared; after many, a new map is quicker and smaller. */
  public static <K extends @Nullable Object, V extends @Nullable Object, M> M removingIf(
      Map<K, V> map,
      BiPredicate<? super K, ? super V> predicate,
      Function<List<K>, M> removingAll,
      Function<List<K>, M> retainingAll) {
    checkNotNull(predicate, "predicate");
    List<K> toRemove = new ArrayList<>();
    List<K> kept = new ArrayList<>();
    map.forEach((key, value) -> (predicate.test(key, value) ? toRemove : kept).add(key));
    return toRemove.size() <= kept.size() ? removingAll.apply(toRemove) : retainingAll.apply(kept);
  }

  /**
   * Puts the entries of {@code other} into {@code builder}, and returns that. Unlike {@link
   * Map#merge}, it treats null as any other value.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object, B extends Map<K, V>>
      B merge(B builder, Map<? extends K, ? extends V> other, BinaryOperator<V> both) {
    checkNotNull(both, "both");
    checkNotNull(other, "other")
        .forEach(
            (key, value) -> {
              Object old = builder.getOrDefault(key, cast(Slots.ABSENT));
              builder.put(key, old == Slots.ABSENT ? value : both.apply(cast(old), value));
            });
    return builder;
  }
}
