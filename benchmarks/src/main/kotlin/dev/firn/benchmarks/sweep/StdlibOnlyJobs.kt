// The jobs for which kotlinx has nothing of its own.
@file:Suppress("ktlint:standard:function-naming")

package dev.firn.benchmarks.sweep

import dev.firn.ImmutableCollection
import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet
import dev.firn.kotlin.asReadOnly
import dev.firn.kotlin.deepFreeze
import dev.firn.kotlin.get
import dev.firn.kotlin.lazyReadOnlyList
import dev.firn.kotlin.lazyReadOnlyMap
import dev.firn.kotlin.lazyReadOnlySet
import dev.firn.kotlin.orEmpty
import dev.firn.kotlin.toImmutableList
import dev.firn.kotlin.toImmutableMap
import dev.firn.kotlin.toImmutableSet
import java.util.Arrays
import java.util.Collections
import java.util.Optional

internal fun Inputs.`List, from arrays of primitives`(): Any? = listOf(
    ints.toImmutableList(),
    longs.toImmutableList(),
    doubles.toImmutableList(),
    floats.toImmutableList(),
    shorts.toImmutableList(),
    bytes.toImmutableList(),
    booleans.toImmutableList(),
    chars.toImmutableList(),
)

internal fun Inputs.`List, from text`(): Any? = text.toImmutableList()

internal fun Inputs.`List, from a map`(): Any? = plainMap.toImmutableList()

internal fun Inputs.`List, from a pair, a triple and an optional`(): Any? = listOf(
    pairArray[0].toImmutableList(),
    Triple(absent, present, text).toImmutableList(),
    Optional.of(present).toImmutableList(),
)

internal fun Inputs.`List, from an enumeration`(): Any? = Collections.enumeration(plainList).toImmutableList()

internal fun Inputs.`List, from a stream`(): Any? = plainList.stream().toImmutableList()

internal fun Inputs.`List, from streams of primitives`(): Any? = listOf(
    Arrays.stream(ints).toImmutableList(),
    Arrays.stream(longs).toImmutableList(),
    Arrays.stream(doubles).toImmutableList(),
)

internal fun Inputs.`Set, from arrays of primitives`(): Any? = listOf(
    ints.toImmutableSet(),
    longs.toImmutableSet(),
    doubles.toImmutableSet(),
    floats.toImmutableSet(),
    shorts.toImmutableSet(),
    bytes.toImmutableSet(),
    booleans.toImmutableSet(),
    chars.toImmutableSet(),
)

internal fun Inputs.`Set, from text`(): Any? = text.toImmutableSet()

internal fun Inputs.`Set, from a map`(): Any? = plainMap.toImmutableSet()

internal fun Inputs.`Set, from a pair, a triple and an optional`(): Any? = listOf(
    pairArray[0].toImmutableSet(),
    Triple(absent, present, text).toImmutableSet(),
    Optional.of(present).toImmutableSet(),
)

internal fun Inputs.`Set, from an enumeration`(): Any? = Collections.enumeration(plainList).toImmutableSet()

internal fun Inputs.`Set, from a stream`(): Any? = plainList.stream().toImmutableSet()

internal fun Inputs.`Set, from streams of primitives`(): Any? = listOf(
    Arrays.stream(ints).toImmutableSet(),
    Arrays.stream(longs).toImmutableSet(),
    Arrays.stream(doubles).toImmutableSet(),
)

internal fun Inputs.`Map, from a list of pairs`(): Any? = pairs.toImmutableMap()

internal fun Inputs.`Map, from an array of pairs`(): Any? = pairArray.toImmutableMap()

internal fun Inputs.`Map, from a sequence of pairs`(): Any? = pairs.asSequence().toImmutableMap()

internal fun Inputs.`Any, asReadOnly`(): Any? = listOf(
    plainList.asReadOnly(),
    plainSet.asReadOnly(),
    plainMap.asReadOnly(),
    plainMap.values.asReadOnly(),
)

internal fun Inputs.`List, a range of a view`(): Any? = plainList.asReadOnly()[1..half].sumOf { it.length }

internal fun Inputs.`Any, lazy`(): Any? = listOf(
    lazyReadOnlyList { plainList }.count(),
    lazyReadOnlySet { plainList }.count(),
    lazyReadOnlyMap { plainMap }.count(),
)

internal fun Inputs.`Any, deepFreeze`(): Any? = listOf(
    plainList.deepFreeze(),
    plainSet.deepFreeze(),
    nested.deepFreeze(),
    (array as Any).deepFreeze(),
)

internal fun Inputs.`Any, orEmpty`(): Any? = listOf(
    list.takeIf { size > 0 }.orEmpty(),
    set.takeIf { size > 0 }.orEmpty(),
    map.takeIf { size > 0 }.orEmpty(),
    list.takeIf<ImmutableCollection<String>> { size > 0 }.orEmpty(),
    list.takeIf<ReadOnlyCollection<String>> { size > 0 }.orEmpty(),
    list.takeIf<ReadOnlyList<String>> { size > 0 }.orEmpty(),
    set.takeIf<ReadOnlySet<String>> { size > 0 }.orEmpty(),
    map.takeIf<ReadOnlyMap<String, String>> { size > 0 }.orEmpty(),
)
