package dev.firn.kotlin

import dev.firn.ImmutableCollection
import dev.firn.ImmutableMap
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet
import io.kotest.matchers.shouldBe
import kotlin.random.Random

/** Seeded inputs: empty, short and past a node's width, with repeats and nulls. */
val inputs: List<List<Int?>> = Random(1).let { random ->
    listOf(0, 1, 2, 3, 5, 8, 33, 70, 200).flatMap { size ->
        List(3) { kind -> List(size) { random.nextInt(size + 2).takeUnless { kind == 0 && it % 4 == 1 } } }
    }.distinct()
}

fun <E> listsOf(from: List<E>): List<ReadOnlyList<E>> = listOf(
    from.toImmutableList(),
    from.fold(immutableListOf()) { list, element -> list.adding(element) },
    from.asReversed().toImmutableList().reversed(),
    java.util.LinkedList(from).asReadOnly(),
)

fun <E> setsOf(from: List<E>): List<ReadOnlySet<E>> = listOf(
    from.toImmutableSet(),
    from.fold(immutableSetOf()) { set, element -> set.adding(element) },
    from.associateWith { it }.toImmutableMap().keys,
    from.toMutableSet().asReadOnly(),
)

fun <K, V> mapsOf(from: Map<K, V>): List<ReadOnlyMap<K, V>> = listOf(
    from.toImmutableMap(),
    from.entries.fold(immutableMapOf()) { map, (key, value) -> map.putting(key, value) },
    from.asReadOnly(),
)

/** Spells out the kind and the order at every level, which `equals` on a set or map would not compare. */
fun shape(value: Any?): Any? = when (value) {
    is Map<*, *> -> "map" to value.entries.map(::shape)
    is Set<*> -> "set" to value.map(::shape)
    is Iterable<*> -> value.map(::shape)
    is Pair<*, *> -> shape(value.first) to shape(value.second)
    is Map.Entry<*, *> -> shape(value.key) to shape(value.value)
    else -> value
}

infix fun ImmutableCollection<*>.shouldMatch(expected: Collection<*>) {
    shape(this) shouldBe shape(expected)
}

infix fun ImmutableMap<*, *>.shouldMatch(expected: Map<*, *>) {
    shape(this) shouldBe shape(expected)
}
