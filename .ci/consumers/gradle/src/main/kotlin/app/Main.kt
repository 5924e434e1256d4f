package app

import dev.firn.kotlin.groupBy
import dev.firn.kotlin.immutableListOf

fun main() {
    val amounts: List<Number> = Order(immutableListOf(1, 2)).adding(3).amounts
    check(amounts !is MutableList)
    println(Order(immutableListOf(1, 2)).adding(3).amounts.groupBy { it % 2 })
}
