// Small whole programs, in which one call site meets several sizes and forms.
@file:Suppress("ktlint:standard:function-naming")

package dev.firn.benchmarks.sweep

import dev.firn.ImmutableList
import dev.firn.ImmutableSet
import dev.firn.kotlin.distinct
import dev.firn.kotlin.filterKeys
import dev.firn.kotlin.filterNot
import dev.firn.kotlin.flatMap
import dev.firn.kotlin.groupBy
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.immutableMapOf
import dev.firn.kotlin.map
import dev.firn.kotlin.mapValues
import dev.firn.kotlin.minus
import dev.firn.kotlin.mutate
import dev.firn.kotlin.plus
import dev.firn.kotlin.sorted
import dev.firn.kotlin.sortedDescending
import dev.firn.kotlin.take
import dev.firn.kotlin.toImmutableSet

/** Edits a document, keeps each version, undoes some, and reads the result after each step. */
internal fun Inputs.`Program, an undo history`(): Any? {
    var document = list
    var history = immutableListOf<ImmutableList<String>>()
    var read = 0
    for (step in 0..<40) {
        if (step % 5 == 4) {
            document = history.last()
            history = history.removingAt(history.lastIndex)
        } else {
            history += listOf(document)
            document = when (step % 3) {
                0 -> document + array[step % size]
                1 -> document.mutate { set(step % size, absent) }
                else -> document.removingAt(step % document.size)
            }
        }
        read += document.first().length + document.last().length
    }
    return read to document
}

/** Counts the paths through a 3 by 4 grid that visit every cell. The set starts with the walls around it. */
internal fun Inputs.`Program, a backtracking search`(): Any? {
    fun paths(at: Int, closed: ImmutableSet<Int>, path: ImmutableList<Int>): Int = when {
        at !in 0..<15 || at % 5 == 4 || at in closed -> 0

        path.size == 11 -> 1

        else -> {
            val moreClosed = closed + at
            val longer = path + at
            paths(at + 1, moreClosed, longer) + paths(at - 1, moreClosed, longer) +
                paths(at + 5, moreClosed, longer) + paths(at - 5, moreClosed, longer)
        }
    }
    return paths(0, ints.asList().toImmutableSet(), immutableListOf())
}

/** Lays settings over defaults, drops some, and looks others up, as a server does for a request. */
internal fun Inputs.`Program, layered settings`(): Any? {
    val site = map + absentMap
    val user = site + (present to absent) - array[0]
    val shown = user.filterKeys(::isChosen).mapValues { it.value.length }
    return shown to presentArray.count { it in site && it in user && it !in shown }
}

/** Counts words into a map, one version for each, and reports the commonest. */
internal fun Inputs.`Program, counting words`(): Any? {
    var counts = immutableMapOf<Int, Int>()
    for (word in list + equalList) {
        val key = groupOf(word, size)
        counts += key to (counts[key] ?: 0) + 1
    }
    return counts.map { it.value }.sortedDescending().take(3)
}

/** Filters, groups and ranks, as a report does. */
internal fun Inputs.`Program, a report`(): Any? = (list + absentList)
    .filterNot { it == present }
    .groupBy { groupOf(it, size) }
    .mapValues { (_, group) -> group.map { it.length }.distinct() }
    .flatMap { it.value }
    .sorted()
