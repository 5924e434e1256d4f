// This module declares the core's Java interfaces as Kotlin should see them. Only its metadata
// ships, stamped onto the classes that javac wrote; none of its code does.
package dev.firn

/** The body of each companion function. The build replaces it with a call of Java's static method. */
internal fun inJava(): Nothing = error("The header's own classes must never run")

// A sealed type needs a subtype that users cannot name, or Kotlin would take a `when` over the
// public ones for exhaustive. Each of these has the name of a real package-private class.

internal interface CollectionView<E> : ReadOnlyCollection<E>

internal interface ListView<E> : ReadOnlyList<E>

internal interface SetView<E> : ReadOnlySet<E>

internal interface MapView<K, V> : ReadOnlyMap<K, V>

internal interface ValueCollection<E> : ImmutableCollection<E>

internal interface BaseList<E> : ImmutableList<E>

internal interface BaseSet<E> : ImmutableSet<E>

internal interface BaseMap<K, V> : ImmutableMap<K, V>

internal interface ListBuilder<E> : ImmutableList.Builder<E>

internal interface SetBuilder<E> : ImmutableSet.Builder<E>

internal interface MapBuilder<K, V> : ImmutableMap.Builder<K, V>

internal interface BaseSortedSet<E> : ImmutableSortedSet<E>

internal interface BaseSortedMap<K, V> : ImmutableSortedMap<K, V>

internal interface SortedSetBuilder<E> : ImmutableSortedSet.Builder<E>

internal interface SortedMapBuilder<K, V> : ImmutableSortedMap.Builder<K, V>

internal class Diffs {
    internal interface BaseChange<V> : ValueChange<V>

    internal interface BaseSetDiff<E> : ImmutableSet.Diff<E>

    internal interface BaseSortedSetDiff<E> : ImmutableSortedSet.Diff<E>

    internal interface BaseMapDiff<K, V> : ImmutableMap.Diff<K, V>

    internal interface BaseSortedMapDiff<K, V> : ImmutableSortedMap.Diff<K, V>
}
