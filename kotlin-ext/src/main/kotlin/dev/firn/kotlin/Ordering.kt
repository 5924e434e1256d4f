package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ReadOnlyCollection
import kotlin.random.Random
import kotlin.random.asJavaRandom

/** Returns the elements in their natural order. Every sort is stable. */
public fun <E : Comparable<E>> ReadOnlyCollection<E>.sorted(): ImmutableList<E> = sortedWith(naturalOrder())

/** Returns the elements in the reverse of their natural order. */
public fun <E : Comparable<E>> ReadOnlyCollection<E>.sortedDescending(): ImmutableList<E> = sortedWith(reverseOrder())

/** Returns the elements in the order of their keys, null keys first. */
public inline fun <E, K : Comparable<K>> ReadOnlyCollection<E>.sortedBy(
    crossinline selector: (E) -> K?,
): ImmutableList<E> = sortedWith(compareBy(selector))

/** Returns the elements in the reverse order of their keys, null keys last. */
public inline fun <E, K : Comparable<K>> ReadOnlyCollection<E>.sortedByDescending(
    crossinline selector: (E) -> K?,
): ImmutableList<E> = sortedWith(compareByDescending(selector))

/** Returns the elements in the order of [comparator]. */
public fun <E> ReadOnlyCollection<E>.sortedWith(comparator: Comparator<in E>): ImmutableList<E> =
    JavaOnlyMethods.sortedWith(this, comparator)

/** Returns the elements as they are now, last first. */
public fun <E> ReadOnlyCollection<E>.reversed(): ImmutableList<E> = toImmutableList().reversed()

/** Returns the elements in an order that [random] picks. */
public fun <E> ReadOnlyCollection<E>.shuffled(random: Random = Random): ImmutableList<E> =
    shuffled(random.asJavaRandom())

/** Returns the elements in an order that [random] picks. */
public fun <E> ReadOnlyCollection<E>.shuffled(random: java.util.Random): ImmutableList<E> =
    JavaOnlyMethods.shuffled(this, random)
