package dev.firn.kotlin

import dev.firn.ImmutableDoubleArray
import dev.firn.ImmutableIntArray
import dev.firn.ImmutableList
import dev.firn.ImmutableLongArray
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import java.util.Enumeration
import java.util.Optional
import java.util.stream.DoubleStream
import java.util.stream.IntStream
import java.util.stream.LongStream
import java.util.stream.Stream

/** Returns a list of these elements, in their order. It is free for an [ImmutableList]. */
public fun <E> Iterable<E>.toImmutableList(): ImmutableList<E> = ImmutableList.copyOf(this)

/** Returns a list of these elements. */
public fun <E> Array<out E>.toImmutableList(): ImmutableList<E> = ImmutableList.copyOf(this)

/** Returns a list of these elements. */
public fun <E> Sequence<E>.toImmutableList(): ImmutableList<E> = ImmutableList.copyOf(iterator())

/** Returns a list of these elements. */
public fun BooleanArray.toImmutableList(): ImmutableList<Boolean> = listByIndex(size, ::get)

/** Returns a list of these elements. */
public fun ByteArray.toImmutableList(): ImmutableList<Byte> = listByIndex(size, ::get)

/** Returns a list of these elements. */
public fun CharArray.toImmutableList(): ImmutableList<Char> = listByIndex(size, ::get)

/** Returns a list of these elements. */
public fun ShortArray.toImmutableList(): ImmutableList<Short> = listByIndex(size, ::get)

/** Returns a list of these elements. */
public fun IntArray.toImmutableList(): ImmutableList<Int> = listByIndex(size, ::get)

/** Returns a list of these elements. */
public fun LongArray.toImmutableList(): ImmutableList<Long> = listByIndex(size, ::get)

/** Returns a list of these elements. */
public fun FloatArray.toImmutableList(): ImmutableList<Float> = listByIndex(size, ::get)

/** Returns a list of these elements. */
public fun DoubleArray.toImmutableList(): ImmutableList<Double> = listByIndex(size, ::get)

/** Returns a list of these characters. */
public fun CharSequence.toImmutableList(): ImmutableList<Char> = listByIndex(length, ::get)

/** Returns a list of these entries, as pairs. */
public fun <K, V> Map<out K, V>.toImmutableList(): ImmutableList<Pair<K, V>> =
    buildImmutableList(entries.expectedSize()) {
        for ((key, value) in this@toImmutableList) {
            add(key to value)
        }
    }

/** Returns a list of the two values. */
public fun <E> Pair<E, E>.toImmutableList(): ImmutableList<E> = ImmutableList.of(first, second)

/** Returns a list of the three values. */
public fun <E> Triple<E, E, E>.toImmutableList(): ImmutableList<E> = ImmutableList.of(first, second, third)

/** Returns a list of the remaining elements. */
public fun <E> Enumeration<E>.toImmutableList(): ImmutableList<E> = ImmutableList.copyOf(iterator())

/** Returns a list of the value, if there is one. */
public fun <E : Any> Optional<out E>.toImmutableList(): ImmutableList<E> =
    if (isPresent) ImmutableList.of(get()) else ImmutableList.of()

/** Returns a list of these elements. */
public fun <E> Stream<out E>.toImmutableList(): ImmutableList<E> = ImmutableList.copyOf(this)

/** Returns a list of these elements. */
public fun IntStream.toImmutableList(): ImmutableList<Int> = ImmutableIntArray.copyOf(this).asList()

/** Returns a list of these elements. */
public fun LongStream.toImmutableList(): ImmutableList<Long> = ImmutableLongArray.copyOf(this).asList()

/** Returns a list of these elements. */
public fun DoubleStream.toImmutableList(): ImmutableList<Double> = ImmutableDoubleArray.copyOf(this).asList()

/** Returns a set of these elements, in their order. It is free for an [ImmutableSet]. */
public fun <E> Iterable<E>.toImmutableSet(): ImmutableSet<E> = ImmutableSet.copyOf(this)

/** Returns a set of these elements. */
public fun <E> Array<out E>.toImmutableSet(): ImmutableSet<E> = ImmutableSet.copyOf(this)

/** Returns a set of these elements. */
public fun <E> Sequence<E>.toImmutableSet(): ImmutableSet<E> = ImmutableSet.copyOf(iterator())

/** Returns a set of these elements. */
public fun BooleanArray.toImmutableSet(): ImmutableSet<Boolean> = setOfFew(size, ::get)

