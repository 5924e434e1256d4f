package dev.firn.samples.docs

import dev.firn.kotlin.asReadOnly
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.plus

internal fun readmeKotlin() {
    // example: readme-kotlin
    val admins = mutableListOf("Ada")
    val plain: List<String> = admins // looks read-only, but:
    (plain as MutableList<String>).add("Eve")
    println(admins) // [Ada, Eve]

    val view: List<String> = admins.asReadOnly() // with Firn, that cast throws
    println(view is MutableList) // false
    println(immutableListOf("Ada") + "Grace") // [Ada, Grace]
    // end
}
