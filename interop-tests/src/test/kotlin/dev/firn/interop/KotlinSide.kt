@file:JvmName("KotlinSide")

package dev.firn.interop

import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ReadOnlyList
import dev.firn.kotlin.plus
import dev.firn.kotlin.toImmutableList

/** Kotlin code that Java calls. */
fun shout(words: ReadOnlyList<String>): ImmutableList<String> =
    words.map { it.uppercase() }.toImmutableList() + "from Kotlin"

fun total(numbers: ImmutableList<Number>): Int = numbers.sumOf { it.toInt() }

fun isMutable(value: Any): Boolean = value is MutableIterable<*> || value is MutableMap<*, *>

data class Order(val lines: ImmutableMap<String, Int>)
