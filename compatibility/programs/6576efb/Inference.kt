// Calls that compile only as long as Firn's signatures let Kotlin infer what it inferred in the release.
package released.inference

import dev.firn.*
import dev.firn.kotlin.*

fun same(expected: String, vararg actual: Any?) = check(expected == actual.joinToString(" ")) { actual.joinToString(" ") }

fun anyArguments(key: Any?, keys: Iterable<*>, foreign: List<String>) {
    val list = immutableListOf(1, 2)
    val set = immutableSetOf(1, 2)
    val map = immutableMapOf(1 to 1, 2 to 2)
    val sortedSet = immutableSortedSetOf(1, 2)
    val sortedMap = immutableSortedMapOf(1 to 1, 2 to 2)
    val a: ImmutableList<Int> = list.removing(key).removing(null).removing("x").removing(element = key)
    val b: ImmutableSet<Int> = set.removing(key).removing(null).removing("x").removing(element = key)
    val c: ImmutableMap<Int, Int> = map.removing(key).removing(null).removing("x").removing(key = key)
    val d: ImmutableSortedSet<Int> = sortedSet.removing(key).removing(null).removing("x")
    val e: ImmutableSortedMap<Int, Int> = sortedMap.removing(key).removing(null).removing("x")
    same("[2] [2] {2=2} [2] {2=2}", a, b, c, d, e)
    same("[2] [2] {2=2}", list.removingAll(keys), set.removingAll(elements = keys), map.removingAll(keys = keys))
    same("[2] {2=2}", sortedSet.removingAll(keys), sortedMap.removingAll(keys))
    same("[1] [1] [1]", list.retainingAll(keys), set.retainingAll(keys), sortedSet.retainingAll(keys))
    same("[1, 2] [] [1, 2]", list.removingAll(foreign), set.retainingAll(foreign), sortedSet.removingAll(foreign))
    same("[1, 2] [] [2]", list.removingAll(emptyList<Any>()), set.retainingAll(setOf(null)), set.removingAll(listOf(1, "x")))
    same("0 -1 -1 0 -1", sortedSet.indexOf(key), sortedSet.indexOf("x"), sortedSet.indexOf(null), sortedMap.indexOfKey(key), sortedMap.indexOfKey(2.0))
}

fun wideElements(list: ImmutableList<Any?>, set: ImmutableSet<Any>, map: ImmutableMap<Any?, Int>, key: Any?) {
    same("[null] [1] [null] []", list.removing(1), list.removing(null), list.removingAll(listOf(key)), list.retainingAll(listOf("x")))
    same("[] [1] {} {1=1}", set.removing(key), set.removing(null), map.removing(key), map.removingAll(listOf(null)))
}

fun stars(list: ImmutableList<*>, set: ImmutableSet<*>, map: ImmutableMap<*, *>, sorted: ImmutableSortedSet<*>, ranks: ImmutableSortedMap<*, *>) {
    same("[] [] {} [] {}", list.removing(1), set.removing(1), map.removing(1), sorted.removing(1), ranks.removing(1))
    same("[] [1] {} [1] {}", list.removingAll(set), set.retainingAll(list), map.removingAll(list), sorted.retainingAll(list), ranks.removingAll(set))
    same("0 0 [1, x] [1, x] [1, x]", sorted.indexOf(1), ranks.indexOfKey(1), list + "x", set + "x", sorted + "x")
    same("[1] [1] [1] 1", list.map { it }, list.filterIsInstance<Int>(), map.map { it.key }, ranks.firstKey())
}

fun <T> generic(list: ImmutableList<T>, element: T, other: Any): ImmutableList<T> = list.removing(element).removing(other)

fun projected(sorted: ImmutableSortedSet<out Number>, map: ImmutableMap<out Number, Int>) =
    same("[] {}", sorted.removing(1), map.removing(1))

fun references() {
    val list = immutableListOf(1, 2)
    val any: (Any?) -> ImmutableList<Int> = list::removing
    val typed: (Int) -> ImmutableList<Int> = list::removing
    val unbound: (ImmutableList<Int>, String) -> ImmutableList<Int> = ImmutableList<Int>::removing
    val all: (Iterable<*>) -> ImmutableList<Int> = list::removingAll
    val inferred = list::removing
    same("[1, 2] [2] [1, 2] [1] [2]", any("x"), typed(1), unbound(list, "x"), all(listOf(2)), inferred(1))
    same("[2] [1, 2, 3]", listOf<Any?>(1, null).fold(list, ImmutableList<Int>::removing), listOf(3).fold(list, ImmutableList<Int>::adding))
    same("[0, -1]", listOf<Any>(1, "x").map(immutableSortedSetOf(1)::indexOf))
    same("[[1]] [1]", listOf(listOf(1)).map(Iterable<Int>::toImmutableList), ImmutableMap<Int, Int>::keys.get(immutableMapOf(1 to 2)))
}

