package dev.firn.kotlin

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet

// In Java these are members. Here they would make references such as `map::removing` ambiguous.

/** Returns this map without [key] if its value equals [value], and otherwise as it is. */
public fun <K, V> ImmutableMap<K, V>.removing(key: K?, value: V): ImmutableMap<K, V> =
    JavaOnlyMethods.removing(this, key, value)

/** Returns this map without [key] if its value equals [value], and otherwise as it is. */
public fun <K, V> ImmutableSortedMap<K, V>.removing(key: K?, value: V): ImmutableSortedMap<K, V> =
    JavaOnlyMethods.removing(this, key, value)

/** Adds each of [elements], and returns this builder. */
public fun <E> ImmutableList.Builder<E>.appendAll(elements: Array<out E>): ImmutableList.Builder<E> =
    appendAll(elements.asList())

/** Adds what is left of [elements], and returns this builder. */
public fun <E> ImmutableList.Builder<E>.appendAll(elements: Iterator<E>): ImmutableList.Builder<E> =
    appendAll(Iterable { elements })

/** Adds each of [elements], and returns this builder. */
public fun <E> ImmutableSet.Builder<E>.appendAll(elements: Array<out E>): ImmutableSet.Builder<E> =
    appendAll(elements.asList())

/** Adds what is left of [elements], and returns this builder. */
public fun <E> ImmutableSet.Builder<E>.appendAll(elements: Iterator<E>): ImmutableSet.Builder<E> =
    appendAll(Iterable { elements })

/** Adds each of [elements], and returns this builder. */
public fun <E> ImmutableSortedSet.Builder<E>.appendAll(elements: Array<out E>): ImmutableSortedSet.Builder<E> =
    appendAll(elements.asList())

/** Adds what is left of [elements], and returns this builder. */
public fun <E> ImmutableSortedSet.Builder<E>.appendAll(elements: Iterator<E>): ImmutableSortedSet.Builder<E> =
    appendAll(Iterable { elements })
