@file:JvmName("Idioms")

package dev.firn.benchmarks

import dev.firn.ImmutableIntArray
import dev.firn.kotlin.iterator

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
