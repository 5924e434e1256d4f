// The bounds say "both an element and a run of elements". They are sound, and the stdlib's ifEmpty has the like.
@file:Suppress("BOUNDS_NOT_ALLOWED_IF_BOUNDED_BY_TYPE_PARAMETER", "UPPER_BOUND_CANNOT_BE_ARRAY")

package dev.firn.kotlin

import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet

// An argument can be both an element and a run of elements, as a Path is. The stdlib then takes it for the run.
// The sorted types are invariant, so for them neither overload is the more specific: these settle it the same way.

/** Returns this set with each of [elements], which could also be taken for one element. */
@JvmName("plusIterable")
@JvmSynthetic
public operator fun <E, C> ImmutableSortedSet<E>.plus(elements: C): ImmutableSortedSet<E> where C : E, C : Iterable<E> =
    addingAll(elements)

/** Returns an unsorted set with each of [elements], which are of a wider type than the comparator takes. */
@JvmName("plusWiderIterable")
@JvmSynthetic
public operator fun <R, E : R, C> ImmutableSortedSet<E>.plus(
    elements: C,
): ImmutableSet<R> where C : E, C : Iterable<R> = unsorted<R>().plus(elements)

/** Returns this set with each of [elements], which could also be taken for one element. */
@JvmName("plusArray")
@JvmSynthetic
public operator fun <E, C> ImmutableSortedSet<E>.plus(
    elements: C,
): ImmutableSortedSet<E> where C : E, C : Array<out E> = addingAll(elements.asList())

/** Returns an unsorted set with each of [elements], which are of a wider type than the comparator takes. */
@JvmName("plusWiderArray")
@JvmSynthetic
public operator fun <R, E : R, C> ImmutableSortedSet<E>.plus(
    elements: C,
): ImmutableSet<R> where C : E, C : Array<out R> = unsorted<R>().plus(elements.asList())

/** Returns this set with each of [elements], which could also be taken for one element. */
@JvmName("plusSequence")
@JvmSynthetic
public operator fun <E, C> ImmutableSortedSet<E>.plus(elements: C): ImmutableSortedSet<E> where C : E, C : Sequence<E> =
    addingAll(elements.asIterable())

/** Returns an unsorted set with each of [elements], which are of a wider type than the comparator takes. */
@JvmName("plusWiderSequence")
@JvmSynthetic
public operator fun <R, E : R, C> ImmutableSortedSet<E>.plus(
    elements: C,
): ImmutableSet<R> where C : E, C : Sequence<R> = unsorted<R>().plus(elements.asIterable())

/** Returns this set without each of [elements], which could also be taken for one element. */
@JvmName("minusIterable")
@JvmSynthetic
public operator fun <E, C> ImmutableSortedSet<E>.minus(
    elements: C,
): ImmutableSortedSet<E> where C : E, C : Iterable<E> = removingAll(elements)

/** Returns an unsorted set without each of [elements], which are of a wider type than the comparator takes. */
@JvmName("minusWiderIterable")
@JvmSynthetic
public operator fun <R, E : R, C> ImmutableSortedSet<E>.minus(
    elements: C,
): ImmutableSet<R> where C : E, C : Iterable<R> = unsorted<R>().minus(elements)

/** Returns this set without each of [elements], which could also be taken for one element. */
@JvmName("minusArray")
@JvmSynthetic
public operator fun <E, C> ImmutableSortedSet<E>.minus(
    elements: C,
): ImmutableSortedSet<E> where C : E, C : Array<out E> = removingAll(elements.asList())

/** Returns an unsorted set without each of [elements], which are of a wider type than the comparator takes. */
@JvmName("minusWiderArray")
@JvmSynthetic
public operator fun <R, E : R, C> ImmutableSortedSet<E>.minus(
    elements: C,
): ImmutableSet<R> where C : E, C : Array<out R> = unsorted<R>().minus(elements.asList())

/** Returns this set without each of [elements], which could also be taken for one element. */
@JvmName("minusSequence")
@JvmSynthetic
public operator fun <E, C> ImmutableSortedSet<E>.minus(
    elements: C,
): ImmutableSortedSet<E> where C : E, C : Sequence<E> = removingAll(elements.asIterable())

/** Returns an unsorted set without each of [elements], which are of a wider type than the comparator takes. */
@JvmName("minusWiderSequence")
@JvmSynthetic
public operator fun <R, E : R, C> ImmutableSortedSet<E>.minus(
    elements: C,
): ImmutableSet<R> where C : E, C : Sequence<R> = unsorted<R>().minus(elements.asIterable())

/** Returns this map without each of [keys], which could also be taken for one key. */
@JvmName("minusIterable")
@JvmSynthetic
public operator fun <K, V, C> ImmutableSortedMap<K, V>.minus(
    keys: C,
): ImmutableSortedMap<K, V> where C : K, C : Iterable<K> = removingAll(keys)

/** Returns an unsorted map without each of [keys], which are of a wider type than the comparator takes. */
@JvmName("minusWiderIterable")
@JvmSynthetic
public operator fun <R, K : R, V, C> ImmutableSortedMap<K, V>.minus(
    keys: C,
): ImmutableMap<R, V> where C : K, C : Iterable<R> = unsorted<R, V>().minus(keys)

/** Returns this map without each of [keys], which could also be taken for one key. */
@JvmName("minusArray")
@JvmSynthetic
public operator fun <K, V, C> ImmutableSortedMap<K, V>.minus(
    keys: C,
): ImmutableSortedMap<K, V> where C : K, C : Array<out K> = removingAll(keys.asList())

/** Returns an unsorted map without each of [keys], which are of a wider type than the comparator takes. */
@JvmName("minusWiderArray")
@JvmSynthetic
public operator fun <R, K : R, V, C> ImmutableSortedMap<K, V>.minus(
    keys: C,
): ImmutableMap<R, V> where C : K, C : Array<out R> = unsorted<R, V>().minus(keys.asList())

/** Returns this map without each of [keys], which could also be taken for one key. */
@JvmName("minusSequence")
@JvmSynthetic
public operator fun <K, V, C> ImmutableSortedMap<K, V>.minus(
    keys: C,
): ImmutableSortedMap<K, V> where C : K, C : Sequence<K> = removingAll(keys.asIterable())

/** Returns an unsorted map without each of [keys], which are of a wider type than the comparator takes. */
@JvmName("minusWiderSequence")
@JvmSynthetic
public operator fun <R, K : R, V, C> ImmutableSortedMap<K, V>.minus(
    keys: C,
): ImmutableMap<R, V> where C : K, C : Sequence<R> = unsorted<R, V>().minus(keys.asIterable())

private fun <R> ReadOnlySet<R>.unsorted(): ReadOnlySet<R> = this

private fun <R, V> ReadOnlyMap<out R, V>.unsorted(): ReadOnlyMap<out R, V> = this
