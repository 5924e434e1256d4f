package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ReadOnlyCollection

/** Returns the elements that match, and then the rest. */
public inline fun <E> ReadOnlyCollection<E>.partition(
    predicate: (E) -> Boolean,
): Pair<ImmutableList<E>, ImmutableList<E>> {
    val matching = builderForSome<E>()
    val rest = builderForSome<E>()
    for (element in this) (if (predicate(element)) matching else rest).add(element)
    return matching.build() to rest.build()
}

/** Returns the elements with each key. Keys are in order of first appearance. */
public inline fun <E, K> ReadOnlyCollection<E>.groupBy(keySelector: (E) -> K): ImmutableMap<K, ImmutableList<E>> =
    groupBy(keySelector) { it }

/** Like [groupBy], but holds what [valueTransform] makes of each element. */
public inline fun <E, K, V> ReadOnlyCollection<E>.groupBy(
    keySelector: (E) -> K,
    valueTransform: (E) -> V,
): ImmutableMap<K, ImmutableList<V>> {
    val groups = ImmutableMap.builder<K, ImmutableList.Builder<V>>()
    for (element in this) groups.getOrPut(keySelector(element)) { ImmutableList.builder() }.add(valueTransform(element))
    return groups.buildGroups()
}

/** Returns a map of the pairs that [transform] makes. A repeated key keeps its first place and its last value. */
public inline fun <E, K, V> ReadOnlyCollection<E>.associate(transform: (E) -> Pair<K, V>): ImmutableMap<K, V> =
    associateTo(ImmutableMap.builder<K, V>(size), transform).build()

/** Returns the last element with each key. */
public inline fun <E, K> ReadOnlyCollection<E>.associateBy(keySelector: (E) -> K): ImmutableMap<K, E> =
    associateBy(keySelector) { it }

/** Like [associateBy], but holds what [valueTransform] makes of each element. */
public inline fun <E, K, V> ReadOnlyCollection<E>.associateBy(
    keySelector: (E) -> K,
    valueTransform: (E) -> V,
): ImmutableMap<K, V> = associateByTo(ImmutableMap.builder<K, V>(size), keySelector, valueTransform).build()

/** Returns a map from each element to what [valueSelector] makes of it. */
public inline fun <E, V> ReadOnlyCollection<E>.associateWith(valueSelector: (E) -> V): ImmutableMap<E, V> =
    associateBy({ it }, valueSelector)

/** Builds this map, and each list in it. */
@PublishedApi
internal fun <K, V> ImmutableMap.Builder<K, ImmutableList.Builder<V>>.buildGroups(): ImmutableMap<K, ImmutableList<V>> =
    JavaOnlyMethods.withBuiltValues(build())
