// Firn's names, for what a user of kotlinx.collections.immutable would write. The build imports its operators.
package dev.firn.benchmarks.kotlinx

import kotlinx.collections.immutable.PersistentList
import kotlinx.collections.immutable.PersistentMap
import kotlinx.collections.immutable.PersistentSet
import kotlinx.collections.immutable.persistentListOf
import kotlinx.collections.immutable.persistentMapOf
import kotlinx.collections.immutable.persistentSetOf
import kotlinx.collections.immutable.toPersistentList
import kotlinx.collections.immutable.toPersistentMap
import kotlinx.collections.immutable.toPersistentSet

internal typealias ImmutableList<E> = PersistentList<E>
internal typealias ImmutableSet<E> = PersistentSet<E>
internal typealias ImmutableMap<K, V> = PersistentMap<K, V>

internal fun <E> immutableListOf(): PersistentList<E> = persistentListOf()
internal fun <E> immutableListOf(vararg all: E): PersistentList<E> = all.toPersistentList()
internal inline fun <E> PersistentList<E>.mutate(block: MutableList<E>.() -> Unit): PersistentList<E> =
    builder().apply(block).build()
internal inline fun <E> buildImmutableList(unused: Int = 0, block: MutableList<E>.() -> Unit): PersistentList<E> =
    persistentListOf<E>().mutate(block)
internal fun <E> Iterable<E>.toImmutableList(): PersistentList<E> = toPersistentList()
internal fun <E> Array<E>.toImmutableList(): PersistentList<E> = toPersistentList()
internal fun <E> Sequence<E>.toImmutableList(): PersistentList<E> = toPersistentList()
internal fun <E> immutableSetOf(): PersistentSet<E> = persistentSetOf()
internal fun <E> immutableSetOf(vararg all: E): PersistentSet<E> = all.toPersistentSet()
internal inline fun <E> PersistentSet<E>.mutate(block: MutableSet<E>.() -> Unit): PersistentSet<E> =
    builder().apply(block).build()
internal inline fun <E> buildImmutableSet(unused: Int = 0, block: MutableSet<E>.() -> Unit): PersistentSet<E> =
    persistentSetOf<E>().mutate(block)
internal fun <E> Iterable<E>.toImmutableSet(): PersistentSet<E> = toPersistentSet()
internal fun <E> Array<E>.toImmutableSet(): PersistentSet<E> = toPersistentSet()
internal fun <E> Sequence<E>.toImmutableSet(): PersistentSet<E> = toPersistentSet()
internal fun <K, V> immutableMapOf(): PersistentMap<K, V> = persistentMapOf()
internal fun <K, V> immutableMapOf(vararg all: Pair<K, V>): PersistentMap<K, V> =
    immutableMapOf<K, V>().mutate { putAll(all) }
internal inline fun <K, V> PersistentMap<K, V>.mutate(block: MutableMap<K, V>.() -> Unit): PersistentMap<K, V> =
    builder().apply(block).build()
internal inline fun <K, V> buildImmutableMap(unused: Int = 0, block: MutableMap<K, V>.() -> Unit): PersistentMap<K, V> =
    persistentMapOf<K, V>().mutate(block)
internal fun <K, V> Map<K, V>.toImmutableMap(): PersistentMap<K, V> = toPersistentMap()
internal operator fun <E> PersistentList<E>.get(range: IntRange): List<E> = subList(range.first, range.last + 1)
internal fun <E> MutableCollection<E>.appendAll(more: Array<E>): MutableCollection<E> = apply { addAll(more) }
internal fun <E> MutableCollection<E>.appendAll(more: Iterator<E>): MutableCollection<E> = apply { more.forEach(::add) }
