@file:OptIn(ExperimentalContracts::class)

package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import kotlin.contracts.ExperimentalContracts
import kotlin.contracts.InvocationKind
import kotlin.contracts.contract

/** Keeps a nested builder block from writing to an outer builder, unless it names that builder. */
@DslMarker
@Target(AnnotationTarget.TYPE)
public annotation class FirnDsl

/** Returns the list that [block] builds. */
public inline fun <E> buildImmutableList(block: (@FirnDsl ImmutableList.Builder<E>).() -> Unit): ImmutableList<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableList.builder<E>().apply(block).build()
}

/** Returns the list that [block] builds, in a builder with room for [capacity] to start with. */
public inline fun <E> buildImmutableList(
    capacity: Int,
    block: (@FirnDsl ImmutableList.Builder<E>).() -> Unit,
): ImmutableList<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableList.builder<E>(capacity).apply(block).build()
}

/** Returns this list with the changes that [block] makes, at the cost of those changes. */
public inline fun <E> ImmutableList<E>.mutate(block: (@FirnDsl ImmutableList.Builder<E>).() -> Unit): ImmutableList<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return toBuilder().apply(block).build()
}

/** Returns the set that [block] builds. */
public inline fun <E> buildImmutableSet(block: (@FirnDsl ImmutableSet.Builder<E>).() -> Unit): ImmutableSet<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSet.builder<E>().apply(block).build()
}

/** Returns the set that [block] builds, in a builder with room for [capacity] to start with. */
public inline fun <E> buildImmutableSet(
    capacity: Int,
    block: (@FirnDsl ImmutableSet.Builder<E>).() -> Unit,
): ImmutableSet<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSet.builder<E>(capacity).apply(block).build()
}

/** Returns this set with the changes that [block] makes, at the cost of those changes. */
public inline fun <E> ImmutableSet<E>.mutate(block: (@FirnDsl ImmutableSet.Builder<E>).() -> Unit): ImmutableSet<E> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return toBuilder().apply(block).build()
}

/** Returns the map that [block] builds. */
public inline fun <K, V> buildImmutableMap(
    block: (@FirnDsl ImmutableMap.Builder<K, V>).() -> Unit,
): ImmutableMap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableMap.builder<K, V>().apply(block).build()
}

/** Returns the map that [block] builds, in a builder with room for [capacity] to start with. */
public inline fun <K, V> buildImmutableMap(
    capacity: Int,
    block: (@FirnDsl ImmutableMap.Builder<K, V>).() -> Unit,
): ImmutableMap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableMap.builder<K, V>(capacity).apply(block).build()
}

/** Returns this map with the changes that [block] makes, at the cost of those changes. */
public inline fun <K, V> ImmutableMap<K, V>.mutate(
    block: (@FirnDsl ImmutableMap.Builder<K, V>).() -> Unit,
): ImmutableMap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return toBuilder().apply(block).build()
}
