package dev.firn.kotlin

import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import java.util.Enumeration
import java.util.Optional
import java.util.stream.DoubleStream
import java.util.stream.IntStream
import java.util.stream.LongStream
import java.util.stream.Stream

/** Returns a set of these elements, in natural order unless they are a sorted set, whose comparator is kept. */
public fun <E : Comparable<E>> Iterable<E>.toImmutableSortedSet(): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(this)

/** Returns a set of these elements, in the order of [comparator]. */
public fun <E> Iterable<E>.toImmutableSortedSet(comparator: Comparator<in E>): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(comparator, this)

/** Returns a set of these elements, in natural order. */
public fun <E : Comparable<E>> Array<out E>.toImmutableSortedSet(): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(toImmutableList())

/** Returns a set of these elements, in the order of [comparator]. */
public fun <E> Array<out E>.toImmutableSortedSet(comparator: Comparator<in E>): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in natural order. */
public fun <E : Comparable<E>> Sequence<E>.toImmutableSortedSet(): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(toImmutableList())

/** Returns a set of these elements, in the order of [comparator]. */
public fun <E> Sequence<E>.toImmutableSortedSet(comparator: Comparator<in E>): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun BooleanArray.toImmutableSortedSet(comparator: Comparator<in Boolean>? = null): ImmutableSortedSet<Boolean> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun ByteArray.toImmutableSortedSet(comparator: Comparator<in Byte>? = null): ImmutableSortedSet<Byte> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun CharArray.toImmutableSortedSet(comparator: Comparator<in Char>? = null): ImmutableSortedSet<Char> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun ShortArray.toImmutableSortedSet(comparator: Comparator<in Short>? = null): ImmutableSortedSet<Short> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun IntArray.toImmutableSortedSet(comparator: Comparator<in Int>? = null): ImmutableSortedSet<Int> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun LongArray.toImmutableSortedSet(comparator: Comparator<in Long>? = null): ImmutableSortedSet<Long> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun FloatArray.toImmutableSortedSet(comparator: Comparator<in Float>? = null): ImmutableSortedSet<Float> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun DoubleArray.toImmutableSortedSet(comparator: Comparator<in Double>? = null): ImmutableSortedSet<Double> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun CharSequence.toImmutableSortedSet(comparator: Comparator<in Char>? = null): ImmutableSortedSet<Char> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in natural order. */
public fun <E : Comparable<E>> Pair<E, E>.toImmutableSortedSet(): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(toImmutableList())

/** Returns a set of these elements, in the order of [comparator]. */
public fun <E> Pair<E, E>.toImmutableSortedSet(comparator: Comparator<in E>): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in natural order. */
public fun <E : Comparable<E>> Triple<E, E, E>.toImmutableSortedSet(): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(toImmutableList())

/** Returns a set of these elements, in the order of [comparator]. */
public fun <E> Triple<E, E, E>.toImmutableSortedSet(comparator: Comparator<in E>): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in natural order. */
public fun <E : Comparable<E>> Enumeration<E>.toImmutableSortedSet(): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(toImmutableList())

/** Returns a set of these elements, in the order of [comparator]. */
public fun <E> Enumeration<E>.toImmutableSortedSet(comparator: Comparator<in E>): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in natural order. */
public fun <E : Comparable<E>> Optional<out E>.toImmutableSortedSet(): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(toImmutableList())

/** Returns a set of these elements, in the order of [comparator]. */
public fun <E : Any> Optional<out E>.toImmutableSortedSet(comparator: Comparator<in E>): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in natural order. */
public fun <E : Comparable<E>> Stream<out E>.toImmutableSortedSet(): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(toImmutableList())

/** Returns a set of these elements, in the order of [comparator]. */
public fun <E> Stream<out E>.toImmutableSortedSet(comparator: Comparator<in E>): ImmutableSortedSet<E> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun IntStream.toImmutableSortedSet(comparator: Comparator<in Int>? = null): ImmutableSortedSet<Int> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun LongStream.toImmutableSortedSet(comparator: Comparator<in Long>? = null): ImmutableSortedSet<Long> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these elements, in the order of [comparator], or else their natural one. */
public fun DoubleStream.toImmutableSortedSet(comparator: Comparator<in Double>? = null): ImmutableSortedSet<Double> =
    ImmutableSortedSet.copyOf(comparator, toImmutableList())

/** Returns a set of these entries, as pairs, in the order of [comparator]. */
public fun <K, V> Map<out K, V>.toImmutableSortedSet(
    comparator: Comparator<in Pair<K, V>>,
): ImmutableSortedSet<Pair<K, V>> = toImmutableList().toImmutableSortedSet(comparator)

/** Returns a map of these entries, in natural order unless this is a sorted map, whose comparator is kept. */
public fun <K : Comparable<K>, V> Map<out K, V>.toImmutableSortedMap(): ImmutableSortedMap<K, V> =
    ImmutableSortedMap.copyOf(this)

/** Returns a map of these entries, in the order of [comparator]. */
public fun <K, V> Map<out K, V>.toImmutableSortedMap(comparator: Comparator<in K>): ImmutableSortedMap<K, V> =
    ImmutableSortedMap.copyOf(comparator, this)

/** Returns a map of these pairs, in natural order. A repeated key keeps its last value. */
public fun <K : Comparable<K>, V> Iterable<Pair<K, V>>.toImmutableSortedMap(): ImmutableSortedMap<K, V> =
    toMap(ImmutableSortedMap.builder<K, V>()).build()

/** Returns a map of these pairs, in the order of [comparator]. A repeated key keeps its last value. */
public fun <K, V> Iterable<Pair<K, V>>.toImmutableSortedMap(comparator: Comparator<in K>): ImmutableSortedMap<K, V> =
    toMap(ImmutableSortedMap.builder<K, V>(comparator)).build()

/** Returns a map of these pairs, in natural order. A repeated key keeps its last value. */
public fun <K : Comparable<K>, V> Array<out Pair<K, V>>.toImmutableSortedMap(): ImmutableSortedMap<K, V> =
    toMap(ImmutableSortedMap.builder<K, V>()).build()

/** Returns a map of these pairs, in the order of [comparator]. A repeated key keeps its last value. */
public fun <K, V> Array<out Pair<K, V>>.toImmutableSortedMap(comparator: Comparator<in K>): ImmutableSortedMap<K, V> =
    toMap(ImmutableSortedMap.builder<K, V>(comparator)).build()

/** Returns a map of these pairs, in natural order. A repeated key keeps its last value. */
public fun <K : Comparable<K>, V> Sequence<Pair<K, V>>.toImmutableSortedMap(): ImmutableSortedMap<K, V> =
    toMap(ImmutableSortedMap.builder<K, V>()).build()

/** Returns a map of these pairs, in the order of [comparator]. A repeated key keeps its last value. */
public fun <K, V> Sequence<Pair<K, V>>.toImmutableSortedMap(comparator: Comparator<in K>): ImmutableSortedMap<K, V> =
    toMap(ImmutableSortedMap.builder<K, V>(comparator)).build()
