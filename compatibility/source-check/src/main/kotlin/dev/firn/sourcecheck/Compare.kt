package dev.firn.sourcecheck

import java.io.File

/**
 * Compares this build with each release on one toolchain, and writes the differences for [report].
 *
 * The arguments are a folder to work in; a pattern for the subjects to probe; the class path of this build; that of a
 * Kotlin compiler, or `javac`; and then each release's name and folder, as `name=folder`.
 */
internal fun compare(arguments: List<String>) {
    val (work, only, buildPath, compiler) = arguments
    val toolchain = if (compiler == "javac") Javac else Kotlinc(files(compiler))
    val (tool, libraries) = files(System.getProperty("java.class.path")).partition { it.isDirectory }
    val build = Api(files(buildPath))
    val comparison = Comparison(toolchain, libraries, File(work), Regex(only))
    val releases = arguments.drop(4).map { it.split('=', limit = 2) }.map { (name, folder) ->
        val jars = File(folder).listFiles().orEmpty().filter { it.extension == "jar" }.sorted()
        check(jars.isNotEmpty()) { "There is no jar in $folder" }
        Release(name, Api(jars), OutcomeCache(File("$folder-outcomes/${toolchain.name}.tsv"), tool + libraries))
    }
    val differences = comparison.of(build, releases)
    File(work, DIFFERENCES).writeText(differences.joinToString("") { it.toRow() + "\n" })
}

private fun files(path: String): List<File> = path.split(File.pathSeparator).map(::File)

internal class Release(val name: String, val api: Api, val cache: OutcomeCache)

/** Finds where a build differs from releases, for the subjects in which [only] is found. */
internal class Comparison(
    private val toolchain: Toolchain,
    private val libraries: List<File>,
    private val work: File,
    private val only: Regex,
) {
    /** The code of the probes that the last release compiled. */
    private var likely = emptySet<String>()

    fun of(build: Api, releases: List<Release>): List<Difference> {
        val promises = releases.associateWith { promised(it, build) }
        val probes = promises.values.flatMap { it.keys }.merged()
        check(probes.isNotEmpty()) { "No declaration matches $only" }
        val now = Outcomes(toolchain, build, libraries, work.resolve("build")).of(probes, likely)
        return promises.flatMap { (release, outcomes) ->
            outcomes.mapNotNull { (probe, before) ->
                Difference.between(release.name, toolchain, probe, before, now.getValue(probe.code))
            }
        }
    }

    /** Returns the probes that [release] compiles, with their outcomes. */
    private fun promised(release: Release, build: Api): Map<Probe, Outcome> {
        val probes = toolchain.probes(release.api, build).filter { only.containsMatchIn(it.subject) }
        val known = release.cache.outcomes(probes) {
            Outcomes(toolchain, release.api, libraries, work.resolve("release")).of(it, likely)
        }
        val outcomes = probes.associateWith { known.getValue(it.code) }
        val faults = outcomes.filter { (probe, outcome) ->
            outcome.state == Outcome.State.NO_SAMPLE || (probe.required && outcome.state == Outcome.State.REFUSED)
        }
        check(faults.isEmpty()) {
            "The check cannot probe all of ${release.name} on ${toolchain.name}. Teach its probes or Samples these:" +
                faults.entries.joinToString("") { (probe, outcome) -> "\n  ${probe.code}\n      $outcome" }
        }
        val compiled = outcomes.filterValues { it.state != Outcome.State.REFUSED }
        val run = compiled.values.count { it.state != Outcome.State.COMPILED }
        println(
            "${toolchain.name}: of ${probes.size} probes, ${release.name} compiles ${compiled.size}, and $run are run",
        )
        likely = compiled.keys.map { it.code }.toSet()
        return compiled
    }
}
