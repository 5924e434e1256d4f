package dev.firn.demo

import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.kotlin.buildImmutableSet
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.immutableSetOf
import dev.firn.kotlin.minus
import dev.firn.kotlin.mutate
import dev.firn.kotlin.orEmpty
import dev.firn.kotlin.plus

/** Each module's name, with the names of the modules that it requires. */
private typealias Graph = ImmutableMap<String, ImmutableSet<String>>

/** Returns all that [module] needs, directly or not, nearest first. */
private fun Graph.needs(module: String): ImmutableSet<String> = buildImmutableSet {
    val queue = ArrayDeque(listOf(module))
    while (queue.isNotEmpty()) {
        for (required in this@needs[queue.removeFirst()].orEmpty()) {
            if (add(required)) queue.addLast(required)
        }
    }
}

private fun castAndWrite(list: List<String>): String = try {
    (list as MutableList<String>)[0] = "oops"
    "written: $list"
} catch (e: ClassCastException) {
    "${e.javaClass.simpleName}, still $list"
}

/** Derives a new graph from the JDK's, then tries to write through two read-only lists. */
public fun main() {
    val jdk: Graph = JdkModules.read()
    val withApp = jdk + ("app" to immutableSetOf("java.sql", "java.net.http"))
    val slim = withApp.mutate { put("app", getValue("app") - "java.sql") }

    println("Java read ${jdk.size} modules; Kotlin's new graph has ${withApp.size}.")
    println("java.sql needs     ${jdk.needs("java.sql")}")
    println("app needs          ${withApp.needs("app")}")
    println("  without java.sql ${slim.needs("app")}")
    println()
    println("(list as MutableList)[0] = \"oops\"")
    println("  Kotlin's List    ${castAndWrite(listOf("a", "b"))}")
    println("  Firn's list      ${castAndWrite(immutableListOf("a", "b"))}")
}
