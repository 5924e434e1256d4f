// The jobs on lists.
@file:Suppress("ktlint:standard:function-naming")

package dev.firn.benchmarks.sweep

import dev.firn.kotlin.appendAll
import dev.firn.kotlin.associate
import dev.firn.kotlin.associateBy
import dev.firn.kotlin.associateWith
import dev.firn.kotlin.buildImmutableList
import dev.firn.kotlin.chunked
import dev.firn.kotlin.distinct
import dev.firn.kotlin.distinctBy
import dev.firn.kotlin.drop
import dev.firn.kotlin.dropLast
import dev.firn.kotlin.dropWhile
import dev.firn.kotlin.filter
import dev.firn.kotlin.filterIsInstance
import dev.firn.kotlin.filterNot
import dev.firn.kotlin.filterNotNull
import dev.firn.kotlin.flatMap
import dev.firn.kotlin.flatten
import dev.firn.kotlin.get
import dev.firn.kotlin.groupBy
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.map
import dev.firn.kotlin.mapIndexed
import dev.firn.kotlin.mapNotNull
import dev.firn.kotlin.minus
import dev.firn.kotlin.minusElement
import dev.firn.kotlin.mutate
import dev.firn.kotlin.partition
import dev.firn.kotlin.plus
import dev.firn.kotlin.plusElement
import dev.firn.kotlin.reversed
import dev.firn.kotlin.shuffled
import dev.firn.kotlin.slice
import dev.firn.kotlin.sorted
import dev.firn.kotlin.sortedBy
import dev.firn.kotlin.sortedByDescending
import dev.firn.kotlin.sortedDescending
import dev.firn.kotlin.sortedWith
import dev.firn.kotlin.take
import dev.firn.kotlin.takeLast
import dev.firn.kotlin.takeWhile
import dev.firn.kotlin.toImmutableList
import dev.firn.kotlin.windowed
import dev.firn.kotlin.zip
import kotlin.random.Random

internal fun Inputs.`List, equals`(): Any? = list == equalList

internal fun Inputs.`List, hashCode`(): Any? = list.hashCode()

internal fun Inputs.`List, get`(): Any? = places.sumOf { list[it].length }

internal fun Inputs.`List, in`(): Any? = fewProbes.count { it in list }

internal fun Inputs.`List, for`(): Any? = list.sumOf { it.length }

internal fun Inputs.`List, immutableListOf`(): Any? = immutableListOf(*array).ifEmpty { immutableListOf<String>() }

internal fun Inputs.`List, toImmutableList`(): Any? = plainList.toImmutableList()

internal fun Inputs.`List, toImmutableList of an array`(): Any? = array.toImmutableList()

internal fun Inputs.`List, toImmutableList of a sequence`(): Any? = plainList.asSequence().toImmutableList()

internal fun Inputs.`List, build`(): Any? = buildImmutableList { for (each in array) add(each) }

internal fun Inputs.`List, build with a capacity`(): Any? = buildImmutableList(size) { for (each in array) add(each) }

internal fun Inputs.`List, build with appendAll`(): Any? = buildImmutableList<String> {
    appendAll(absentArray).appendAll(plainList.iterator())
}

internal fun Inputs.`List, mutate`(): Any? = list.mutate {
    set(half, absent)
    add(absent)
    removeAt(1)
}

internal fun Inputs.`List, + element`(): Any? = list + absent

internal fun Inputs.`List, + list`(): Any? = list + absentList

internal fun Inputs.`List, + array`(): Any? = list + absentArray

internal fun Inputs.`List, + sequence`(): Any? = list + absentArray.asSequence()

internal fun Inputs.`List, + itself`(): Any? = list + list

internal fun Inputs.`List, - element`(): Any? = list - present

internal fun Inputs.`List, - list`(): Any? = list - presentList

internal fun Inputs.`List, - array`(): Any? = list - presentArray

internal fun Inputs.`List, - sequence`(): Any? = list - presentArray.asSequence()

internal fun Inputs.`List, plusElement and minusElement`(): Any? = list.plusElement(absent).minusElement(present)

internal fun Inputs.`List, map`(): Any? = list.map { it.ifEmpty { "none" } }

