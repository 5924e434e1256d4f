package dev.firn.internal.multimap;

import static dev.firn.internal.Checks.checkNotNull;

import dev.firn.ImmutableList;
import dev.firn.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pairs that a builder has been given since it last built, by key. */
final class Gathering<K extends @Nullable Object, V extends @Nullable Object> {
  private ImmutableMap.Builder<K, List<V>> groups = ImmutableMap.builder();

  private List<V> groupOf(K key) {
    List<V> group = groups.get(key);
    if (group == null) {
      group = new ArrayList<>();
      groups.put(key, group);
    }
    return group;
  }

  void add(K key, V value) {
    groupOf(key).add(value);
  }

  /** The values are read first, so that a failure leaves no key without any. */
  void addAll(K key, Iterable<? extends V> values) {
    List<V> all = ImmutableList.copyOf(checkNotNull(values, "values"));
    if (!all.isEmpty()) {
      groupOf(key).addAll(all);
    }
  }

  ImmutableMap<K, List<V>> groups() {
    return groups.build();
  }

  void clear() {
    groups = ImmutableMap.builder();
  }
}
