package dev.firn.kotlin

import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet

// Unlike the stdlib's operators, these keep the comparator, so what they add goes in its place, not at the end.

/** Returns this set with [element]. */
public operator fun <E> ImmutableSortedSet<E>.plus(element: E): ImmutableSortedSet<E> = adding(element)

/** Like [plus], but takes [element] as one element even if it is a collection. */
public fun <E> ImmutableSortedSet<E>.plusElement(element: E): ImmutableSortedSet<E> = adding(element)

/** Returns this set with [elements]. */
public operator fun <E> ImmutableSortedSet<E>.plus(elements: Iterable<E>): ImmutableSortedSet<E> = addingAll(elements)

/** Returns this set with [elements]. */
public operator fun <E> ImmutableSortedSet<E>.plus(elements: Array<out E>): ImmutableSortedSet<E> =
    addingAll(elements.asList())

/** Returns this set with [elements]. */
public operator fun <E> ImmutableSortedSet<E>.plus(elements: Sequence<E>): ImmutableSortedSet<E> =
    addingAll(elements.asIterable())

/** Returns this set without [element]. */
public operator fun <E> ImmutableSortedSet<E>.minus(element: E): ImmutableSortedSet<E> = removing(element)

/** Like [minus], but takes [element] as one element even if it is a collection. */
public fun <E> ImmutableSortedSet<E>.minusElement(element: E): ImmutableSortedSet<E> = removing(element)

/** Returns this set without [elements]. */
public operator fun <E> ImmutableSortedSet<E>.minus(elements: Iterable<E>): ImmutableSortedSet<E> =
    removingAll(elements)

/** Returns this set without [elements]. */
public operator fun <E> ImmutableSortedSet<E>.minus(elements: Array<out E>): ImmutableSortedSet<E> =
    removingAll(elements.asList())

/** Returns this set without [elements]. */
public operator fun <E> ImmutableSortedSet<E>.minus(elements: Sequence<E>): ImmutableSortedSet<E> =
    removingAll(elements.asIterable())

/** Returns this map with [pair], whose value wins. */
public operator fun <K, V> ImmutableSortedMap<K, V>.plus(pair: Pair<K, V>): ImmutableSortedMap<K, V> =
    putting(pair.first, pair.second)

/** Returns this map with the entries of [map], whose values win. */
public operator fun <K, V> ImmutableSortedMap<K, V>.plus(map: Map<out K, V>): ImmutableSortedMap<K, V> = puttingAll(map)

/** Returns this map with [pairs], whose values win. */
public operator fun <K, V> ImmutableSortedMap<K, V>.plus(pairs: Iterable<Pair<K, V>>): ImmutableSortedMap<K, V> =
    mutate { putAll(pairs) }

/** Returns this map with [pairs], whose values win. */
public operator fun <K, V> ImmutableSortedMap<K, V>.plus(pairs: Array<out Pair<K, V>>): ImmutableSortedMap<K, V> =
    mutate { putAll(pairs) }

/** Returns this map with [pairs], whose values win. */
public operator fun <K, V> ImmutableSortedMap<K, V>.plus(pairs: Sequence<Pair<K, V>>): ImmutableSortedMap<K, V> =
    mutate { putAll(pairs) }

/** Returns this map without [key]. */
public operator fun <K, V> ImmutableSortedMap<K, V>.minus(key: K): ImmutableSortedMap<K, V> = removing(key)

/** Returns this map without [keys]. */
public operator fun <K, V> ImmutableSortedMap<K, V>.minus(keys: Iterable<K>): ImmutableSortedMap<K, V> =
    removingAll(keys)

/** Returns this map without [keys]. */
public operator fun <K, V> ImmutableSortedMap<K, V>.minus(keys: Array<out K>): ImmutableSortedMap<K, V> =
    removingAll(keys.asList())

/** Returns this map without [keys]. */
public operator fun <K, V> ImmutableSortedMap<K, V>.minus(keys: Sequence<K>): ImmutableSortedMap<K, V> =
    removingAll(keys.asIterable())
