// The jobs on maps.
@file:Suppress("ktlint:standard:function-naming")

package dev.firn.benchmarks.sweep

import dev.firn.kotlin.associateWith
import dev.firn.kotlin.buildImmutableMap
import dev.firn.kotlin.filter
import dev.firn.kotlin.filterKeys
import dev.firn.kotlin.filterNot
import dev.firn.kotlin.filterValues
import dev.firn.kotlin.flatMap
import dev.firn.kotlin.immutableMapOf
import dev.firn.kotlin.map
import dev.firn.kotlin.mapKeys
import dev.firn.kotlin.mapNotNull
import dev.firn.kotlin.mapValues
import dev.firn.kotlin.minus
import dev.firn.kotlin.mutate
import dev.firn.kotlin.plus
import dev.firn.kotlin.removing
import dev.firn.kotlin.toImmutableMap

internal fun Inputs.`Map, equals`(): Any? = map == equalMap

internal fun Inputs.`Map, hashCode`(): Any? = map.hashCode()

internal fun Inputs.`Map, get`(): Any? = probes.count { map[it] !== absent }

internal fun Inputs.`Map, get by Int`(): Any? = numberProbes.count { byNumber[it] !== absent }

internal fun Inputs.`Map, in`(): Any? = probes.count { it in map }

internal fun Inputs.`Map, for`(): Any? = map.entries.sumOf { (key, value) -> key.length xor value.length }

internal fun Inputs.`Map, immutableMapOf`(): Any? = immutableMapOf(*pairArray).ifEmpty {
    immutableMapOf<String, String>()
}

internal fun Inputs.`Map, toImmutableMap`(): Any? = plainMap.toImmutableMap()

internal fun Inputs.`Map, build`(): Any? = buildImmutableMap { for (each in array) put(each, each) }

internal fun Inputs.`Map, build with a capacity`(): Any? = buildImmutableMap(size) {
    for (each in array) put(each, each)
}

internal fun Inputs.`Map, mutate`(): Any? = map.mutate {
    put(absent, absent)
    remove(present)
}

internal fun Inputs.`Map, + pair`(): Any? = map + (absent to absent)

internal fun Inputs.`Map, + pair of a present key`(): Any? = map + (present to absent)

internal fun Inputs.`Map, + map`(): Any? = map + absentMap

internal fun Inputs.`Map, + list`(): Any? = map + absentPairs

internal fun Inputs.`Map, + array`(): Any? = map + absentPairArray

internal fun Inputs.`Map, + sequence`(): Any? = map + absentPairs.asSequence()

internal fun Inputs.`Map, associateWith then + pair`(): Any? = list.associateWith { it } + (absent to absent)

internal fun Inputs.`Map, toImmutableMap then + twice`(): Any? =
    plainMap.toImmutableMap() + absentPairs[0] + absentPairs[1]

internal fun Inputs.`Map, - key`(): Any? = map - present

internal fun Inputs.`Map, - list`(): Any? = map - presentList

internal fun Inputs.`Map, - array`(): Any? = map - presentArray

internal fun Inputs.`Map, - sequence`(): Any? = map - presentArray.asSequence()

internal fun Inputs.`Map, removing a pair`(): Any? = map.removing(present, present)

internal fun Inputs.`Map, mapValues`(): Any? = map.mapValues { it.value.length }

internal fun Inputs.`Map, mapKeys`(): Any? = map.mapKeys { it.value }

internal fun Inputs.`Map, filter`(): Any? = map.filter { isChosen(it.key) }

internal fun Inputs.`Map, filterNot`(): Any? = map.filterNot { isChosen(it.value) }

internal fun Inputs.`Map, filterKeys`(): Any? = map.filterKeys(::isChosen)

internal fun Inputs.`Map, filterValues`(): Any? = map.filterValues(::isChosen)

internal fun Inputs.`Map, map`(): Any? = map.map { it.value }

internal fun Inputs.`Map, mapNotNull`(): Any? = map.mapNotNull { it.value.takeIf(::isChosen) }

internal fun Inputs.`Map, flatMap`(): Any? = map.flatMap { presentList }

internal fun Inputs.`Map, flatMap to sequences`(): Any? = map.flatMap { presentArray.asSequence() }
