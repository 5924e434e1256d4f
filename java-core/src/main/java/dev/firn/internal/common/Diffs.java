package dev.firn.internal.common;

import static dev.firn.internal.Checks.checkNotNull;
import static dev.firn.internal.Slots.cast;

import dev.firn.ImmutableMap;
import dev.firn.ImmutableSet;
import dev.firn.ImmutableSortedMap;
import dev.firn.ImmutableSortedSet;
import dev.firn.ValueChange;
import dev.firn.internal.Slots;
import dev.firn.internal.structure.Difference;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the differences between two versions of a set or map. */
public final class Diffs {
  // A type of the API can permit only a public class, and a public record could be made by anyone.

  public sealed interface BaseChange<V extends @Nullable Object> extends ValueChange<V> {}

  public sealed interface BaseSetDiff<E extends @Nullable Object> extends ImmutableSet.Diff<E> {}

  public sealed interface BaseSortedSetDiff<E extends @Nullable Object>
      extends ImmutableSortedSet.Diff<E> {}

  public sealed interface BaseMapDiff<K extends @Nullable Object, V extends @Nullable Object>
      extends ImmutableMap.Diff<K, V> {}

  public sealed interface BaseSortedMapDiff<K extends @Nullable Object, V extends @Nullable Object>
      extends ImmutableSortedMap.Diff<K, V> {}

  record Change<V extends @Nullable Object>(V oldValue, V newValue) implements BaseChange<V> {
    @Override
    public String toString() {
      return oldValue + " -> " + newValue;
    }
  }

  record OfSets<E extends @Nullable Object>(ImmutableSet<E> added, ImmutableSet<E> removed)
      implements BaseSetDiff<E> {}

  record OfSortedSets<E extends @Nullable Object>(
      ImmutableSortedSet<E> added, ImmutableSortedSet<E> removed) implements BaseSortedSetDiff<E> {}

  record OfMaps<K extends @Nullable Object, V extends @Nullable Object>(
      ImmutableMap<K, V> added, ImmutableMap<K, V> removed, ImmutableMap<K, ValueChange<V>> changed)
      implements BaseMapDiff<K, V> {}

  record OfSortedMaps<K extends @Nullable Object, V extends @Nullable Object>(
      ImmutableSortedMap<K, V> added,
      ImmutableSortedMap<K, V> removed,
      ImmutableSortedMap<K, ValueChange<V>> changed)
      implements BaseSortedMapDiff<K, V> {}

  private Diffs() {}

  public static <E extends @Nullable Object> ImmutableSet.Diff<E> ofSets(
      Consumer<Difference<E>> walk) {
    ImmutableSet.Builder<E> added = ImmutableSet.builder();
    ImmutableSet.Builder<E> removed = ImmutableSet.builder();
    walk.accept(into(added, removed));
    return new OfSets<>(added.build(), removed.build());
  }

  public static <E extends @Nullable Object> ImmutableSortedSet.Diff<E> ofSortedSets(
      ImmutableSortedSet<E> older, ImmutableSortedSet<E> newer, Consumer<Difference<E>> walk) {
    ImmutableSortedSet.Builder<E> added = ImmutableSortedSet.<E>builder(newer.comparator());
    ImmutableSortedSet.Builder<E> removed = ImmutableSortedSet.<E>builder(older.comparator());
    walk.accept(into(added, removed));
    return new OfSortedSets<>(added.build(), removed.build());
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableMap.Diff<K, V> ofMaps(Map<K, V> older, Map<K, ? extends V> newer) {
    ImmutableMap.Builder<K, V> added = ImmutableMap.builder();
    ImmutableMap.Builder<K, V> removed = ImmutableMap.builder();
    ImmutableMap.Builder<K, ValueChange<V>> changed = ImmutableMap.builder();
    Sharing.<K, V>diff(older, cast(checkNotNull(newer, "newer")), into(added, removed, changed));
    return new OfMaps<>(added.build(), removed.build(), changed.build());
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      ImmutableSortedMap.Diff<K, V> ofSortedMaps(
          ImmutableSortedMap<K, V> older,
          ImmutableSortedMap<K, V> newer,
          Consumer<Difference<K>> walk) {
    ImmutableSortedMap.Builder<K, V> added = ImmutableSortedMap.<K, V>builder(newer.comparator());
    ImmutableSortedMap.Builder<K, V> removed = ImmutableSortedMap.<K, V>builder(older.comparator());
    ImmutableSortedMap.Builder<K, ValueChange<V>> changed =
        ImmutableSortedMap.<K, ValueChange<V>>builder(older.comparator());
    walk.accept(into(added, removed, changed));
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
