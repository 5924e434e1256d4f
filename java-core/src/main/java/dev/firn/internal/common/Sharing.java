package dev.firn.internal.common;

import static dev.firn.internal.Slots.cast;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Difference;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads one version of a map beside another, skipping the structure that the two share. */
public final class Sharing {
  private Sharing() {}

  /** Calls {@link CommonMap#allUnshared} of {@code map}, which must be one of Firn's. */
  @CanIgnoreReturnValue
  public static <K extends @Nullable Object, V extends @Nullable Object> boolean allUnshared(
      Map<K, V> map, Map<?, ?> other, Predicate<Map.Entry<K, V>> test) {
    return ((CommonMap<K, V>) map).allUnshared(other, test);
  }

  /** Passes on the entries of any {@code map}, but may skip those that {@code base} has too. */
  static <K extends @Nullable Object, V extends @Nullable Object> void forEachUnshared(
      Map<? extends K, ? extends V> map, Map<K, V> base, BiConsumer<K, V> action) {
    if (map.getClass() != base.getClass()) {
      map.forEach(action);
      return;
    }
    Sharing.<K, V>allUnshared(
        cast(map),
        base,
        entry -> {
          action.accept(entry.getKey(), entry.getValue());
          return true;
        });
  }

  /** Reports the keys of {@code older} in its order, and then those that only {@code newer} has. */
  static <K extends @Nullable Object, V extends @Nullable Object> void diff(
      Map<K, V> older, Map<K, V> newer, Difference<K> difference) {
    Sharing.<K, V>forEachUnshared(
        older,
        newer,
        (key, value) -> difference.accept(key, value, Membership.find(newer, key, Slots.ABSENT)));
    Sharing.<K, V>forEachUnshared(
        newer,
        older,
        (key, value) -> {
          if (!older.containsKey(key)) {
            difference.accept(key, Slots.ABSENT, value);
          }
        });
  }
}
