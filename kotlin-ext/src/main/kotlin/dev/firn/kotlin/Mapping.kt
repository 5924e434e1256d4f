@file:OptIn(ExperimentalTypeInference::class)

package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ReadOnlyCollection
import kotlin.experimental.ExperimentalTypeInference

/** Returns what [transform] makes of each element. */
public inline fun <E, R> ReadOnlyCollection<E>.map(transform: (E) -> R): ImmutableList<R> =
    mapTo(ImmutableList.builder<R>(size), transform).build()

/** Like [map], but [transform] is given each element's index too. */
public inline fun <E, R> ReadOnlyCollection<E>.mapIndexed(transform: (index: Int, E) -> R): ImmutableList<R> =
    mapIndexedTo(ImmutableList.builder<R>(size), transform).build()

/** Like [map], but leaves out the null results. */
public inline fun <E, R : Any> ReadOnlyCollection<E>.mapNotNull(transform: (E) -> R?): ImmutableList<R> =
    mapNotNullTo(builderForSome<R>(), transform).build()

/** Returns all that [transform] gives for each element, in turn. */
public inline fun <E, R> ReadOnlyCollection<E>.flatMap(transform: (E) -> Iterable<R>): ImmutableList<R> =
    flatMapTo(ImmutableList.builder<R>(), transform).build()

/** Returns all that [transform] gives for each element, in turn. */
@OverloadResolutionByLambdaReturnType
@JvmName("flatMapSequence")
public inline fun <E, R> ReadOnlyCollection<E>.flatMap(transform: (E) -> Sequence<R>): ImmutableList<R> =
    flatMapTo(ImmutableList.builder<R>(), transform).build()

/** Returns the elements of each element, in turn. */
public fun <E> ReadOnlyCollection<Iterable<E>>.flatten(): ImmutableList<E> =
    flatMapTo(ImmutableList.builder<E>()) { it }.build()

/** Pairs each element with the one at the same place in [other], until either ends. */
public infix fun <E, T> ReadOnlyCollection<E>.zip(other: Iterable<T>): ImmutableList<Pair<E, T>> = zip(other, ::Pair)

/** Pairs each element with the one at the same place in [other], until either ends. */
public infix fun <E, T> ReadOnlyCollection<E>.zip(other: Array<out T>): ImmutableList<Pair<E, T>> = zip(other.asList())

/** Like [zip], but returns what [transform] makes of each pair. */
public inline fun <E, T, R> ReadOnlyCollection<E>.zip(
    other: Array<out T>,
    transform: (a: E, b: T) -> R,
): ImmutableList<R> = zip(other.asList(), transform)

/** Like [zip], but returns what [transform] makes of each pair. */
public inline fun <E, T, R> ReadOnlyCollection<E>.zip(
    other: Iterable<T>,
    transform: (a: E, b: T) -> R,
): ImmutableList<R> {
    val mine = iterator()
    val theirs = other.iterator()
    return buildImmutableList(if (other is Collection) minOf(size, other.size) else 0) {
        while (mine.hasNext() && theirs.hasNext()) add(transform(mine.next(), theirs.next()))
    }
}