internal fun Inputs.`List, map then + element`(): Any? = list.map { it.ifEmpty { "none" } } + absent

internal fun Inputs.`List, mapIndexed`(): Any? = list.mapIndexed { index, each -> if (index == 1) absent else each }

internal fun Inputs.`List, mapNotNull`(): Any? = list.mapNotNull { it.takeIf(::isChosen) }

internal fun Inputs.`List, flatMap`(): Any? = list.flatMap { presentList }

internal fun Inputs.`List, flatMap to sequences`(): Any? = list.flatMap { presentArray.asSequence() }

internal fun Inputs.`List, flatten`(): Any? = lists.flatten()

internal fun Inputs.`List, zip`(): Any? = list zip equalList

internal fun Inputs.`List, zip with an array`(): Any? = list zip array

internal fun Inputs.`List, zip with a function`(): Any? = list.zip(equalList) { a, _ -> a }.zip(array) { _, b -> b }

internal fun Inputs.`List, filter`(): Any? = list.filter(::isChosen)

internal fun Inputs.`List, filterNot`(): Any? = list.filterNot(::isChosen)

internal fun Inputs.`List, filterNotNull`(): Any? = gappy.filterNotNull()

internal fun Inputs.`List, filterIsInstance`(): Any? = gappy.filterIsInstance<String>()

internal fun Inputs.`List, filterIsInstance of a class`(): Any? = gappy.filterIsInstance(String::class.java)

internal fun Inputs.`List, distinct`(): Any? = gappy.distinct()

internal fun Inputs.`List, distinctBy`(): Any? = list.distinctBy { groupOf(it, size) }

internal fun Inputs.`List, partition`(): Any? = list.partition(::isChosen)

internal fun Inputs.`List, groupBy`(): Any? = list.groupBy { groupOf(it, size) }

internal fun Inputs.`List, groupBy with values`(): Any? = list.groupBy({ it.length }, { it.ifEmpty { "none" } })

internal fun Inputs.`List, associate`(): Any? = list.associate { it to absent }

internal fun Inputs.`List, associateBy`(): Any? = list.associateBy { groupOf(it, size) }

internal fun Inputs.`List, associateBy with values`(): Any? = list.associateBy({ it }, { it.length })

internal fun Inputs.`List, associateWith`(): Any? = list.associateWith { it.length }

internal fun Inputs.`List, take`(): Any? = list.take(half)

internal fun Inputs.`List, drop`(): Any? = list.drop(half)

internal fun Inputs.`List, takeLast`(): Any? = list.takeLast(half)

internal fun Inputs.`List, dropLast`(): Any? = list.dropLast(1)

internal fun Inputs.`List, takeWhile`(): Any? = list.takeWhile { it != present }

internal fun Inputs.`List, dropWhile`(): Any? = list.dropWhile { it != present }

internal fun Inputs.`List, slice`(): Any? = list.slice(1..half)

internal fun Inputs.`List, slice by indexes`(): Any? = list.slice(indexes)

internal fun Inputs.`List, get a range and read it`(): Any? = list[1..half].sumOf { it.length }

internal fun Inputs.`List, chunked`(): Any? = list.chunked(3)

internal fun Inputs.`List, chunked with a function`(): Any? = list.chunked(3) { it[0] }

internal fun Inputs.`List, windowed`(): Any? = list.windowed(3)

internal fun Inputs.`List, windowed with a function`(): Any? = list.windowed(3) { it[2] }

internal fun Inputs.`List, sorted`(): Any? = list.sorted()

internal fun Inputs.`List, sortedDescending`(): Any? = list.sortedDescending()

internal fun Inputs.`List, sortedBy`(): Any? = list.sortedBy { it.hashCode() }

internal fun Inputs.`List, sortedByDescending`(): Any? = list.sortedByDescending { it.length }

internal fun Inputs.`List, sortedWith`(): Any? = list.sortedWith(String.CASE_INSENSITIVE_ORDER)

internal fun Inputs.`List, reversed and read`(): Any? = list.reversed().sumOf { it.length }

internal fun Inputs.`List, shuffled`(): Any? = list.shuffled(random)

internal fun Inputs.`List, shuffled by a Java Random`(): Any? = list.shuffled(java.util.Random(1))
