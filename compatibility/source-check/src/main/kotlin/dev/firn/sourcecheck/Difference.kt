package dev.firn.sourcecheck

/** The name of the file in which a toolchain's differences are left. */
internal const val DIFFERENCES = "differences.tsv"

/** A probe that a release compiles, and whose outcome on this build is another. */
internal data class Difference(
    /** What the list of known differences matches: the release, the language, the subject, the form and the change. */
    val columns: List<String>,
    val toolchain: String,
    val code: String,
    val before: String,
    val now: String,
) {
    fun toRow(): String = (columns + listOf(toolchain, code, before, now)).joinToString("\t")

    companion object {
        fun fromRow(row: String): Difference =
            row.split('\t').let { Difference(it.take(5), it[5], it[6], it[7], it[8]) }

        fun between(release: String, toolchain: Toolchain, probe: Probe, before: Outcome, now: Outcome): Difference? {
            val change = when {
                now == before -> return null
                now.state == Outcome.State.REFUSED -> "refused"
                now.type != before.type -> "type"
                now.state != Outcome.State.GAVE -> "throws"
                else -> "result"
            }
            val columns = listOf(release, toolchain.language, probe.subject, probe.form, change)
            return Difference(columns, toolchain.name, probe.code, "$before", "$now")
        }
    }
}
