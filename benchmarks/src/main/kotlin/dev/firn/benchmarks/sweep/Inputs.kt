// The files of this package are compiled three times: as they stand, and with the names of the standard library and
// of kotlinx in place of Firn's. Each function that extends Inputs is a row of the sweep.

package dev.firn.benchmarks.sweep

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.kotlin.associateBy
import dev.firn.kotlin.associateWith
import dev.firn.kotlin.chunked
import dev.firn.kotlin.groupBy
import dev.firn.kotlin.map
import dev.firn.kotlin.minus
import dev.firn.kotlin.plus
import dev.firn.kotlin.take
import dev.firn.kotlin.toImmutableList
import dev.firn.kotlin.toImmutableMap
import dev.firn.kotlin.toImmutableSet
import kotlin.random.Random

/** What the jobs work on. All that they look up or remove is equal to what is stored, and is not the same object. */
internal class Inputs(keys: List<String>) {
    val size: Int = keys.size
    val half: Int = size / 2
    val random: Random = Random(1)

    // The standard library's own values, whichever library is raced.
    val plainList: List<String> = ArrayList(keys)
    val plainSet: Set<String> = LinkedHashSet(keys)
    val plainMap: Map<String, String> = keys.associateWithTo(LinkedHashMap()) { it }
    val array: Array<String> = keys.toTypedArray()
    val pairs: List<Pair<String, String>> = keys.map { it to it }
    val pairArray: Array<Pair<String, String>> = pairs.toTypedArray()
    val indexes: List<Int> = List(half) { 2 * it }
    val nested: Map<String, List<String>> = keys.groupBy { it.take(1) }
    val ints: IntArray = IntArray(size) { 1000 + it }
    val longs: LongArray = LongArray(size) { 1000L + it }
    val doubles: DoubleArray = DoubleArray(size) { it / 2.0 }
    val floats: FloatArray = FloatArray(size) { it / 2f }
    val shorts: ShortArray = ShortArray(size) { it.toShort() }
    val bytes: ByteArray = ByteArray(size) { it.toByte() }
    val booleans: BooleanArray = BooleanArray(size) { it % 3 == 0 }
    val chars: CharArray = CharArray(size) { keys[it].last() }
    val text: String = String(chars)

    val list: ImmutableList<String> = keys.toImmutableList()
    val set: ImmutableSet<String> = keys.toImmutableSet()
    val map: ImmutableMap<String, String> = plainMap.toImmutableMap()
    val byNumber: ImmutableMap<Int, String> = keys.indices.associateBy({ ints[it] }, { keys[it] }).toImmutableMap()
    val gappy: ImmutableList<String?> = keys.map { it.takeIf(::isChosen) }.toImmutableList()
    val lists: ImmutableList<ImmutableList<String>> = keys.chunked(3) { it.toImmutableList() }.toImmutableList()

    private val copies = keys.map { String(it.toCharArray()) }
    val equalList: ImmutableList<String> = copies.toImmutableList()
    val equalSet: ImmutableSet<String> = copies.toImmutableSet()
    val equalMap: ImmutableMap<String, String> = copies.associateWith { it }.toImmutableMap()
    val overlapping: ImmutableSet<String> = copies.map { if (isChosen(it)) it else "$it!" }.toImmutableSet()

    val present: String = copies[half]
    val presentArray: Array<String> = arrayOf(copies[1], copies[size - 2])
    val presentList: ImmutableList<String> = presentArray.toImmutableList()
    val absent: String = "absent"
    val absentArray: Array<String> = arrayOf("one", "two", "three")
    val absentList: ImmutableList<String> = absentArray.toImmutableList()
    val absentPairs: List<Pair<String, String>> = absentArray.map { it to it }
    val absentPairArray: Array<Pair<String, String>> = absentPairs.toTypedArray()
    val absentMap: ImmutableMap<String, String> = absentPairs.toMap().toImmutableMap()

    /** Random places. A processor would learn the branches of a short sequence by heart. */
    val places: IntArray by lazy { IntArray(20_000) { random.nextInt(size) } }
    val probes: Array<String> by lazy { Array(places.size) { copies[places[it]] } }
    val fewProbes: Array<String> by lazy { probes.copyOfRange(0, 20_000 / size) }
    val numberProbes: Array<Int> by lazy {
        Array(size) { ints[it] }.let { boxes -> Array(places.size) { boxes[places[it]] } }
    }
}

/** True of about half of all strings. */
internal fun isChosen(text: String): Boolean = text.hashCode() and 4 == 0

/** Deals strings into about a quarter as many groups. */
internal fun groupOf(text: String, size: Int): Int = (text.hashCode() ushr 1) % (size / 4 + 1)
