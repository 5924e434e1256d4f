package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet

/** Returns these elements followed by [element]. */
public operator fun <E> ReadOnlyCollection<E>.plus(element: E): ImmutableList<E> = toImmutableList().adding(element)

/** Like [plus], but takes [element] as one element even if it is a collection. */
public fun <E> ReadOnlyCollection<E>.plusElement(element: E): ImmutableList<E> = toImmutableList().adding(element)

/** Returns these elements followed by [elements]. */
public operator fun <E> ReadOnlyCollection<E>.plus(elements: Iterable<E>): ImmutableList<E> =
    toImmutableList().addingAll(elements)

/** Returns these elements followed by [elements]. */
public operator fun <E> ReadOnlyCollection<E>.plus(elements: Array<out E>): ImmutableList<E> =
    toImmutableList().addingAll(elements.asList())

/** Returns these elements followed by [elements]. */
public operator fun <E> ReadOnlyCollection<E>.plus(elements: Sequence<E>): ImmutableList<E> =
    toImmutableList().addingAll(elements.asIterable())

/** Returns these elements without the first that equals [element]. */
public operator fun <E> ReadOnlyCollection<E>.minus(element: E): ImmutableList<E> = toImmutableList().removing(element)

/** Like [minus], but takes [element] as one element even if it is a collection. */
public fun <E> ReadOnlyCollection<E>.minusElement(element: E): ImmutableList<E> = toImmutableList().removing(element)

/** Returns these elements without any that [elements] holds. */
public operator fun <E> ReadOnlyCollection<E>.minus(elements: Iterable<E>): ImmutableList<E> =
    toImmutableList().removingAll(elements)

/** Returns these elements without any that [elements] holds. */
public operator fun <E> ReadOnlyCollection<E>.minus(elements: Array<out E>): ImmutableList<E> =
    toImmutableList().removingAll(elements.asList())

/** Returns these elements without any that [elements] holds. */
public operator fun <E> ReadOnlyCollection<E>.minus(elements: Sequence<E>): ImmutableList<E> =
    toImmutableList().removingAll(elements.asIterable())

/** Returns this set with [element] at the end, unless it is present. */
public operator fun <E> ReadOnlySet<E>.plus(element: E): ImmutableSet<E> = updatable().adding(element)

/** Like [plus], but takes [element] as one element even if it is a collection. */
public fun <E> ReadOnlySet<E>.plusElement(element: E): ImmutableSet<E> = updatable().adding(element)

/** Returns this set followed by those of [elements] that it lacks. */
public operator fun <E> ReadOnlySet<E>.plus(elements: Iterable<E>): ImmutableSet<E> = updatable().addingAll(elements)

/** Returns this set followed by those of [elements] that it lacks. */
public operator fun <E> ReadOnlySet<E>.plus(elements: Array<out E>): ImmutableSet<E> =
    updatable().addingAll(elements.asList())

/** Returns this set followed by those of [elements] that it lacks. */
public operator fun <E> ReadOnlySet<E>.plus(elements: Sequence<E>): ImmutableSet<E> =
    updatable().addingAll(elements.asIterable())

/** Returns this set without [element]. */
public operator fun <E> ReadOnlySet<E>.minus(element: E): ImmutableSet<E> = updatable().removing(element)

/** Like [minus], but takes [element] as one element even if it is a collection. */
public fun <E> ReadOnlySet<E>.minusElement(element: E): ImmutableSet<E> = updatable().removing(element)

/** Returns this set without [elements]. */
public operator fun <E> ReadOnlySet<E>.minus(elements: Iterable<E>): ImmutableSet<E> =
    updatable().let { it.removingAll(elements.asRemovedFrom(it.size)) }

/** Returns this set without [elements]. */
public operator fun <E> ReadOnlySet<E>.minus(elements: Array<out E>): ImmutableSet<E> =
    updatable().removingAll(elements.asList())

/** Returns this set without [elements]. */
public operator fun <E> ReadOnlySet<E>.minus(elements: Sequence<E>): ImmutableSet<E> =
    updatable().removingAll(elements.asIterable())

/** Returns this map with [pair], whose value wins. */
public operator fun <K, V> ReadOnlyMap<out K, V>.plus(pair: Pair<K, V>): ImmutableMap<K, V> =
    toImmutableMap().putting(pair.first, pair.second)

/** Returns this map with the entries of [map], whose values win. */
public operator fun <K, V> ReadOnlyMap<out K, V>.plus(map: Map<out K, V>): ImmutableMap<K, V> =
    toImmutableMap().puttingAll(map)

/** Returns this map with [pairs], whose values win. */
public operator fun <K, V> ReadOnlyMap<out K, V>.plus(pairs: Iterable<Pair<K, V>>): ImmutableMap<K, V> =
    toImmutableMap().mutate { putAll(pairs) }

/** Returns this map with [pairs], whose values win. */
public operator fun <K, V> ReadOnlyMap<out K, V>.plus(pairs: Array<out Pair<K, V>>): ImmutableMap<K, V> =
    toImmutableMap().mutate { putAll(pairs) }

/** Returns this map with [pairs], whose values win. */
public operator fun <K, V> ReadOnlyMap<out K, V>.plus(pairs: Sequence<Pair<K, V>>): ImmutableMap<K, V> =
    toImmutableMap().mutate { putAll(pairs) }

/** Returns this map without [key]. */
public operator fun <K, V> ReadOnlyMap<out K, V>.minus(key: K): ImmutableMap<K, V> = toImmutableMap().removing(key)

/** Returns this map without [keys]. */
public operator fun <K, V> ReadOnlyMap<out K, V>.minus(keys: Iterable<K>): ImmutableMap<K, V> =
    toImmutableMap().let { it.removingAll(keys.asRemovedFrom(it.size)) }

/** Returns this map without [keys]. */
public operator fun <K, V> ReadOnlyMap<out K, V>.minus(keys: Array<out K>): ImmutableMap<K, V> =
    toImmutableMap().removingAll(keys.asList())

/** Returns this map without [keys]. */
public operator fun <K, V> ReadOnlyMap<out K, V>.minus(keys: Sequence<K>): ImmutableMap<K, V> =
    toImmutableMap().removingAll(keys.asIterable())

/** Returns the elements at the indexes in [range], sharing structure. An empty range gives an empty list. */
public operator fun <E> ImmutableList<E>.get(range: IntRange): ImmutableList<E> =
    if (range.isEmpty()) ImmutableList.of() else subList(range.first, endOf(range))

/** Returns a live view of the elements at the indexes in [range]. An empty range gives an empty list. */
public operator fun <E> ReadOnlyList<E>.get(range: IntRange): ReadOnlyList<E> =
    if (range.isEmpty()) ImmutableList.of() else subList(range.first, endOf(range))

private fun List<*>.endOf(range: IntRange): Int {
    if (range.first < 0 ||
        range.last >= size
    ) {
        throw IndexOutOfBoundsException("Range $range out of bounds for length $size")
    }
    return range.last + 1
}

/** The stdlib asks a collection that is no set what it contains only if that is not the smaller side. */
private fun <E> Iterable<E>.asRemovedFrom(size: Int): Iterable<E> =
    if (this is Collection && this !is Set && this.size < size) Iterable(::iterator) else this

/** Unlike [toImmutableSet], this never copies a map's key set. */
internal fun <E> ReadOnlyCollection<E>.updatable(): ImmutableSet<E> = this as? ImmutableSet ?: toImmutableSet()
