// The header, the extensions and the serializers, with their result types spelled out.
package released.idioms

import dev.firn.*
import dev.firn.kotlin.*
import dev.firn.serialization.*
import kotlinx.serialization.KSerializer
import kotlinx.serialization.builtins.serializer
import java.util.Optional
import java.util.stream.IntStream
import java.util.stream.Stream

fun <T> same(expected: String, vararg actual: T) = check(expected == actual.joinToString(" ")) { actual.joinToString(" ") }

fun header() {
    val list: ImmutableList<Number> = ImmutableList.of(1, 2)
    same<ImmutableList<Number>>("[0, 1, 2, 3.0] [1, 9, 8, 2] [7]", list.addingFirst(element = 0).adding(3.0), list.addingAt(index = 1, element = 8).addingAllAt(1, listOf(9)), list.replacingAt(0, 7).removingAt(1))
    same<ImmutableList<Number>>("[2, 1] [2] [1] [0, 1]", list.reversed(), list.slice(from = 1, to = 0.inv()), list.removingIf { it == 2 }, ImmutableList.fill(2) { it })
    same<ImmutableList<Int>>("[1] [1] [1, 2]", ImmutableList.copyOf(arrayOf(1)), Stream.of(1).collect(ImmutableList.collector()), ImmutableList.builder<Int>(expectedSize = 2).append(1).appendAll(listOf(2)).build())
    val map: ImmutableMap<String, Number> = ImmutableMap.of("a", 1)
    val diff: ImmutableMap.Diff<String, Number> = map.diff(map.updating("a") { 2 }.putting(key = "b", value = 3))
    same("{b=3} {} 2 false", diff.added(), diff.removed(), diff.changed().getValue("a").newValue(), diff.isEmpty())
    val keys: ImmutableSet<String> = map.keys
    val entries: ImmutableSet<Map.Entry<String, Number>> = map.entries
    val values: ImmutableCollection<Number> = map.values
    same("[a, b] [a=1] [1] [a]", keys.adding("b"), entries, values, keys.diff(ImmutableSet.of()).removed())
    val sorted = ImmutableSortedMap.of(reverseOrder(), 1, "a", 2, "b")
    same("2=b 1 {1=a} [1, 2] 1", sorted.entryAt(0), sorted.ceilingKey(1), sorted.tailMap(fromKey = 1), sorted.descendingKeySet(), sorted.keys.elementAt(1))
    same("[1] [1] {1=2} [1]", ReadOnlyList.viewOf(listOf(1)), ReadOnlySet.lazy { listOf(1) }, ReadOnlyMap.viewOf(mapOf(1 to 2)), ReadOnlyCollection.viewOf(setOf(1)))
    check(list !is MutableList<*> && map !is MutableMap<*, *>)
}

fun making() {
    same<ImmutableList<Int>>("[1] [1] [1, 2] [1] [0] []", sequenceOf(1).toImmutableList(), intArrayOf(1).toImmutableList(), (1 to 2).toImmutableList(), Optional.of(1).toImmutableList(), IntStream.range(0, 1).toImmutableList(), (null as ImmutableList<Int>?).orEmpty())
    same<ImmutableSet<Char>>("[a] [a] [a, b]", "aa".toImmutableSet(), buildImmutableSet { add('a') }, immutableSetOf('a').mutate { add('b') })
    same<ImmutableMap<Int, Int>>("{1=2} {1=2} {}", listOf(1 to 2).toImmutableMap(), buildImmutableMap(capacity = 1) { put(1, 2) }, immutableMapOf(1 to 2).mutate { clear() })
    same<ImmutableSortedSet<Int>>("[1, 2] [2, 1] [1]", intArrayOf(2, 1).toImmutableSortedSet(), listOf(1, 2).toImmutableSortedSet(comparator = reverseOrder()), buildImmutableSortedSet { add(1) })
    same<ImmutableSortedMap<Int, Int>>("{1=2} {1=3} {}", mapOf(1 to 2).toImmutableSortedMap(), buildImmutableSortedMap<Int, Int> { put(1, 2) }.mapValues { it.value + 1 }, immutableSortedMapOf(1 to 2).filterKeys { it > 1 })
    same<ReadOnlyList<Any?>>("[1] [1] [[1]]", mutableListOf(1).asReadOnly(), lazyReadOnlyList { setOf(1) }, listOf(intArrayOf(1)).deepFreeze())
}

fun firstLarge(list: ImmutableList<Int>): Int {
    val small = list.map { if (it > 1) return it else it }
    return -small.size
}

fun transforming(xs: ImmutableList<Int>) {
    same<ImmutableList<Int>>("[3, 1, 2] [0, 1, 2] [3] [3, 3] [1] [3, 2]", xs.mapNotNull { it }, xs.mapIndexed { index, _ -> index }, xs.filter { it > 2 }, xs.take(n = 1).flatMap { sequenceOf(it, it) }, xs.filterNot { it > 1 }, xs.distinctBy { it % 2 })
    same<ImmutableList<Int>>("[1, 2, 3] [3, 2, 1] [1, 2] [2] [3, 1] [6, 2, 4]", xs.sorted(), xs.sortedByDescending { it }, xs.dropWhile { it > 2 }, xs.takeLast(1), xs[0..1], xs.zip(xs, Int::plus))
    same<ImmutableList<ImmutableList<Int>>>("[[3, 1], [2]] [[3, 1], [1, 2]]", xs.chunked(2), xs.windowed(size = 2))
    same<ImmutableSet<Int>>("[3, 1, 2, 4] [1] [3, 2]", xs union listOf(4), xs intersect listOf(1), xs subtract listOf(1))
    same<ImmutableMap<Int, Int>>("{1=2, 0=1} {3=0} {0=1}", xs.groupBy { it % 2 }.mapValues { it.value.size }, xs.associateWith { 0 }.filter { it.key > 2 }, xs.associate { 1 to 1 }.mapKeys { 0 })
    val (odd: ImmutableList<Int>, even: ImmutableList<Int>) = xs.partition { it % 2 == 1 }
    same("[3, 1] [2] 3", odd, even, firstLarge(xs))
}

object Descending : ImmutableSortedSetSerializer<Int>(Int.serializer()) {
    override val comparator: Comparator<Int> = reverseOrder()
}

fun serializers() {
    val list: KSerializer<SerializableImmutableList<Int>> = ImmutableListSerializer(element = Int.serializer())
    val map: KSerializer<SerializableReadOnlyMap<Int, Int>> = ReadOnlyMapSerializer(Int.serializer(), Int.serializer())
    same("dev.firn.ImmutableList dev.firn.ReadOnlyMap dev.firn.ImmutableSortedSet", *listOf(list, map, Descending).map { it.descriptor.serialName }.toTypedArray())
}

fun main() {
    header()
    making()
    transforming(immutableListOf(3, 1, 2))
    serializers()
    println("ok")
}
