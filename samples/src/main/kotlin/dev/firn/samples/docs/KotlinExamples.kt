package dev.firn.samples.docs

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.kotlin.asNavigableSet
import dev.firn.kotlin.buildImmutableList
import dev.firn.kotlin.filter
import dev.firn.kotlin.get
import dev.firn.kotlin.groupBy
import dev.firn.kotlin.immutableBiMapOf
import dev.firn.kotlin.immutableLongMapOf
import dev.firn.kotlin.immutableMapOf
import dev.firn.kotlin.immutableSetMultimapOf
import dev.firn.kotlin.immutableSortedSetOf
import dev.firn.kotlin.iterator
import dev.firn.kotlin.minus
import dev.firn.kotlin.mutate
import dev.firn.kotlin.plus
import dev.firn.kotlin.toImmutableIntArray
import java.util.TreeSet

internal fun kotlinBasics() {
    // example: kotlin-basics
    var stock = immutableMapOf("tea" to 2, "jam" to 0)
    stock += "oil" to 1
    println(stock - "jam") // {tea=2, oil=1}

    val squares = buildImmutableList { for (n in 1..4) add(n * n) }
    println(squares.mutate { reverse() }[0..1]) // [16, 9]
    println(squares.slice(1, 0.inv())) // [4, 9, 16]

    val byParity: ImmutableMap<Int, ImmutableList<Int>> = squares.filter { it > 1 }.groupBy { it % 2 }
    println(byParity) // {0=[4, 16], 1=[9]}
    println(immutableSortedSetOf(reverseOrder(), 1, 3) + 2) // [3, 2, 1]
    // end
}

internal fun kotlinSorted() {
    // example: kotlin-sorted
    val down = immutableSortedSetOf(reverseOrder(), 1, 2)
    println(TreeSet(down)) // [1, 2]
    println(TreeSet(down.asNavigableSet())) // [2, 1]
    // end
}

internal fun kotlinOtherTypes() {
    // example: kotlin-other-types
    val tags = immutableSetMultimapOf("tea" to "hot") + ("tea" to "green")
    println(tags["tea"] + tags.size) // [hot, green, 2]
    println((immutableBiMapOf("a" to 1) + ("b" to 2)).inverse()) // {1=a, 2=b}
    println(immutableLongMapOf(42L to "Bo", 7L to "Ada") - 42) // {7=Ada}

    val samples = intArrayOf(3, 1, 4).toImmutableIntArray()
    var sum = 0
    for (sample in samples) sum += sample // no boxing
    println("$sum ${samples[0]}") // 8 3
    // end
}
