package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ImmutableSortedMap

/**
 * Returns the keys, with this comparator, each with what [transform] makes of its entry; or this map if none changes.
 */
public inline fun <K, V, R> ImmutableSortedMap<K, V>.mapValues(
    transform: (Map.Entry<K, V>) -> R,
): ImmutableSortedMap<K, R> = withValues(entries.map(transform))

/** Returns the entries that match, with this comparator. An [ImmutableSortedMap] returns itself if all do. */
public inline fun <K, V> ImmutableSortedMap<K, V>.filter(
    predicate: (Map.Entry<K, V>) -> Boolean,
): ImmutableSortedMap<K, V> = orSelf(filterTo(ImmutableSortedMap.builder<K, V>(comparator()), predicate))

/** Like [filter], but returns the entries that do not match. */
public inline fun <K, V> ImmutableSortedMap<K, V>.filterNot(
    predicate: (Map.Entry<K, V>) -> Boolean,
): ImmutableSortedMap<K, V> = filter { !predicate(it) }

/** Like [filter], by key. */
public inline fun <K, V> ImmutableSortedMap<K, V>.filterKeys(predicate: (K) -> Boolean): ImmutableSortedMap<K, V> =
    filter {
        predicate(it.key)
    }

/** Like [filter], by value. */
public inline fun <K, V> ImmutableSortedMap<K, V>.filterValues(predicate: (V) -> Boolean): ImmutableSortedMap<K, V> =
    filter {
        predicate(it.value)
    }

/** Returns these keys with [values], in order. */
@PublishedApi
internal fun <K, R> ImmutableSortedMap<K, *>.withValues(values: ImmutableList<R>): ImmutableSortedMap<K, R> {
    val next = values.iterator()
    @Suppress("UNCHECKED_CAST") // Every value is replaced by an R.
    return (this as ImmutableSortedMap<K, R>).mutate { replaceAll { _, _ -> next.next() } }
}

/** Builds [kept], which are some of these entries, unless this map is that already. */
@PublishedApi
internal fun <K, V> ImmutableSortedMap<K, V>.orSelf(kept: ImmutableSortedMap.Builder<K, V>): ImmutableSortedMap<K, V> =
    if (kept.size == size) {
        this
    } else {
        kept.build()
    }
