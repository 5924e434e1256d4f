package dev.firn.samples.boundary

import dev.firn.ImmutableList
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.map

// example: boundary-kotlin
internal data class Cart(val items: ImmutableList<String>)

internal fun boundaryKotlin() {
    val order = Orders.Order("A1", immutableListOf("tea", "jam")) // a Java record
    val cart = Cart(order.items)
    println(cart.items === order.items) // true
    println(cart.copy(items = cart.items.map { it.uppercase() })) // Cart(items=[TEA, JAM])
}
// end
