package dev.firn;

import static dev.firn.internal.Slots.cast;

import dev.firn.internal.Difference;
import dev.firn.internal.Slots;
import dev.firn.internal.sorted.TreeComparison;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the differences between two versions, reading only what they do not share. */
final class Diffs {
  record Change<V extends @Nullable Object>(V oldValue, V newValue) implements ValueChange<V> {
    @Override
    public String toString() {
      return oldValue + " -> " + newValue;
    }
  }

  record OfSets<E extends @Nullable Object>(ImmutableSet<E> added, ImmutableSet<E> removed)
      implements ImmutableSet.Diff<E> {}

  record OfSortedSets<E extends @Nullable Object>(
      ImmutableSortedSet<E> added, ImmutableSortedSet<E> removed)
      implements ImmutableSortedSet.Diff<E> {}

  record OfMaps<K extends @Nullable Object, V extends @Nullable Object>(
      ImmutableMap<K, V> added, ImmutableMap<K, V> removed, ImmutableMap<K, ValueChange<V>> changed)
      implements ImmutableMap.Diff<K, V> {}

  record OfSortedMaps<K extends @Nullable Object, V extends @Nullable Object>(
      ImmutableSortedMap<K, V> added,
      ImmutableSortedMap<K, V> removed,
      ImmutableSortedMap<K, ValueChange<V>> changed)
      implements ImmutableSortedMap.Diff<K, V> {}

  private Diffs() {}

  static <E extends @Nullable Object> ImmutableSet.Diff<E> of(BaseSet<E> older, BaseSet<E> newer) {
    ImmutableSet.Builder<E> added = ImmutableSet.builder();
    ImmutableSet.Builder<E> removed = ImmutableSet.builder();
    older.table().diff(newer.table(), into(added, removed));
    return new OfSets<>(added.build(), removed.build());
  }

  static <E extends @Nullable Object> ImmutableSortedSet.Diff<E> of(
      BaseSortedSet<E> older, BaseSortedSet<E> newer) {
    ImmutableSortedSet.Builder<E> added = ImmutableSortedSet.<E>builder(newer.comparator());
    ImmutableSortedSet.Builder<E> removed = ImmutableSortedSet.<E>builder(older.comparator());
    TreeComparison.diff(older.tree(), newer.tree(), into(added, removed));
    return new OfSortedSets<>(added.build(), removed.build());
  }

  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableMap.Diff<K, V> of(
      BaseMap<K, V> older, BaseMap<K, V> newer) {
    ImmutableMap.Builder<K, V> added = ImmutableMap.builder();
    ImmutableMap.Builder<K, V> removed = ImmutableMap.builder();
    ImmutableMap.Builder<K, ValueChange<V>> changed = ImmutableMap.builder();
    older.table().diff(newer.table(), into(added, removed, changed));
    return new OfMaps<>(added.build(), removed.build(), changed.build());
  }

  static <K extends @Nullable Object, V extends @Nullable Object> ImmutableSortedMap.Diff<K, V> of(
      BaseSortedMap<K, V> older, BaseSortedMap<K, V> newer) {
    ImmutableSortedMap.Builder<K, V> added = ImmutableSortedMap.<K, V>builder(newer.comparator());
    ImmutableSortedMap.Builder<K, V> removed = ImmutableSortedMap.<K, V>builder(older.comparator());
    ImmutableSortedMap.Builder<K, ValueChange<V>> changed =
        ImmutableSortedMap.<K, ValueChange<V>>builder(older.comparator());
    TreeComparison.diff(older.tree(), newer.tree(), into(added, removed, changed));
    return new OfSortedMaps<>(added.build(), removed.build(), changed.build());
  }

  private static <E extends @Nullable Object> Difference<E> into(Set<E> added, Set<E> removed) {
    return (key, old, fresh) -> {
      if (old == Slots.ABSENT || fresh == Slots.ABSENT) {
        (old == Slots.ABSENT ? added : removed).add(key);
      }
    };
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> Difference<K> into(
      Map<K, V> added, Map<K, V> removed, Map<K, ValueChange<V>> changed) {
    return (key, old, fresh) -> {
      if (old == Slots.ABSENT) {
        added.put(key, cast(fresh));
      } else if (fresh == Slots.ABSENT) {
        removed.put(key, cast(old));
      } else if (!Objects.equals(old, fresh)) {
        changed.put(key, new Change<V>(cast(old), cast(fresh)));
      }
    };
  }
}
