package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ImmutableListMultimap
import dev.firn.ImmutableMultimap
import dev.firn.ImmutableSetMultimap

/** Returns this multimap, or an empty one if it is null. */
public fun <K, V> ImmutableMultimap<K, V>?.orEmpty(): ImmutableMultimap<K, V> = this ?: ImmutableListMultimap.of()

/** Returns the pairs that match; or this multimap, if all do. */
public inline fun <K, V> ImmutableMultimap<K, V>.filter(
    predicate: (Map.Entry<K, V>) -> Boolean,
): ImmutableMultimap<K, V> = withPairsAt(entries().map(predicate))

/** Like [filter], but asks once about each key. */
public inline fun <K, V> ImmutableMultimap<K, V>.filterKeys(predicate: (K) -> Boolean): ImmutableMultimap<K, V> =
    withKeysAt(keySet().map(predicate))

/** Like [filter], by value. */
public inline fun <K, V> ImmutableMultimap<K, V>.filterValues(predicate: (V) -> Boolean): ImmutableMultimap<K, V> =
    withPairsAt(values().map(predicate))

/** Returns the pairs, each with what [transform] makes of it as its value; or this multimap, if none changes. */
public inline fun <K, V, R> ImmutableMultimap<K, V>.mapValues(
    transform: (Map.Entry<K, V>) -> R,
): ImmutableMultimap<K, R> = withValues(entries().map(transform))

/** Returns this multimap, or an empty one if it is null. */
public fun <K, V> ImmutableListMultimap<K, V>?.orEmpty(): ImmutableListMultimap<K, V> =
    this ?: ImmutableListMultimap.of()

/** Returns the pairs that match; or this multimap, if all do. */
public inline fun <K, V> ImmutableListMultimap<K, V>.filter(
    predicate: (Map.Entry<K, V>) -> Boolean,
): ImmutableListMultimap<K, V> = withPairsAt(entries().map(predicate))

/** Like [filter], but asks once about each key. */
public inline fun <K, V> ImmutableListMultimap<K, V>.filterKeys(
    predicate: (K) -> Boolean,
): ImmutableListMultimap<K, V> = withKeysAt(keySet().map(predicate))

/** Like [filter], by value. */
public inline fun <K, V> ImmutableListMultimap<K, V>.filterValues(
    predicate: (V) -> Boolean,
): ImmutableListMultimap<K, V> = withPairsAt(values().map(predicate))

/** Returns the pairs, each with what [transform] makes of it as its value; or this multimap, if none changes. */
public inline fun <K, V, R> ImmutableListMultimap<K, V>.mapValues(
    transform: (Map.Entry<K, V>) -> R,
): ImmutableListMultimap<K, R> = withValues(entries().map(transform)) as ImmutableListMultimap<K, R>

/** Returns this multimap, or an empty one if it is null. */
public fun <K, V> ImmutableSetMultimap<K, V>?.orEmpty(): ImmutableSetMultimap<K, V> = this ?: ImmutableSetMultimap.of()

/** Returns the pairs that match; or this multimap, if all do. */
public inline fun <K, V> ImmutableSetMultimap<K, V>.filter(
    predicate: (Map.Entry<K, V>) -> Boolean,
): ImmutableSetMultimap<K, V> = withPairsAt(entries().map(predicate))

/** Like [filter], but asks once about each key. */
public inline fun <K, V> ImmutableSetMultimap<K, V>.filterKeys(predicate: (K) -> Boolean): ImmutableSetMultimap<K, V> =
    withKeysAt(keySet().map(predicate))

/** Like [filter], by value. */
public inline fun <K, V> ImmutableSetMultimap<K, V>.filterValues(
    predicate: (V) -> Boolean,
): ImmutableSetMultimap<K, V> = withPairsAt(values().map(predicate))

/** Returns the pairs, each with what [transform] makes of it as its value; or this multimap, if none changes. */
public inline fun <K, V, R> ImmutableSetMultimap<K, V>.mapValues(
    transform: (Map.Entry<K, V>) -> R,
): ImmutableSetMultimap<K, R> = withValues(entries().map(transform)) as ImmutableSetMultimap<K, R>

/** Returns the pairs whose place in [kept] is true. */
@PublishedApi
@Suppress("UNCHECKED_CAST") // A removal keeps the kind.
internal fun <M : ImmutableMultimap<*, *>> M.withPairsAt(kept: ImmutableList<Boolean>): M {
    val next = kept.iterator()
    return when (val multimap: ImmutableMultimap<*, *> = this) {
        is ImmutableListMultimap -> multimap.removingIf { _, _ -> !next.next() }
        is ImmutableSetMultimap -> multimap.removingIf { _, _ -> !next.next() }
    } as M
}

/** Returns the keys whose place in [kept] is true, with their values. */
@PublishedApi
@Suppress("UNCHECKED_CAST") // A filter keeps the kind.
internal fun <M : ImmutableMultimap<*, *>> M.withKeysAt(
    kept: ImmutableList<Boolean>,
): M = JavaOnlyMethods.withKeysAt(this, kept) as M

/** Returns these pairs with [values], in order. */
@PublishedApi
internal fun <K, R> ImmutableMultimap<K, *>.withValues(values: ImmutableList<R>): ImmutableMultimap<K, R> =
    JavaOnlyMethods.withValues(this, values)
