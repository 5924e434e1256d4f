// The new types' header, extensions and serializers, with their result types spelled out.
package released.newidioms

import dev.firn.*
import dev.firn.kotlin.*
import dev.firn.serialization.*
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.builtins.serializer
import java.nio.file.Path
import java.util.NavigableMap
import java.util.NavigableSet
import java.util.stream.Stream

fun <T> same(expected: String, vararg actual: T) = check(expected == actual.joinToString(" ")) { actual.joinToString(" ") }

fun biMaps() {
    val map: ImmutableBiMap<String, Int> = immutableBiMapOf("b" to 1, "a" to 2)
    val none: ImmutableBiMap<String, Int>? = null
    same<ImmutableBiMap<String, Int>>("{c=3} {c=3} {c=3} {}", listOf("c" to 3).toImmutableBiMap(), sequenceOf("c" to 3).toImmutableBiMap(), mapOf("c" to 3).toImmutableBiMap(), none.orEmpty())
    same<ImmutableBiMap<String, Int>>("{c=3} {a=2}", buildImmutableBiMap { put("c", 3) }, map.mutate { remove("b") })
    same<ImmutableBiMap<String, Int>>("{b=1, a=2, c=3, d=4, e=5, f=6, g=7}", map + ("c" to 3) + mapOf("d" to 4) + listOf("e" to 5) + arrayOf("f" to 6) + sequenceOf("g" to 7))
    same<ImmutableBiMap<String, Int>>("{a=2} {b=1} {} {a=2}", map - "b", map - listOf("a"), map - arrayOf("a", "b"), map - sequenceOf("b"))
    same<ImmutableBiMap<String, Int>>("{a=2, c=1} {b=1, c=3, d=4}", map.forcePutting(key = "c", value = 1), map.putting("c", 3).puttingAll(mapOf("d" to 4)).removing("a").removing("b", 9))
    same<ImmutableBiMap<String, Int>>("{c=3} {b=1, a=2} {c=1}", ImmutableBiMap.of("c", 3), ImmutableBiMap.copyOf(map), Stream.of("c").collect(ImmutableBiMap.collector({ it }, { it.length })))
    val inverse: ImmutableBiMap<Int, String> = map.inverse()
    val values: ImmutableSet<Int> = map.values
    val plain: Map<String, Number> = map
    same("b [1, 2] [b, a] 2 {b=1, a=2, c=3}", inverse[1], values, map.keys, plain.size, map.toBuilder().appendUnique("c", 3).build())
    check(plain !is MutableMap<*, *>)
}

fun longMaps() {
    val map: ImmutableLongMap<String> = immutableLongMapOf(7L to "a", -1L to "b")
    val none: ImmutableLongMap<String>? = null
    same<ImmutableLongMap<String>>("{3=c} {3=c} {3=c} {}", listOf(3L to "c").toImmutableLongMap(), sequenceOf(3L to "c").toImmutableLongMap(), mapOf(3L to "c").toImmutableLongMap(), none.orEmpty())
    same<ImmutableLongMap<String>>("{3=c} {7=a}", buildImmutableLongMap { put(3, "c") }, map.mutate { remove(-1L) })
    same<ImmutableLongMap<String>>("{-1=b, 1=c, 2=d, 3=e, 4=f, 5=g, 7=a}", map + (1L to "c") + mapOf(2L to "d") + listOf(3L to "e") + arrayOf(4L to "f") + sequenceOf(5L to "g"))
    same<ImmutableLongMap<String>>("{-1=b} {7=a} {} {-1=b}", map - 7, map - listOf(-1L), map - arrayOf(7L, -1L), map - sequenceOf(7L))
    val wide: ImmutableLongMap<CharSequence> = map
    same<ImmutableLongMap<CharSequence>>("{-1=b, 3=c, 4=d} {1=x}", wide.putting(key = 3, value = "c").puttingAll(mapOf(4L to "d")).removing(7).removing(-1, "x"), ImmutableLongMap.of(1, "x"))
    val keys: ImmutableSet<Long> = map.keys
    same("a null true [-1, 7] [b, a] {-1=b, 7=a, 8=c}", map[7], map[8], 7 in map, keys, map.values, map.toBuilder().appendUnique(8, "c").build())
}

