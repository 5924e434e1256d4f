// Firn's names, for what a user of the standard library alone would write.
package dev.firn.benchmarks.stdlib

import java.util.Collections
import java.util.Enumeration
import java.util.Optional
import java.util.stream.Collectors
import java.util.stream.DoubleStream
import java.util.stream.IntStream
import java.util.stream.LongStream
import java.util.stream.Stream
import kotlin.jvm.optionals.toList
import kotlin.jvm.optionals.toSet
import kotlin.streams.toList

internal typealias ImmutableCollection<E> = Collection<E>
internal typealias ImmutableList<E> = List<E>
internal typealias ImmutableSet<E> = Set<E>
internal typealias ImmutableMap<K, V> = Map<K, V>
internal typealias ReadOnlyCollection<E> = Collection<E>
internal typealias ReadOnlyList<E> = List<E>
internal typealias ReadOnlySet<E> = Set<E>
internal typealias ReadOnlyMap<K, V> = Map<K, V>

internal fun <E> immutableListOf(): List<E> = emptyList()
internal fun <E> immutableListOf(vararg elements: E): List<E> = elements.asList()
internal fun <E> immutableSetOf(): Set<E> = emptySet()
internal fun <E> immutableSetOf(vararg elements: E): Set<E> = elements.toSet()
internal fun <K, V> immutableMapOf(): Map<K, V> = emptyMap()
internal fun <K, V> immutableMapOf(vararg pairs: Pair<K, V>): Map<K, V> = pairs.toMap()
internal inline fun <E> buildImmutableList(block: MutableList<E>.() -> Unit): List<E> = buildList(block)
internal inline fun <E> buildImmutableList(size: Int, block: MutableList<E>.() -> Unit): List<E> =
    buildList(size, block)
internal inline fun <E> buildImmutableSet(block: MutableSet<E>.() -> Unit): Set<E> = buildSet(block)
internal inline fun <E> buildImmutableSet(size: Int, block: MutableSet<E>.() -> Unit): Set<E> = buildSet(size, block)
internal inline fun <K, V> buildImmutableMap(block: MutableMap<K, V>.() -> Unit): Map<K, V> = buildMap(block)
internal inline fun <K, V> buildImmutableMap(size: Int, block: MutableMap<K, V>.() -> Unit): Map<K, V> =
    buildMap(size, block)
