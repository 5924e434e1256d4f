package dev.firn.kotlin

import dev.firn.ImmutableCollection
import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet

/** Returns the empty list. */
public fun <E> immutableListOf(): ImmutableList<E> = ImmutableList.of()

/** Returns a list of [elements]. */
public fun <E> immutableListOf(vararg elements: E): ImmutableList<E> = ImmutableList.copyOf(elements)

/** Returns the empty set. */
public fun <E> immutableSetOf(): ImmutableSet<E> = ImmutableSet.of()

/** Returns a set of [elements], in the order given. */
public fun <E> immutableSetOf(vararg elements: E): ImmutableSet<E> = ImmutableSet.copyOf(elements)

/** Returns the empty map. */
public fun <K, V> immutableMapOf(): ImmutableMap<K, V> = ImmutableMap.of()

/** Returns a map of [pairs], in the order given. A repeated key keeps its first place and its last value. */
public fun <K, V> immutableMapOf(vararg pairs: Pair<K, V>): ImmutableMap<K, V> = pairs.toImmutableMap()

/** Returns this collection, or an empty one if it is null. */
public fun <E> ImmutableCollection<E>?.orEmpty(): ImmutableCollection<E> = this ?: ImmutableList.of()

/** Returns this list, or an empty one if it is null. */
public fun <E> ImmutableList<E>?.orEmpty(): ImmutableList<E> = this ?: ImmutableList.of()

/** Returns this set, or an empty one if it is null. */
public fun <E> ImmutableSet<E>?.orEmpty(): ImmutableSet<E> = this ?: ImmutableSet.of()

/** Returns this map, or an empty one if it is null. */
public fun <K, V> ImmutableMap<K, V>?.orEmpty(): ImmutableMap<K, V> = this ?: ImmutableMap.of()

/** Returns this collection, or an empty one if it is null. */
public fun <E> ReadOnlyCollection<E>?.orEmpty(): ReadOnlyCollection<E> = this ?: ImmutableList.of()

/** Returns this list, or an empty one if it is null. */
public fun <E> ReadOnlyList<E>?.orEmpty(): ReadOnlyList<E> = this ?: ImmutableList.of()

/** Returns this set, or an empty one if it is null. */
public fun <E> ReadOnlySet<E>?.orEmpty(): ReadOnlySet<E> = this ?: ImmutableSet.of()

/** Returns this map, or an empty one if it is null. */
public fun <K, V> ReadOnlyMap<K, V>?.orEmpty(): ReadOnlyMap<K, V> = this ?: ImmutableMap.of()

/** Returns a set of [elements], in natural order. */
public fun <E : Comparable<E>> immutableSortedSetOf(vararg elements: E): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf<E>(null, elements)

/** Returns a set of [elements], in the order of [comparator]. */
public fun <E> immutableSortedSetOf(comparator: Comparator<in E>, vararg elements: E): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(comparator, elements)

/** Returns a map of [pairs], in natural order. A repeated key keeps its last value. */
public fun <K : Comparable<K>, V> immutableSortedMapOf(vararg pairs: Pair<K, V>): ImmutableSortedMap<K, V> =
    pairs.toImmutableSortedMap()

/** Returns a map of [pairs], in the order of [comparator]. A repeated key keeps its last value. */
public fun <K, V> immutableSortedMapOf(
    comparator: Comparator<in K>,
    vararg pairs: Pair<K, V>,
): ImmutableSortedMap<K, V> = pairs.toImmutableSortedMap(comparator)

/** Returns this set, or an empty one in natural order if it is null. */
public fun <E : Comparable<E>> ImmutableSortedSet<E>?.orEmpty(): ImmutableSortedSet<E> = this ?: ImmutableSortedSet.of()

/** Returns this map, or an empty one in natural order if it is null. */
public fun <K : Comparable<K>, V> ImmutableSortedMap<K, V>?.orEmpty(): ImmutableSortedMap<K, V> =
    this ?: ImmutableSortedMap.of()

/** Returns this set, or an empty one if it is null. With no natural order to give that one, it is not sorted. */
@JvmName("orEmptyUnsorted")
public fun <E> ImmutableSortedSet<E>?.orEmpty(): ReadOnlySet<E> = this ?: ImmutableSet.of()
