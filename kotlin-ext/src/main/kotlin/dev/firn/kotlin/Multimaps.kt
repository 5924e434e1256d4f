@file:OptIn(ExperimentalContracts::class)

package dev.firn.kotlin

import dev.firn.ImmutableListMultimap
import dev.firn.ImmutableMultimap
import dev.firn.ImmutableSetMultimap
import kotlin.contracts.ExperimentalContracts
import kotlin.contracts.InvocationKind
import kotlin.contracts.contract

/** Returns a multimap of [pairs], in the order given. */
public fun <K, V> immutableListMultimapOf(vararg pairs: Pair<K, V>): ImmutableListMultimap<K, V> =
    pairs.asList().toImmutableListMultimap()

/** Returns a multimap of these pairs. */
public fun <K, V> Iterable<Pair<K, V>>.toImmutableListMultimap(): ImmutableListMultimap<K, V> =
    ImmutableListMultimap.of<K, V>() + this

/** Returns a multimap of these pairs. */
public fun <K, V> Sequence<Pair<K, V>>.toImmutableListMultimap(): ImmutableListMultimap<K, V> =
    asIterable().toImmutableListMultimap()

/** Returns a multimap of each key with its values. A key that has none is left out. */
public fun <K, V> Map<out K, Iterable<V>>.toImmutableListMultimap(): ImmutableListMultimap<K, V> =
    ImmutableListMultimap.copyOf(this)

/** Returns the multimap that [block] builds. */
public inline fun <K, V> buildImmutableListMultimap(
    block: (@FirnDsl ImmutableListMultimap.Builder<K, V>).() -> Unit,
): ImmutableListMultimap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableListMultimap.builder<K, V>().apply(block).build()
}

/** Returns this multimap with the changes that [block] makes, at the cost of those changes. */
public inline fun <K, V> ImmutableListMultimap<K, V>.mutate(
    block: (@FirnDsl ImmutableListMultimap.Builder<K, V>).() -> Unit,
): ImmutableListMultimap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return toBuilder().apply(block).build()
}

/** Returns whether [key] has a value. */
public operator fun <K> ImmutableListMultimap<K, *>.contains(key: K?): Boolean = containsKey(key)

/** Returns this multimap with [pair]. */
public operator fun <K, V> ImmutableListMultimap<K, V>.plus(pair: Pair<K, V>): ImmutableListMultimap<K, V> =
    putting(pair.first, pair.second)

/** Returns this multimap with [pairs]. */
public operator fun <K, V> ImmutableListMultimap<K, V>.plus(pairs: Iterable<Pair<K, V>>): ImmutableListMultimap<K, V> =
    mutate { for ((key, value) in pairs) append(key, value) }

/** Returns this multimap with the pairs of [multimap]. */
public operator fun <K, V> ImmutableListMultimap<K, V>.plus(
    multimap: ImmutableListMultimap<out K, V>,
): ImmutableListMultimap<K, V> = mutate { appendAll(multimap) }

/** Returns this multimap without the first such [pair]. */
public operator fun <K, V> ImmutableListMultimap<K, V>.minus(pair: Pair<K?, V>): ImmutableListMultimap<K, V> =
    removing(pair.first, pair.second)

/** Returns a multimap of [pairs], in the order given. */
public fun <K, V> immutableSetMultimapOf(vararg pairs: Pair<K, V>): ImmutableSetMultimap<K, V> =
    pairs.asList().toImmutableSetMultimap()

/** Returns a multimap of these pairs. */
public fun <K, V> Iterable<Pair<K, V>>.toImmutableSetMultimap(): ImmutableSetMultimap<K, V> =
    ImmutableSetMultimap.of<K, V>() + this

/** Returns a multimap of these pairs. */
public fun <K, V> Sequence<Pair<K, V>>.toImmutableSetMultimap(): ImmutableSetMultimap<K, V> =
    asIterable().toImmutableSetMultimap()

/** Returns a multimap of each key with its values. A key that has none is left out. */
public fun <K, V> Map<out K, Iterable<V>>.toImmutableSetMultimap(): ImmutableSetMultimap<K, V> =
    ImmutableSetMultimap.copyOf(this)

/** Returns the multimap that [block] builds. */
public inline fun <K, V> buildImmutableSetMultimap(
    block: (@FirnDsl ImmutableSetMultimap.Builder<K, V>).() -> Unit,
): ImmutableSetMultimap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return ImmutableSetMultimap.builder<K, V>().apply(block).build()
}

/** Returns this multimap with the changes that [block] makes, at the cost of those changes. */
public inline fun <K, V> ImmutableSetMultimap<K, V>.mutate(
    block: (@FirnDsl ImmutableSetMultimap.Builder<K, V>).() -> Unit,
): ImmutableSetMultimap<K, V> {
    contract { callsInPlace(block, InvocationKind.EXACTLY_ONCE) }
    return toBuilder().apply(block).build()
}

/** Returns whether [key] has a value. */
public operator fun <K> ImmutableSetMultimap<K, *>.contains(key: K?): Boolean = containsKey(key)

/** Returns this multimap with [pair]. */
public operator fun <K, V> ImmutableSetMultimap<K, V>.plus(pair: Pair<K, V>): ImmutableSetMultimap<K, V> =
    putting(pair.first, pair.second)

/** Returns this multimap with [pairs]. */
public operator fun <K, V> ImmutableSetMultimap<K, V>.plus(pairs: Iterable<Pair<K, V>>): ImmutableSetMultimap<K, V> =
    mutate { for ((key, value) in pairs) append(key, value) }

/** Returns this multimap with the pairs of [multimap]. */
public operator fun <K, V> ImmutableSetMultimap<K, V>.plus(
    multimap: ImmutableSetMultimap<out K, V>,
): ImmutableSetMultimap<K, V> = mutate { appendAll(multimap) }

/** Returns this multimap without that [pair]. */
public operator fun <K, V> ImmutableSetMultimap<K, V>.minus(pair: Pair<K?, V>): ImmutableSetMultimap<K, V> =
    removing(pair.first, pair.second)

/** Returns whether [key] has a value. */
public operator fun <K> ImmutableMultimap<K, *>.contains(key: K?): Boolean = containsKey(key)
