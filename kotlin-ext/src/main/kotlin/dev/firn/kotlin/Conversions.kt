package dev.firn.kotlin

import dev.firn.ImmutableList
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
public fun BooleanArray.toImmutableList(): ImmutableList<Boolean> = ImmutableList.fill(size, ::get)

/** Returns a list of these elements. */
public fun ByteArray.toImmutableList(): ImmutableList<Byte> = ImmutableList.fill(size, ::get)

/** Returns a list of these elements. */
public fun CharArray.toImmutableList(): ImmutableList<Char> = ImmutableList.fill(size, ::get)

/** Returns a list of these elements. */
public fun ShortArray.toImmutableList(): ImmutableList<Short> = ImmutableList.fill(size, ::get)

/** Returns a list of these elements. */
public fun IntArray.toImmutableList(): ImmutableList<Int> = ImmutableList.fill(size, ::get)

/** Returns a list of these elements. */
public fun LongArray.toImmutableList(): ImmutableList<Long> = ImmutableList.fill(size, ::get)

/** Returns a list of these elements. */
public fun FloatArray.toImmutableList(): ImmutableList<Float> = ImmutableList.fill(size, ::get)

/** Returns a list of these elements. */
public fun DoubleArray.toImmutableList(): ImmutableList<Double> = ImmutableList.fill(size, ::get)

/** Returns a list of these characters. */
public fun CharSequence.toImmutableList(): ImmutableList<Char> = ImmutableList.fill(length, ::get)

/** Returns a list of these entries, as pairs. */
public fun <K, V> Map<out K, V>.toImmutableList(): ImmutableList<Pair<K, V>> = buildImmutableList {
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
public fun IntStream.toImmutableList(): ImmutableList<Int> = toArray().toImmutableList()

/** Returns a list of these elements. */
public fun LongStream.toImmutableList(): ImmutableList<Long> = toArray().toImmutableList()

/** Returns a list of these elements. */
public fun DoubleStream.toImmutableList(): ImmutableList<Double> = toArray().toImmutableList()

/** Returns a set of these elements, in their order. It is free for an [ImmutableSet]. */
public fun <E> Iterable<E>.toImmutableSet(): ImmutableSet<E> = ImmutableSet.copyOf(this)

/** Returns a set of these elements. */
public fun <E> Array<out E>.toImmutableSet(): ImmutableSet<E> = ImmutableSet.copyOf(this)

/** Returns a set of these elements. */
public fun <E> Sequence<E>.toImmutableSet(): ImmutableSet<E> = ImmutableSet.copyOf(iterator())

/** Returns a set of these elements. */
public fun BooleanArray.toImmutableSet(): ImmutableSet<Boolean> = toImmutableList().toImmutableSet()

/** Returns a set of these elements. */
public fun ByteArray.toImmutableSet(): ImmutableSet<Byte> = toImmutableList().toImmutableSet()

/** Returns a set of these elements. */
public fun CharArray.toImmutableSet(): ImmutableSet<Char> = toImmutableList().toImmutableSet()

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
public fun CharSequence.toImmutableSet(): ImmutableSet<Char> = toImmutableList().toImmutableSet()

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
public fun IntStream.toImmutableSet(): ImmutableSet<Int> = toImmutableList().toImmutableSet()

/** Returns a set of these elements. */
public fun LongStream.toImmutableSet(): ImmutableSet<Long> = toImmutableList().toImmutableSet()

/** Returns a set of these elements. */
public fun DoubleStream.toImmutableSet(): ImmutableSet<Double> = toImmutableList().toImmutableSet()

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

private fun Iterable<*>.expectedSize(): Int = if (this is Collection) size.coerceIn(0, 1 shl 20) else 0
