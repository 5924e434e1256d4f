package dev.firn.internal.multimap;

import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.internal.serial.Pending;
import org.jspecify.annotations.Nullable;

/** Makes the empty multimaps, from which all others are built, and stand-ins. */
public final class MultimapFactory {
  private static final Object NO_LISTS = new MappedListMultimap<>(ImmutableMap.of(), 0);
  private static final Object NO_SETS = new MappedSetMultimap<>(ImmutableMap.of(), 0);

  private MultimapFactory() {}

  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableListMultimap<K, V> emptyListMultimap() {
    return cast(NO_LISTS);
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableSetMultimap<K, V> emptySetMultimap() {
    return cast(NO_SETS);
  }

  public static Object listStandIn(Pending value) {
    return new SerialListMultimap<>(null, value);
  }

  public static Object setStandIn(Pending value) {
    return new SerialSetMultimap<>(null, value);
  }
}
