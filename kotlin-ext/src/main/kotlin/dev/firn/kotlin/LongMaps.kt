@file:OptIn(ExperimentalContracts::class)

package dev.firn.kotlin

import dev.firn.ImmutableLongMap
import kotlin.contracts.ExperimentalContracts
import kotlin.contracts.InvocationKind
import kotlin.contracts.contract

/** Returns a map of [pairs]. A repeated key keeps its last value. */
public fun <V> immutableLongMapOf(vararg pairs: Pair<Long, V>): ImmutableLongMap<V> = ImmutableLongMap.of<V>() + pairs

/** Returns a map of these pairs. A repeated key keeps its last value. */
public fun <V> Iterable<Pair<Long, V>>.toImmutableLongMap(): ImmutableLongMap<V> = ImmutableLongMap.of<V>() + this

/** Returns a map of these pairs. A repeated key keeps its last value. */
public fun <V> Sequence<Pair<Long, V>>.toImmutableLongMap(): ImmutableLongMap<V> = ImmutableLongMap.of<V>() + this

/** Returns a map of these entries. It is free for an [ImmutableLongMap]. */
public fun <V> Map<Long, V>.toImmutableLongMap(): ImmutableLongMap<V> = ImmutableLongMap.copyOf(this)

/** Returns this map, or an empty one if it is null. */
public fun <V> ImmutableLongMap<V>?.orEmpty(): ImmutableLongMap<V> = this ?: ImmutableLongMap.of()

/** Returns the map that [block] builds. */
public inline fun <V> buildImmutableLongMap(
    block: (@FirnDsl ImmutableLongMap.Builder<V>).() -> Unit,
): ImmutableLongMap<V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableLongMap.builder<V>().apply(block).build()
}

/** Returns this map with the changes that [block] makes, at the cost of those changes. */
public inline fun <V> ImmutableLongMap<V>.mutate(
    block: (@FirnDsl ImmutableLongMap.Builder<V>).() -> Unit,
): ImmutableLongMap<V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return toBuilder().apply(block).build()
}

/** Returns this map with [pair], whose value wins. */
public operator fun <V> ImmutableLongMap<V>.plus(pair: Pair<Long, V>): ImmutableLongMap<V> =
    putting(pair.first, pair.second)

/** Returns this map with the entries of [map], whose values win. */
public operator fun <V> ImmutableLongMap<V>.plus(map: Map<Long, V>): ImmutableLongMap<V> = puttingAll(map)

/** Returns this map with [pairs], whose values win. */
public operator fun <V> ImmutableLongMap<V>.plus(pairs: Iterable<Pair<Long, V>>): ImmutableLongMap<V> =
    mutate { putAll(pairs) }

/** Returns this map with [pairs], whose values win. */
public operator fun <V> ImmutableLongMap<V>.plus(pairs: Array<out Pair<Long, V>>): ImmutableLongMap<V> =
    mutate { putAll(pairs) }

/** Returns this map with [pairs], whose values win. */
public operator fun <V> ImmutableLongMap<V>.plus(pairs: Sequence<Pair<Long, V>>): ImmutableLongMap<V> =
    mutate { putAll(pairs) }

/** Returns this map without [key]. */
public operator fun <V> ImmutableLongMap<V>.minus(key: Long): ImmutableLongMap<V> = removing(key)

/** Returns this map without [keys]. */
public operator fun <V> ImmutableLongMap<V>.minus(keys: Iterable<Long>): ImmutableLongMap<V> = mutate { this -= keys }

/** Returns this map without [keys]. */
public operator fun <V> ImmutableLongMap<V>.minus(keys: Array<out Long>): ImmutableLongMap<V> = mutate { this -= keys }

/** Returns this map without [keys]. */
public operator fun <V> ImmutableLongMap<V>.minus(keys: Sequence<Long>): ImmutableLongMap<V> = mutate { this -= keys }