fun listMultimaps() {
    val map: ImmutableListMultimap<String, Int> = immutableListMultimapOf("b" to 1, "a" to 2, "b" to 1)
    same<ImmutableListMultimap<String, Int>>("{c=[3]} {c=[3]} {c=[3, 3]}", listOf("c" to 3).toImmutableListMultimap(), sequenceOf("c" to 3).toImmutableListMultimap(), mapOf("c" to listOf(3, 3)).toImmutableListMultimap())
    same<ImmutableListMultimap<String, Int>>("{c=[3]} {b=[1, 1], a=[2, 2]}", buildImmutableListMultimap { append("c", 3) }, map.mutate { append("a", 2) })
    same<ImmutableListMultimap<String, Int>>("{b=[1], a=[2, 3, 4, 5]}", map + ("a" to 3) + listOf("a" to 4) + ImmutableListMultimap.of("a", 5) - ("b" to 1))
    val wide: ImmutableListMultimap<String, Number> = map
    same<ImmutableListMultimap<String, Number>>("{b=[1], c=[0.5, 4]}", wide.putting(key = "c", value = 0.5).puttingAll("c", listOf(4)).removing("b", 1).removingKey("a"))
    val group: ImmutableList<Int> = map["b"]
    val asMap: ImmutableMap<String, ImmutableList<Int>> = map.asMap()
    same("[1, 1] {b=[1, 1], a=[2]} 3 true true false {1=[b, b], 2=[a]}", group, asMap, map.size, "a" in map, map.containsEntry("a", 2), map.isEmpty(), map.inverse())
}

fun setMultimaps() {
    val map: ImmutableSetMultimap<String, Int> = immutableSetMultimapOf("b" to 1, "a" to 2, "b" to 1)
    same<ImmutableSetMultimap<String, Int>>("{c=[3]} {c=[3]} {c=[3]}", listOf("c" to 3).toImmutableSetMultimap(), sequenceOf("c" to 3).toImmutableSetMultimap(), mapOf("c" to listOf(3, 3)).toImmutableSetMultimap())
    same<ImmutableSetMultimap<String, Int>>("{c=[3]} {b=[1], a=[2, 3]}", buildImmutableSetMultimap { append("c", 3) }, map.mutate { appendAll("a", listOf(2, 3)) })
    same<ImmutableSetMultimap<String, Int>>("{a=[2, 3, 4, 5]}", map + ("a" to 3) + listOf("a" to 4) + ImmutableSetMultimap.of("a", 5) - ("b" to 1))
    val wide: ImmutableSetMultimap<String, Number> = map
    same<ImmutableSetMultimap<String, Number>>("{c=[0.5, 4]}", wide.putting(key = "c", value = 0.5).puttingAll("c", listOf(4)).removing("b", 1).removingKey("a"))
    val group: ImmutableSet<Int> = map["b"]
    val asMap: ImmutableMap<String, ImmutableSet<Int>> = map.asMap()
    same("[1] {b=[1], a=[2]} 2 true true false {1=[b], 2=[a]}", group, asMap, map.size, "a" in map, map.containsEntry("a", 2), map.isEmpty(), map.inverse())
}

