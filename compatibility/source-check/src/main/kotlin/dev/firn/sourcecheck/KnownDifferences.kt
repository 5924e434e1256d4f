package dev.firn.sourcecheck

/** The list of differences that are meant. Its file explains the format. */
internal class KnownDifferences(lines: List<String>) {
    /** A line of patterns, one for each of a difference's columns, under the [title] that it has in the manual. */
    class Entry(val title: String, val line: String) {
        private val patterns = line.split(" ; ").map { Regex(it.trim()) }

        init {
            require(patterns.size == 5) { "A known difference has five columns, with ` ; ` between them: $line" }
        }

        val release: String get() = patterns.first().pattern

        fun matches(difference: Difference): Boolean = patterns.zip(difference.columns).all { (it, text) ->
            it.matches(text)
        }
    }

    val entries: List<Entry> = buildList {
        var title: String? = null
        for (line in lines.filterNot { it.isBlank() || it.startsWith("#") }) {
            if (line.startsWith(" ")) {
                add(Entry(requireNotNull(title) { "No title stands above $line" }, line.trim()))
            } else {
                title =
                    line
            }
        }
    }

    /** Returns a paragraph for each probe whose difference is not known, with the toolchains that it occurs on. */
    fun unknown(differences: List<Difference>): List<String> = differences
        .filter { difference -> entries.none { it.matches(difference) } }
        .groupBy { it.columns + it.code }.values
        .map { same ->
            val first = same.first()
            """
            ${first.columns.joinToString(" ; ")}   (${same.joinToString { it.toolchain }})
                probe${first.code}
                ${first.columns.first()} ${first.before}
                this build ${first.now}
            """.trimIndent()
        }.sorted()

    /** Returns a sentence for each line that matches none of [differences]. */
    fun stale(differences: List<Difference>): List<String> = entries.filter { differences.none(it::matches) }
        .map { "This known difference no longer occurs, so take it off the list: ${it.line}" }
}