/** Each `var` has the type of the standard library's result, so no later release may narrow that. */
fun stdlibResults(list: ImmutableList<Int>, set: ImmutableSet<Int>, map: ImmutableMap<Int, Int>, view: ReadOnlyList<Int>) {
    var a = list.filterIndexed { index, _ -> index > 0 }
    var b = list.scan(0, Int::plus)
    var c = list.toList()
    var d = set.toSet()
    var e = map.toMap()
    var f = map.toList()
    var g = list.runningReduce(Int::plus)
    var h = list.runningFold(0, Int::plus)
    var i = list.zipWithNext()
    var j = list.mapIndexedNotNull { _, it -> it }
    var k = list.flatMapIndexed { _, it -> listOf(it) }
    var l = view.takeLastWhile { it > 1 }
    var m = list.dropLastWhile { it > 1 }
    var n = list.asReversed()
    var o = list.groupingBy { it }.eachCount()
    var p = list.zip(list).unzip()
    var q = list.zip(list).toMap()
    var r = list.asSequence().toList()
    var s = list.toMutableList()
    var t = list.ifEmpty { listOf(1) }
    var u = set.toSortedSet()
    var v = map.toSortedMap()
    var w = list.withIndex()
    same("[2] [0, 1, 3] [1, 2] [1] {1=2} [(1, 2)] [1, 3] [0, 1, 3] [(1, 2)] [1, 2] [1, 2] [2] [1] [2, 1]", a, b, c, d, e, f, g, h, i, j, k, l, m, n)
    a = listOf(); b = listOf(); c = listOf(); d = setOf(); e = mapOf(); f = listOf(); g = listOf(); h = listOf()
    i = listOf(); j = listOf(); k = listOf(); l = listOf(); m = listOf(); n = listOf(); o = mapOf()
    p = listOf(1) to listOf(1); q = mapOf(); r = listOf(); s = arrayListOf(); t = listOf(); u = sortedSetOf()
    v = sortedMapOf(); w = listOf()
    check(listOf(a, b, c, d, f, g, h, i, j, k, l, m, n, r, s, t, u, w).all { it.none() } && e + o + q + v == mapOf<Int, Int>())
    same("([1], [1])", p)
}

fun operators() {
    var sorted = immutableSortedSetOf(reverseOrder(), 1)
    sorted += 3
    sorted += listOf(2)
    sorted += arrayOf(5)
    sorted -= sequenceOf(1)
    var widened = sorted + "x"
    widened += 1.5
    var lists = immutableSortedSetOf(compareBy<List<Int>> { it.size })
    lists = lists.plusElement(listOf(1))
    var ranks = immutableSortedMapOf(1 to "a")
    ranks += 0 to "b"
    ranks -= listOf(1)
    var longs = immutableListOf(7L, 8L)
    longs -= 7
    same("[5, 3, 2] [5, 3, 2, x, 1.5] [[1]] {0=b} [8]", sorted, widened, lists, ranks, longs)
}

fun kind(value: ReadOnlyCollection<Int>) = when (value) {
    is ImmutableList -> "list"
    is ImmutableSet -> "set"
    else -> "other"
}

fun main() {
    anyArguments(1, listOf(1), listOf("x"))
    wideElements(immutableListOf(1, null), immutableSetOf(1), immutableMapOf(1 to 1), 1)
    stars(immutableListOf(1), immutableSetOf(1), immutableMapOf(1 to 1), immutableSortedSetOf(1), immutableSortedMapOf(1 to 1))
    same("[]", generic(immutableListOf(1, 2), 1, 2))
    projected(immutableSortedSetOf(1), immutableMapOf(1 to 1))
    references()
    stdlibResults(immutableListOf(1, 2), immutableSetOf(1), immutableMapOf(1 to 2), listOf(1, 2).asReadOnly())
    operators()
    same("list", kind(immutableListOf()))
    println("ok")
}
