// The jobs on sets.
@file:Suppress("ktlint:standard:function-naming")

package dev.firn.benchmarks.sweep

import dev.firn.kotlin.appendAll
import dev.firn.kotlin.buildImmutableSet
import dev.firn.kotlin.filter
import dev.firn.kotlin.immutableSetOf
import dev.firn.kotlin.intersect
import dev.firn.kotlin.map
import dev.firn.kotlin.minus
import dev.firn.kotlin.minusElement
import dev.firn.kotlin.mutate
import dev.firn.kotlin.plus
import dev.firn.kotlin.plusElement
import dev.firn.kotlin.reversed
import dev.firn.kotlin.subtract
import dev.firn.kotlin.toImmutableList
import dev.firn.kotlin.toImmutableSet
import dev.firn.kotlin.union

internal fun Inputs.`Set, equals`(): Any? = set == equalSet

internal fun Inputs.`Set, hashCode`(): Any? = set.hashCode()

internal fun Inputs.`Set, in`(): Any? = probes.count { it in set }

internal fun Inputs.`Set, for`(): Any? = set.sumOf { it.length }

internal fun Inputs.`Set, immutableSetOf`(): Any? = immutableSetOf(*array).ifEmpty { immutableSetOf<String>() }

internal fun Inputs.`Set, toImmutableSet`(): Any? = plainList.toImmutableSet()

internal fun Inputs.`Set, toImmutableSet of an array`(): Any? = array.toImmutableSet()

internal fun Inputs.`Set, toImmutableSet of a sequence`(): Any? = plainList.asSequence().toImmutableSet()

internal fun Inputs.`Set, toImmutableSet then + element`(): Any? = plainList.toImmutableSet() + absent

internal fun Inputs.`Set, toImmutableSet then - element`(): Any? = plainList.toImmutableSet() - present

internal fun Inputs.`Set, toImmutableList`(): Any? = set.toImmutableList()

internal fun Inputs.`Set, build`(): Any? = buildImmutableSet { for (each in array) add(each) }

internal fun Inputs.`Set, build with a capacity`(): Any? = buildImmutableSet(size) { for (each in array) add(each) }

internal fun Inputs.`Set, build with appendAll`(): Any? = buildImmutableSet<String> {
    appendAll(absentArray).appendAll(plainList.iterator())
}

internal fun Inputs.`Set, mutate`(): Any? = set.mutate {
    add(absent)
    remove(present)
}

internal fun Inputs.`Set, + element`(): Any? = set + absent

internal fun Inputs.`Set, + list`(): Any? = set + absentList

internal fun Inputs.`Set, + array`(): Any? = set + absentArray

internal fun Inputs.`Set, + sequence`(): Any? = set + absentArray.asSequence()

internal fun Inputs.`Set, - element`(): Any? = set - present

internal fun Inputs.`Set, - list`(): Any? = set - presentList

internal fun Inputs.`Set, - array`(): Any? = set - presentArray

internal fun Inputs.`Set, - sequence`(): Any? = set - presentArray.asSequence()

internal fun Inputs.`Set, plusElement and minusElement`(): Any? = set.plusElement(absent).minusElement(present)

internal fun Inputs.`Set, union`(): Any? = set union overlapping

internal fun Inputs.`Set, intersect`(): Any? = set intersect overlapping

internal fun Inputs.`Set, subtract`(): Any? = set subtract overlapping

internal fun Inputs.`Set, map`(): Any? = set.map { it.ifEmpty { "none" } }

internal fun Inputs.`Set, filter`(): Any? = set.filter(::isChosen)

internal fun Inputs.`Set, reversed`(): Any? = set.reversed()
