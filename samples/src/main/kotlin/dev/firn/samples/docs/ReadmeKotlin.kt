package dev.firn.samples.docs

import dev.firn.kotlin.asReadOnly
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.plus

internal fun readmeKotlin() {
    // example: readme-kotlin
    val admins = mutableListOf("Ada")
    val lens: List<String> = admins // looks read-only
    (lens as MutableList<String>).add("Eve")
    println(admins) // [Ada, Eve]

    val view: List<String> = admins.asReadOnly() // Firn's: the same cast throws
    println(view is MutableList) // false

    var names = immutableListOf("Ada", "Grace")
    names += "Linus" // a new list; names.add("Linus") does not compile
    println(names) // [Ada, Grace, Linus]
    // end
}
