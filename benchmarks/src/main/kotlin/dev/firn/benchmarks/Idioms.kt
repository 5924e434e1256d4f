@file:JvmName("Idioms")

package dev.firn.benchmarks

import dev.firn.ImmutableIntArray
import dev.firn.ImmutableList
import dev.firn.kotlin.filter
import dev.firn.kotlin.iterator
import dev.firn.kotlin.map
import kotlinx.collections.immutable.PersistentList
import kotlinx.collections.immutable.toPersistentList

// The same text for each library: the receiver's type picks the function.

internal fun mapFirn(list: ImmutableList<String>): List<String> = list.map { it.ifEmpty { "none" } }

internal fun mapStdlib(list: List<String>): List<String> = list.map { it.ifEmpty { "none" } }

internal fun mapKotlinx(list: PersistentList<String>): List<String> =
    list.map { it.ifEmpty { "none" } }.toPersistentList()

internal fun filterFirn(list: ImmutableList<String>): List<String> = list.filter { it.hashCode() > 0 }

internal fun filterStdlib(list: List<String>): List<String> = list.filter { it.hashCode() > 0 }

internal fun filterKotlinx(list: PersistentList<String>): List<String> =
    list.filter { it.hashCode() > 0 }.toPersistentList()

internal fun sumFirn(array: ImmutableIntArray): Int {
    var sum = 0
    for (each in array) sum += each
    return sum
}

internal fun sumStdlib(array: IntArray): Int {
    var sum = 0
    for (each in array) sum += each
    return sum
}