fun arrays() {
    val ints: ImmutableIntArray = immutableIntArrayOf(1, 2)
    same<ImmutableIntArray>("[3] [4] [5] [2]", intArrayOf(3).toImmutableIntArray(), listOf(4).toImmutableIntArray(), buildImmutableIntArray { append(5) }, ints.slice(1, 2))
    val longs: ImmutableLongArray = immutableLongArrayOf(1, 2)
    same<ImmutableLongArray>("[3] [4] [5] [2]", longArrayOf(3).toImmutableLongArray(), listOf(4L).toImmutableLongArray(), buildImmutableLongArray { append(5) }, longs.slice(1, 2))
    val doubles: ImmutableDoubleArray = immutableDoubleArrayOf(1.0, 2.5)
    same<ImmutableDoubleArray>("[3.0] [4.0] [5.0] [2.5]", doubleArrayOf(3.0).toImmutableDoubleArray(), listOf(4.0).toImmutableDoubleArray(), buildImmutableDoubleArray { append(5.0) }, doubles.slice(1, 2))
    var sum = 0.0
    for (element in ints) sum += element
    for (element in longs) sum += element
    for (element in doubles) sum += element
    same<IntRange>("0..1 0..1 0..1", ints.indices, longs.indices, doubles.indices)
    same<Any>("9.5 2 2 2.5 6 [1, 2]", sum, ints[1], longs[1], doubles[1], ints.size + longs.size + doubles.size, ints.asList())
}

fun olderTypes() {
    val map: ImmutableMap<String, Int> = immutableMapOf("a" to 1, "b" to 2).removing("a", 1)
    val sorted: ImmutableSortedMap<String, Int> = ImmutableSortedMap.of("a", 1, "b", 2).removing("a", 2)
    val navigableMap: NavigableMap<String, Int> = sorted.asNavigableMap()
    val navigableSet: NavigableSet<String> = sorted.keys.asNavigableSet()
    same("{b=2} b a {b=2, c=3}", map, navigableMap.lastKey(), navigableSet.first(), map.toBuilder().appendUnique("c", 3).build())
    same<ImmutableCollection<Int>>("[2, 1] [2, 1] [1, 2]", ImmutableList.builder<Int>().appendAll(arrayOf(2)).appendAll(listOf(1).iterator()).build(), ImmutableSet.builder<Int>().appendAll(arrayOf(2)).appendAll(listOf(1).iterator()).build(), ImmutableSortedSet.builder<Int>().appendAll(arrayOf(2)).appendAll(listOf(1).iterator()).build())
    // A Path is both an element and a run of elements.
    val paths: ImmutableSortedSet<Path> = ImmutableSortedSet.of(Path.of("a"))
    same<ImmutableSortedSet<Path>>("[a, b, c] []", paths + Path.of("b", "c"), paths - Path.of("a", "b"))
    same<ImmutableSortedMap<Path, Int>>("{}", ImmutableSortedMap.of(Path.of("a"), 1) - Path.of("a", "b"))
}

@OptIn(ExperimentalSerializationApi::class)
fun serializers() {
    val biMap: KSerializer<SerializableImmutableBiMap<Int, String>> = ImmutableBiMapSerializer(key = Int.serializer(), value = String.serializer())
    val longMap: KSerializer<SerializableImmutableLongMap<String>> = ImmutableLongMapSerializer(value = String.serializer())
    val lists: KSerializer<SerializableImmutableListMultimap<Int, Int>> = ImmutableListMultimapSerializer(Int.serializer(), Int.serializer())
    val sets: KSerializer<SerializableImmutableSetMultimap<Int, Int>> = ImmutableSetMultimapSerializer(Int.serializer(), Int.serializer())
    val ints: KSerializer<SerializableImmutableIntArray> = ImmutableIntArraySerializer
    val longs: KSerializer<SerializableImmutableLongArray> = ImmutableLongArraySerializer
    val doubles: KSerializer<SerializableImmutableDoubleArray> = ImmutableDoubleArraySerializer
    val found: KSerializer<*>? = FirnSerializersModule.getContextual(ImmutableList::class, listOf(Int.serializer()))
    val names = listOf(biMap, longMap, lists, sets, ints, longs, doubles, found).map { it?.descriptor?.serialName?.removePrefix("dev.firn.Immutable") }
    same("[BiMap, LongMap, ListMultimap, SetMultimap, IntArray, LongArray, DoubleArray, List]", names)
}

fun main() {
    biMaps()
    longMaps()
    listMultimaps()
    setMultimaps()
    arrays()
    olderTypes()
    serializers()
    println("ok")
}