internal inline fun <E> List<E>.mutate(block: MutableList<E>.() -> Unit): List<E> = toMutableList().apply(block)
internal inline fun <E> Set<E>.mutate(block: MutableSet<E>.() -> Unit): Set<E> = toMutableSet().apply(block)
internal inline fun <K, V> Map<K, V>.mutate(block: MutableMap<K, V>.() -> Unit): Map<K, V> = toMutableMap().apply(block)
internal fun <E> List<E>.removingAt(index: Int): List<E> = mutate { removeAt(index) }
internal fun <K, V> Map<K, V>.removing(key: K, value: V): Map<K, V> = if (get(key) == value) this - key else this
internal operator fun <E> List<E>.get(range: IntRange): List<E> = subList(range.first, range.last + 1)
internal fun <E> MutableCollection<E>.appendAll(more: Array<E>): MutableCollection<E> = apply { addAll(more) }
internal fun <E> MutableCollection<E>.appendAll(more: Iterator<E>): MutableCollection<E> = apply { more.forEach(::add) }
internal fun <E> Collection<E>.asReadOnly(): Collection<E> = Collections.unmodifiableCollection(this)
internal fun <E> List<E>.asReadOnly(): List<E> = Collections.unmodifiableList(this)
internal fun <E> Set<E>.asReadOnly(): Set<E> = Collections.unmodifiableSet(this)
internal fun <K, V> Map<K, V>.asReadOnly(): Map<K, V> = Collections.unmodifiableMap(this)
internal fun <E> lazyReadOnlyList(supplier: () -> Iterable<E>): List<E> = lazy { supplier().toList() }.value
internal fun <E> lazyReadOnlySet(supplier: () -> Iterable<E>): Set<E> = lazy { supplier().toSet() }.value
internal fun <K, V> lazyReadOnlyMap(supplier: () -> Map<K, V>): Map<K, V> = lazy { supplier().toMap() }.value
internal fun <E> Iterable<E>.toImmutableList(): List<E> = toList()
internal fun <E> Array<E>.toImmutableList(): List<E> = toList()
internal fun <E> Sequence<E>.toImmutableList(): List<E> = toList()
internal fun CharSequence.toImmutableList(): List<Char> = toList()
internal fun <E : Any> Optional<E>.toImmutableList(): List<E> = toList()
internal fun IntArray.toImmutableList(): List<Int> = toList()
internal fun LongArray.toImmutableList(): List<Long> = toList()
internal fun DoubleArray.toImmutableList(): List<Double> = toList()
internal fun FloatArray.toImmutableList(): List<Float> = toList()
internal fun ShortArray.toImmutableList(): List<Short> = toList()
internal fun ByteArray.toImmutableList(): List<Byte> = toList()
internal fun BooleanArray.toImmutableList(): List<Boolean> = toList()
internal fun CharArray.toImmutableList(): List<Char> = toList()
internal fun <K, V> Map<K, V>.toImmutableList(): List<Pair<K, V>> = toList()
internal fun <E> Pair<E, E>.toImmutableList(): List<E> = toList()
internal fun <E> Triple<E, E, E>.toImmutableList(): List<E> = toList()
internal fun <E> Enumeration<E>.toImmutableList(): List<E> = toList()
internal fun <E> Stream<E>.toImmutableList(): List<E> = toList()
internal fun IntStream.toImmutableList(): List<Int> = toList()
internal fun LongStream.toImmutableList(): List<Long> = toList()
internal fun DoubleStream.toImmutableList(): List<Double> = toList()
internal fun <E> Iterable<E>.toImmutableSet(): Set<E> = toSet()
internal fun <E> Array<E>.toImmutableSet(): Set<E> = toSet()
internal fun <E> Sequence<E>.toImmutableSet(): Set<E> = toSet()
internal fun CharSequence.toImmutableSet(): Set<Char> = toSet()
internal fun <E : Any> Optional<E>.toImmutableSet(): Set<E> = toSet()
internal fun IntArray.toImmutableSet(): Set<Int> = toSet()
internal fun LongArray.toImmutableSet(): Set<Long> = toSet()
internal fun DoubleArray.toImmutableSet(): Set<Double> = toSet()
internal fun FloatArray.toImmutableSet(): Set<Float> = toSet()
internal fun ShortArray.toImmutableSet(): Set<Short> = toSet()
internal fun ByteArray.toImmutableSet(): Set<Byte> = toSet()
internal fun BooleanArray.toImmutableSet(): Set<Boolean> = toSet()
internal fun CharArray.toImmutableSet(): Set<Char> = toSet()
internal fun <K, V> Map<K, V>.toImmutableSet(): Set<Pair<K, V>> = entries.mapTo(LinkedHashSet()) { it.toPair() }
internal fun <E> Pair<E, E>.toImmutableSet(): Set<E> = setOf(first, second)
internal fun <E> Triple<E, E, E>.toImmutableSet(): Set<E> = setOf(first, second, third)
internal fun <E> Enumeration<E>.toImmutableSet(): Set<E> = asSequence().toSet()
internal fun <E> Stream<E>.toImmutableSet(): Set<E> = collect(Collectors.toCollection(::LinkedHashSet))
internal fun IntStream.toImmutableSet(): Set<Int> = toArray().toSet()
internal fun LongStream.toImmutableSet(): Set<Long> = toArray().toSet()
internal fun DoubleStream.toImmutableSet(): Set<Double> = toArray().toSet()
internal fun <K, V> Map<K, V>.toImmutableMap(): Map<K, V> = toMap()
internal fun <K, V> Iterable<Pair<K, V>>.toImmutableMap(): Map<K, V> = toMap()
internal fun <K, V> Array<Pair<K, V>>.toImmutableMap(): Map<K, V> = toMap()
internal fun <K, V> Sequence<Pair<K, V>>.toImmutableMap(): Map<K, V> = toMap()

internal fun Any?.deepFreeze(): Any? = when (this) {
    is Map<*, *> -> entries.associate { it.key.deepFreeze() to it.value.deepFreeze() }
    is Set<*> -> mapTo(LinkedHashSet()) { it.deepFreeze() }
    is Collection<*> -> map { it.deepFreeze() }
    is Array<*> -> map { it.deepFreeze() }
    else -> this
}
