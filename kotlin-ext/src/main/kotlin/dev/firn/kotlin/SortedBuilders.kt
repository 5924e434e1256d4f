@file:OptIn(ExperimentalContracts::class)

package dev.firn.kotlin

import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import kotlin.contracts.ExperimentalContracts
import kotlin.contracts.InvocationKind
import kotlin.contracts.contract

/** Returns the set that [block] builds, in natural order. */
public inline fun <E : Comparable<E>> buildImmutableSortedSet(
    block: (@FirnDsl ImmutableSortedSet.Builder<E>).() -> Unit,
): ImmutableSortedSet<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSortedSet.builder<E>().apply(block).build()
}

/** Returns the set that [block] builds, in the order of [comparator]. */
public inline fun <E> buildImmutableSortedSet(
    comparator: Comparator<in E>,
    block: (@FirnDsl ImmutableSortedSet.Builder<E>).() -> Unit,
): ImmutableSortedSet<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSortedSet.builder<E>(comparator).apply(block).build()
}

/** Returns the set that [block] builds, in natural order, with room for [capacity] to start with. */
public inline fun <E : Comparable<E>> buildImmutableSortedSet(
    capacity: Int,
    block: (@FirnDsl ImmutableSortedSet.Builder<E>).() -> Unit,
): ImmutableSortedSet<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSortedSet.builder<E>(capacity).apply(block).build()
}

/** Returns the set that [block] builds, in the order of [comparator], with room for [capacity] to start with. */
public inline fun <E> buildImmutableSortedSet(
    comparator: Comparator<in E>,
    capacity: Int,
    block: (@FirnDsl ImmutableSortedSet.Builder<E>).() -> Unit,
): ImmutableSortedSet<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSortedSet.builder<E>(comparator, capacity).apply(block).build()
}

/** Returns this set with the changes that [block] makes, at the cost of those changes. */
public inline fun <E> ImmutableSortedSet<E>.mutate(
    block: (@FirnDsl ImmutableSortedSet.Builder<E>).() -> Unit,
): ImmutableSortedSet<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return toBuilder().apply(block).build()
}

/** Returns the map that [block] builds, in natural order. */
public inline fun <K : Comparable<K>, V> buildImmutableSortedMap(
    block: (@FirnDsl ImmutableSortedMap.Builder<K, V>).() -> Unit,
): ImmutableSortedMap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSortedMap.builder<K, V>().apply(block).build()
}

/** Returns the map that [block] builds, in the order of [comparator]. */
public inline fun <K, V> buildImmutableSortedMap(
    comparator: Comparator<in K>,
    block: (@FirnDsl ImmutableSortedMap.Builder<K, V>).() -> Unit,
): ImmutableSortedMap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSortedMap.builder<K, V>(comparator).apply(block).build()
}

/** Returns the map that [block] builds, in natural order, with room for [capacity] to start with. */
public inline fun <K : Comparable<K>, V> buildImmutableSortedMap(
    capacity: Int,
    block: (@FirnDsl ImmutableSortedMap.Builder<K, V>).() -> Unit,
): ImmutableSortedMap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSortedMap.builder<K, V>(capacity).apply(block).build()
}

/** Returns the map that [block] builds, in the order of [comparator], with room for [capacity] to start with. */
public inline fun <K, V> buildImmutableSortedMap(
    comparator: Comparator<in K>,
    capacity: Int,
    block: (@FirnDsl ImmutableSortedMap.Builder<K, V>).() -> Unit,
): ImmutableSortedMap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSortedMap.builder<K, V>(comparator, capacity).apply(block).build()
}

/** Returns this map with the changes that [block] makes, at the cost of those changes. */
public inline fun <K, V> ImmutableSortedMap<K, V>.mutate(
    block: (@FirnDsl ImmutableSortedMap.Builder<K, V>).() -> Unit,
): ImmutableSortedMap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return toBuilder().apply(block).build()
}
