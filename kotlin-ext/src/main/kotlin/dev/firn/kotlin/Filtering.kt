package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ImmutableSet
import dev.firn.ReadOnlyCollection

/** Returns the elements that match. An [ImmutableList] returns itself if all do. */
public inline fun <E> ReadOnlyCollection<E>.filter(predicate: (E) -> Boolean): ImmutableList<E> =
    orSelf(filterTo(builderForSome<E>(), predicate))

/** Like [filter], but returns the elements that do not match. */
public inline fun <E> ReadOnlyCollection<E>.filterNot(predicate: (E) -> Boolean): ImmutableList<E> =
    filter { !predicate(it) }

/** Like [filter], but returns the instances of [R]. */
public inline fun <reified R> ReadOnlyCollection<*>.filterIsInstance(): ImmutableList<R> =
    orSelf(filterIsInstanceTo(builderForSome<R>()))

/** Like [filter], but returns the instances of [klass]. */
public fun <R> ReadOnlyCollection<*>.filterIsInstance(klass: Class<R>): ImmutableList<R> =
    orSelf(filterIsInstanceTo(builderForSome<R>(), klass))

/** Like [filter], but returns the elements that are not null. */
public fun <E : Any> ReadOnlyCollection<E?>.filterNotNull(): ImmutableList<E> =
    orSelf(filterNotNullTo(builderForSome<E>()))

/** Returns the first of each group of equal elements. */
public fun <E> ReadOnlyCollection<E>.distinct(): ImmutableList<E> = distinctBy { it }

/** Returns the first element with each key. */
public inline fun <E, K> ReadOnlyCollection<E>.distinctBy(selector: (E) -> K): ImmutableList<E> {
    val seen = ImmutableSet.builder<K>()
    return filter { seen.add(selector(it)) }
}

/** Returns the distinct elements, followed by those of [other] that they lack. */
public infix fun <E> ReadOnlyCollection<E>.union(other: Iterable<E>): ImmutableSet<E> = updatable().addingAll(other)

/** Returns the distinct elements that [other] holds. */
public infix fun <E> ReadOnlyCollection<E>.intersect(other: Iterable<E>): ImmutableSet<E> =
    updatable().retainingAll(other)

/** Returns the distinct elements that [other] lacks. */
public infix fun <E> ReadOnlyCollection<E>.subtract(other: Iterable<E>): ImmutableSet<E> =
    updatable().removingAll(other)

/** Builds [kept], which are some of these elements, unless this list is that already. */
@PublishedApi
@Suppress("UNCHECKED_CAST") // Every element was kept, and so is an E.
internal fun <E> ReadOnlyCollection<*>.orSelf(
    kept: ImmutableList.Builder<E>,
): ImmutableList<E> = if (this is ImmutableList &&
    kept.size == size
) {
    this as ImmutableList<E>
} else {
    kept.build()
}

/** Returns a builder with room for these elements, or for the first thousand or so, which a filter may well drop. */
@PublishedApi
internal fun <E> ReadOnlyCollection<*>.builderForSome(): ImmutableList.Builder<E> =
    ImmutableList.builder(size.coerceIn(0, 1024))
