package dev.firn.samples.docs

import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.plus

internal fun readmeKotlin() {
    // example: readme-kotlin
    var names = immutableListOf("Ada", "Grace")
    names += "Linus" // a new list; names.add("Linus") does not compile
    val wide: List<CharSequence> = names // covariant, and a List to any API
    println(wide) // [Ada, Grace, Linus]
    println(wide is MutableList) // false
    // end
}
