@file:OptIn(ExperimentalContracts::class)

package dev.firn.kotlin

import dev.firn.ImmutableBiMap
import kotlin.contracts.ExperimentalContracts
import kotlin.contracts.InvocationKind
import kotlin.contracts.contract

/** Returns a bimap of [pairs]. A repeated key keeps its last value; a value that another key has is refused. */
public fun <K, V> immutableBiMapOf(vararg pairs: Pair<K, V>): ImmutableBiMap<K, V> = ImmutableBiMap.of<K, V>() + pairs

/** Returns a bimap of these pairs. A repeated key keeps its last value; a value that another key has is refused. */
public fun <K, V> Iterable<Pair<K, V>>.toImmutableBiMap(): ImmutableBiMap<K, V> = ImmutableBiMap.of<K, V>() + this

/** Returns a bimap of these pairs. A repeated key keeps its last value; a value that another key has is refused. */
public fun <K, V> Sequence<Pair<K, V>>.toImmutableBiMap(): ImmutableBiMap<K, V> = ImmutableBiMap.of<K, V>() + this

/** Returns a bimap of these entries. It is free for an [ImmutableBiMap]. */
public fun <K, V> Map<out K, V>.toImmutableBiMap(): ImmutableBiMap<K, V> = ImmutableBiMap.copyOf(this)

/** Returns this bimap, or an empty one if it is null. */
public fun <K, V> ImmutableBiMap<K, V>?.orEmpty(): ImmutableBiMap<K, V> = this ?: ImmutableBiMap.of()

/** Returns the bimap that [block] builds. */
public inline fun <K, V> buildImmutableBiMap(
    block: (@FirnDsl ImmutableBiMap.Builder<K, V>).() -> Unit,
): ImmutableBiMap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableBiMap.builder<K, V>().apply(block).build()
}

/** Returns this bimap with the changes that [block] makes, at the cost of those changes. */
public inline fun <K, V> ImmutableBiMap<K, V>.mutate(
    block: (@FirnDsl ImmutableBiMap.Builder<K, V>).() -> Unit,
): ImmutableBiMap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return toBuilder().apply(block).build()
}

/** Returns this bimap with [pair], whose value wins. */
public operator fun <K, V> ImmutableBiMap<out K, out V>.plus(pair: Pair<K, V>): ImmutableBiMap<K, V> =
    toImmutableBiMap().putting(pair.first, pair.second)

/** Returns this bimap with the entries of [map], whose values win. */
public operator fun <K, V> ImmutableBiMap<out K, out V>.plus(map: Map<out K, V>): ImmutableBiMap<K, V> =
    toImmutableBiMap().puttingAll(map)

/** Returns this bimap with [pairs], whose values win. */
public operator fun <K, V> ImmutableBiMap<out K, out V>.plus(pairs: Iterable<Pair<K, V>>): ImmutableBiMap<K, V> =
    toImmutableBiMap().mutate { putAll(pairs) }

/** Returns this bimap with [pairs], whose values win. */
public operator fun <K, V> ImmutableBiMap<out K, out V>.plus(pairs: Array<out Pair<K, V>>): ImmutableBiMap<K, V> =
    toImmutableBiMap().mutate { putAll(pairs) }

/** Returns this bimap with [pairs], whose values win. */
public operator fun <K, V> ImmutableBiMap<out K, out V>.plus(pairs: Sequence<Pair<K, V>>): ImmutableBiMap<K, V> =
    toImmutableBiMap().mutate { putAll(pairs) }

/** Returns this bimap without [key]. */
public operator fun <K, V> ImmutableBiMap<out K, out V>.minus(key: K): ImmutableBiMap<K, V> =
    toImmutableBiMap().removing(key)

/** Returns this bimap without [keys]. */
public operator fun <K, V> ImmutableBiMap<out K, out V>.minus(keys: Iterable<K>): ImmutableBiMap<K, V> =
    toImmutableBiMap().mutate {
        this -=
            keys
    }

/** Returns this bimap without [keys]. */
public operator fun <K, V> ImmutableBiMap<out K, out V>.minus(keys: Array<out K>): ImmutableBiMap<K, V> =
    toImmutableBiMap().mutate {
        this -=
            keys
    }

/** Returns this bimap without [keys]. */
public operator fun <K, V> ImmutableBiMap<out K, out V>.minus(keys: Sequence<K>): ImmutableBiMap<K, V> =
    toImmutableBiMap().mutate {
        this -=
            keys
    }
