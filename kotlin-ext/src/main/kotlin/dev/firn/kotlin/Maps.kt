@file:OptIn(ExperimentalTypeInference::class)

package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ReadOnlyMap
import kotlin.experimental.ExperimentalTypeInference

/**
 * Returns the keys, each with what [transform] makes of its entry. An [ImmutableMap] returns itself if none changes.
 */
public inline fun <K, V, R> ReadOnlyMap<out K, V>.mapValues(transform: (Map.Entry<K, V>) -> R): ImmutableMap<K, R> {
    if (this !is ImmutableMap) return mapValuesTo(ImmutableMap.builder<K, R>(size), transform).build()
    return withValues(entries.map(transform))
}

/** Returns the values, each under the key that [transform] makes of its entry. The last value of a key wins. */
public inline fun <K, V, R> ReadOnlyMap<out K, V>.mapKeys(transform: (Map.Entry<K, V>) -> R): ImmutableMap<R, V> =
    mapKeysTo(ImmutableMap.builder<R, V>(size), transform).build()

/** Returns the entries that match. An [ImmutableMap] returns itself if all do. */
public inline fun <K, V> ReadOnlyMap<out K, V>.filter(predicate: (Map.Entry<K, V>) -> Boolean): ImmutableMap<K, V> =
    orSelf(filterTo(ImmutableMap.builder<K, V>(size.coerceIn(0, 128)), predicate))

/** Like [filter], but returns the entries that do not match. */
public inline fun <K, V> ReadOnlyMap<out K, V>.filterNot(predicate: (Map.Entry<K, V>) -> Boolean): ImmutableMap<K, V> =
    filter { !predicate(it) }

/** Like [filter], by key. */
public inline fun <K, V> ReadOnlyMap<out K, V>.filterKeys(predicate: (K) -> Boolean): ImmutableMap<K, V> = filter {
    predicate(it.key)
}

/** Like [filter], by value. */
public inline fun <K, V> ReadOnlyMap<out K, V>.filterValues(predicate: (V) -> Boolean): ImmutableMap<K, V> = filter {
    predicate(it.value)
}

/** Returns what [transform] makes of each entry. */
public inline fun <K, V, R> ReadOnlyMap<out K, V>.map(transform: (Map.Entry<K, V>) -> R): ImmutableList<R> =
    entries.map(transform)

/** Like [map], but leaves out the null results. */
public inline fun <K, V, R : Any> ReadOnlyMap<out K, V>.mapNotNull(
    transform: (Map.Entry<K, V>) -> R?,
): ImmutableList<R> = entries.mapNotNull(transform)

/** Returns all that [transform] gives for each entry, in turn. */
public inline fun <K, V, R> ReadOnlyMap<out K, V>.flatMap(
    transform: (Map.Entry<K, V>) -> Iterable<R>,
): ImmutableList<R> = entries.flatMap(transform)

/** Returns all that [transform] gives for each entry, in turn. */
@OverloadResolutionByLambdaReturnType
@JvmName("flatMapSequence")
public inline fun <K, V, R> ReadOnlyMap<out K, V>.flatMap(
    transform: (Map.Entry<K, V>) -> Sequence<R>,
): ImmutableList<R> = entries.flatMap(transform)

/** Returns these keys with [values], in order. */
@PublishedApi
internal fun <K, R> ImmutableMap<out K, *>.withValues(values: ImmutableList<R>): ImmutableMap<K, R> =
    JavaOnlyMethods.withValues(toImmutableMap(), values)

/** Builds [kept], which are some of these entries, unless this map is that already. */
@PublishedApi
internal fun <K, V> ReadOnlyMap<out K, V>.orSelf(kept: ImmutableMap.Builder<K, V>): ImmutableMap<K, V> =
    if (this is ImmutableMap && kept.size == size) {
        toImmutableMap()
    } else {
        kept.build()
    }
