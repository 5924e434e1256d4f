@file:JvmName("PartsKt") // Compiled programs call it by this name.

package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList

/** Returns the first [n] elements. Like every part of an [ImmutableList], it shares structure. */
public fun <E> ReadOnlyCollection<E>.take(n: Int): ImmutableList<E> = JavaOnlyMethods.take(this, n)

/** Returns all but the first [n] elements. */
public fun <E> ReadOnlyCollection<E>.drop(n: Int): ImmutableList<E> = JavaOnlyMethods.drop(this, n)

/** Returns the last [n] elements. */
public fun <E> ReadOnlyList<E>.takeLast(n: Int): ImmutableList<E> = JavaOnlyMethods.takeLast(this, n)

/** Returns all but the last [n] elements. */
public fun <E> ReadOnlyList<E>.dropLast(n: Int): ImmutableList<E> = JavaOnlyMethods.dropLast(this, n)

/** Returns the elements at [indices]. */
public fun <E> ReadOnlyList<E>.slice(indices: IntRange): ImmutableList<E> = this[indices].toImmutableList()

/** Returns the elements at [indices]. */
public fun <E> ReadOnlyList<E>.slice(indices: Iterable<Int>): ImmutableList<E> =
    indices.mapTo(ImmutableList.builder<E>(indices.expectedSize()), ::get).build()

/** Returns the elements before the first that does not match. */
public inline fun <E> ReadOnlyCollection<E>.takeWhile(predicate: (E) -> Boolean): ImmutableList<E> {
    val taken = builderForSome<E>()
    for (element in this) if (predicate(element)) taken.add(element) else break
    return orSelf(taken)
}

/** Returns the elements from the first that does not match. */
public inline fun <E> ReadOnlyCollection<E>.dropWhile(predicate: (E) -> Boolean): ImmutableList<E> {
    val rest = iterator()
    var index = 0
    for (element in rest) if (predicate(element)) index++ else return from(index, element, rest)
    return ImmutableList.of()
}

/** Cuts the elements into lists of [size], of which the last may be shorter. */
public fun <E> ReadOnlyCollection<E>.chunked(size: Int): ImmutableList<ImmutableList<E>> = windowed(size, size, true)

/** Like [chunked], but returns what [transform] makes of each list. */
public fun <E, R> ReadOnlyCollection<E>.chunked(size: Int, transform: (ImmutableList<E>) -> R): ImmutableList<R> =
    windowed(size, size, true, transform)

/** Returns the runs of [size] elements that start [step] apart and, if [partialWindows], the shorter ones. */
public fun <E> ReadOnlyCollection<E>.windowed(
    size: Int,
    step: Int = 1,
    partialWindows: Boolean = false,
): ImmutableList<ImmutableList<E>> = JavaOnlyMethods.windowed(this, size, step, partialWindows)

/** Like [windowed], but returns what [transform] makes of each run, holding one run at a time. */
public fun <E, R> ReadOnlyCollection<E>.windowed(
    size: Int,
    step: Int = 1,
    partialWindows: Boolean = false,
    transform: (ImmutableList<E>) -> R,
): ImmutableList<R> {
    require(size > 0 && step > 0) { "size and step must be at least 1, but are $size and $step" }
    val list = toImmutableList()
    val lastStart = list.size - if (partialWindows) 1 else size
    return listByIndex(if (lastStart < 0) 0 else lastStart / step + 1) {
        val start = it * step
        transform(list.subList(start, start + minOf(size, list.size - start)))
    }
}

/** Returns the elements from [index] on, which are [first] and then [rest]. */
@PublishedApi
internal fun <E> ReadOnlyCollection<E>.from(index: Int, first: E, rest: Iterator<E>): ImmutableList<E> =
    if (this is ImmutableList) {
        drop(index)
    } else {
        rest.asSequence().toCollection(ImmutableList.builder<E>().append(first)).build()
    }