/** Returns a set of these elements. */
public fun ByteArray.toImmutableSet(): ImmutableSet<Byte> = setOfFew(size, ::get)

/** Returns a set of these elements. */
public fun CharArray.toImmutableSet(): ImmutableSet<Char> = setOfFew(size, ::get)

/** Returns a set of these elements. */
public fun ShortArray.toImmutableSet(): ImmutableSet<Short> = toImmutableList().toImmutableSet()

/** Returns a set of these elements. */
public fun IntArray.toImmutableSet(): ImmutableSet<Int> = toImmutableList().toImmutableSet()

/** Returns a set of these elements. */
public fun LongArray.toImmutableSet(): ImmutableSet<Long> = toImmutableList().toImmutableSet()

/** Returns a set of these elements. */
public fun FloatArray.toImmutableSet(): ImmutableSet<Float> = toImmutableList().toImmutableSet()

/** Returns a set of these elements. */
public fun DoubleArray.toImmutableSet(): ImmutableSet<Double> = toImmutableList().toImmutableSet()

/** Returns a set of these characters. */
public fun CharSequence.toImmutableSet(): ImmutableSet<Char> = setOfFew(length, ::get)

/** Returns a set of these entries, as pairs. */
public fun <K, V> Map<out K, V>.toImmutableSet(): ImmutableSet<Pair<K, V>> = toImmutableList().toImmutableSet()

/** Returns a set of the two values. */
public fun <E> Pair<E, E>.toImmutableSet(): ImmutableSet<E> = ImmutableSet.of(first, second)

/** Returns a set of the three values. */
public fun <E> Triple<E, E, E>.toImmutableSet(): ImmutableSet<E> = ImmutableSet.of(first, second, third)

/** Returns a set of the remaining elements. */
public fun <E> Enumeration<E>.toImmutableSet(): ImmutableSet<E> = ImmutableSet.copyOf(iterator())

/** Returns a set of the value, if there is one. */
public fun <E : Any> Optional<out E>.toImmutableSet(): ImmutableSet<E> =
    if (isPresent) ImmutableSet.of(get()) else ImmutableSet.of()

/** Returns a set of these elements. */
public fun <E> Stream<out E>.toImmutableSet(): ImmutableSet<E> = ImmutableSet.copyOf(this)

/** Returns a set of these elements. */
public fun IntStream.toImmutableSet(): ImmutableSet<Int> = toArray().toImmutableSet()

/** Returns a set of these elements. */
public fun LongStream.toImmutableSet(): ImmutableSet<Long> = toArray().toImmutableSet()

/** Returns a set of these elements. */
public fun DoubleStream.toImmutableSet(): ImmutableSet<Double> = toArray().toImmutableSet()

/** Returns a map of these entries, in their order. It is free for an [ImmutableMap]. */
public fun <K, V> Map<out K, V>.toImmutableMap(): ImmutableMap<K, V> = ImmutableMap.copyOf(this)

/** Returns a map of these pairs. A repeated key keeps its first place and its last value. */
public fun <K, V> Iterable<Pair<K, V>>.toImmutableMap(): ImmutableMap<K, V> = buildImmutableMap(expectedSize()) {
    putAll(this@toImmutableMap)
}

/** Returns a map of these pairs. A repeated key keeps its first place and its last value. */
public fun <K, V> Array<out Pair<K, V>>.toImmutableMap(): ImmutableMap<K, V> = buildImmutableMap(size) {
    putAll(this@toImmutableMap)
}

/** Returns a map of these pairs. A repeated key keeps its first place and its last value. */
public fun <K, V> Sequence<Pair<K, V>>.toImmutableMap(): ImmutableMap<K, V> = buildImmutableMap {
    putAll(this@toImmutableMap)
}

internal fun Iterable<*>.expectedSize(): Int = if (this is Collection) size.coerceIn(0, 1 shl 20) else 0

// These two are inline, so that each type of array gets a loop of its own.

internal inline fun <E> listByIndex(size: Int, elementAt: (Int) -> E): ImmutableList<E> =
    buildImmutableList(size) { for (index in 0..<size) add(elementAt(index)) }

/** For a type with so few values that most elements of a long array or text are repeats. */
private inline fun <E> setOfFew(size: Int, elementAt: (Int) -> E): ImmutableSet<E> =
    buildImmutableSet(minOf(size, 64)) { for (index in 0..<size) add(elementAt(index)) }
