package dev.firn.adapters;

import static java.util.Objects.requireNonNull;

import dev.firn.ImmutableBiMap;
import dev.firn.ImmutableListMultimap;
import dev.firn.ImmutableLongMap;
import dev.firn.ImmutableMap;
import dev.firn.ImmutableSetMultimap;
import dev.firn.ImmutableSortedMap;
import java.util.Map;

/** Gives a map one more entry, for a framework that finds them one by one. */
public final class Puts {
  private Puts() {}

  /**
   * Returns {@code map}, whose kind {@link Kind#isMap is a map}, with an entry of its plain type.
   */
  @SuppressWarnings("unchecked") // The framework has read the key and value as the declared types.
  public static Object putting(Object map, Object key, Object value) {
    return switch (requireNonNull(Kind.of(map.getClass()))) {
      case SORTED_MAP -> ((ImmutableSortedMap<Object, Object>) map).putting(key, value);
      case BI_MAP -> ((ImmutableBiMap<Object, Object>) map).putting(key, value);
      case LONG_MAP -> ((ImmutableLongMap<Object>) map).putting((Long) key, value);
      case LIST_MULTIMAP ->
          ((ImmutableListMultimap<Object, Object>) map)
              .removingKey(key)
              .puttingAll(key, (Iterable<?>) value);
      case SET_MULTIMAP ->
          ((ImmutableSetMultimap<Object, Object>) map)
              .removingKey(key)
              .puttingAll(key, (Iterable<?>) value);
      default -> ImmutableMap.<Object, Object>copyOf((Map<?, ?>) map).putting(key, value);
    };
  }
}
