package dev.firn.sourcecheck

import java.io.File
import kotlin.system.exitProcess

/** The steps of `.ci/source-check`: [compare] on each toolchain, in a JVM of its JDK, and then one [report]. */
public fun main(arguments: Array<String>) {
    val rest = arguments.drop(1)
    when (arguments.firstOrNull()) {
        "compare" -> compare(rest)
        "report" -> if (!report(File(rest[0]), rest[1] == "whole", rest.drop(2).map(::File))) exitProcess(1)
        else -> error("Run .ci/source-check")
    }
}

/**
 * Prints what is wrong with the differences in [folders], given the [list] of known ones, and returns whether nothing
 * is. Only a run of the [whole] check can tell that a known difference no longer occurs.
 */
internal fun report(list: File, whole: Boolean, folders: List<File>): Boolean {
    val known = KnownDifferences(list.readLines())
    val differences = folders.flatMap { it.resolve(DIFFERENCES).readLines() }.map(Difference::fromRow)
    val faults = known.unknown(differences) + if (whole) known.stale(differences) else emptyList()
    faults.forEach { println("$it\n") }
    println(
        if (faults.isEmpty()) {
            "This build differs from the releases only as $list says, in ${differences.size} outcomes"
        } else {
            "${faults.size} faults. Mend each, or if it is meant, put it in $list and docs/upgrading.md"
        },
    )
    return faults.isEmpty()
}
