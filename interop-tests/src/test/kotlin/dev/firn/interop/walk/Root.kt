package dev.firn.interop.walk

import dev.firn.ReadOnlyCollection
import dev.firn.kotlin.asReadOnly
import dev.firn.kotlin.lazyReadOnlyList
import dev.firn.kotlin.lazyReadOnlyMap
import dev.firn.kotlin.lazyReadOnlySet
import dev.firn.kotlin.mapValues
import dev.firn.kotlin.toImmutableBiMap
import dev.firn.kotlin.toImmutableDoubleArray
import dev.firn.kotlin.toImmutableIntArray
import dev.firn.kotlin.toImmutableList
import dev.firn.kotlin.toImmutableListMultimap
import dev.firn.kotlin.toImmutableLongArray
import dev.firn.kotlin.toImmutableLongMap
import dev.firn.kotlin.toImmutableMap
import dev.firn.kotlin.toImmutableSet
import dev.firn.kotlin.toImmutableSetMultimap
import dev.firn.kotlin.toImmutableSortedMap
import dev.firn.kotlin.toImmutableSortedSet
import java.util.Arrays
import java.util.EnumMap
import java.util.Hashtable
import java.util.IdentityHashMap
import java.util.LinkedList
import java.util.TreeMap
import java.util.TreeSet
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.ConcurrentSkipListMap
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.TimeUnit

/** A value to start from, an [element] or key of it, and the [source] that must stay as it is. */
class Root(val name: String, val value: Any, val element: Any?, val source: Any = value)

private fun view(source: Collection<Any?>, element: Any? = "a"): List<Root> = listOfNotNull(
    ReadOnlyCollection.viewOf(source),
    (source as? List)?.asReadOnly(),
    (source as? Set)?.asReadOnly(),
).map { Root("view of ${source.javaClass.name}", it, element, source) }

private fun view(source: Map<*, *>, element: Any? = "a") =
    Root("view of ${source.javaClass.name}", source.asReadOnly(), element, source)

/** Each kind of Firn value, holding the first [size] letters. */
fun roots(size: Int): List<Root> {
    val letters = List(size) { "${'a' + it}" }
    val pairs = letters.associateWith { it }
    val list = letters.toImmutableList()
    val set = letters.toImmutableSet()
    val map = pairs.toImmutableMap()
    val sortedSet = letters.toImmutableSortedSet()
    val sortedMap = pairs.toImmutableSortedMap()
    val values = listOf(
        sortedSet,
        sortedMap,
        lazyReadOnlyList { letters },
        lazyReadOnlySet { letters },
        lazyReadOnlyMap { pairs },
        map.diff(map.mapValues { "z" }).changed(),
        list,
        List(200) { "x" }.toImmutableList().addingAll(list).subList(200, 200 + list.size),
        list.reversed(),
        set,
        set.adding("x").adding("y").removing("x").removing("y"),
        map,
        map.putting("x", "x").putting("y", "y").removing("x").removing("y"),
        pairs.toImmutableBiMap(),
        pairs.toList().toImmutableListMultimap(),
        pairs.toList().toImmutableSetMultimap(),
        IntArray(size).toImmutableIntArray(),
        LongArray(size).toImmutableLongArray(),
        DoubleArray(size).toImmutableDoubleArray(),
    )
    val collections = listOf(
        ArrayList(letters),
        LinkedList(letters),
        Arrays.asList(*letters.toTypedArray()),
        CopyOnWriteArrayList(letters),
        ArrayDeque(letters),
        java.util.ArrayDeque(letters),
        buildList { addAll(letters) },
        HashSet(letters),
        TreeSet(letters),
        list.toBuilder(),
        set.toBuilder(),
        sortedSet.toBuilder(),
    )
    val maps = listOf(
        HashMap(pairs),
        LinkedHashMap(pairs),
        TreeMap(pairs),
        ConcurrentHashMap(pairs),
        ConcurrentSkipListMap(pairs),
        Hashtable(pairs),
        IdentityHashMap(pairs),
        buildMap { putAll(pairs) },
        map.toBuilder(),
        sortedMap.toBuilder(),
    )
    val units = TimeUnit.entries.take(size).associateWithTo(EnumMap(TimeUnit::class.java)) { it }
    return values.map { Root(it.javaClass.simpleName, it, "a") } + collections.flatMap { view(it) } +
        maps.map { view(it) } +
        view(units, TimeUnit.NANOSECONDS) +
        Root("long map", letters.mapIndexed { index, letter -> index.toLong() to letter }.toImmutableLongMap(), 1L)
}
