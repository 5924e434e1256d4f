package dev.firn.kotlin

import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet

/** Returns a live view that no cast can write through, or this collection if it is Firn's already. O(1). */
public fun <E> Collection<E>.asReadOnly(): ReadOnlyCollection<E> = ReadOnlyCollection.viewOf(this)

/** Returns a live view that no cast can write through, or this list if it is Firn's already. O(1). */
public fun <E> List<E>.asReadOnly(): ReadOnlyList<E> = ReadOnlyList.viewOf(this)

/** Returns a live view that no cast can write through, or this set if it is Firn's already. O(1). */
public fun <E> Set<E>.asReadOnly(): ReadOnlySet<E> = ReadOnlySet.viewOf(this)

/** Returns a live view that no cast can write through, or this map if it is Firn's already. O(1). */
public fun <K, V> Map<K, V>.asReadOnly(): ReadOnlyMap<K, V> = ReadOnlyMap.viewOf(this)
