package dev.firn.sourcecheck

import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import java.lang.reflect.InvocationTargetException
import java.lang.reflect.Method
import java.net.URLClassLoader

/** What became of a probe. [type] is that of its result, where the compiler infers one. */
internal data class Outcome(val state: State, val text: String, val type: String = "") {
    enum class State(val words: String) {
        REFUSED("does not compile:"),
        GAVE("gives"),
        THREW("throws"),
        COMPILED("compiles, and is not run:"),
        NO_SAMPLE("lacks a sample:"),
    }

    override fun toString(): String = "${state.words} $text" + if (type.isEmpty()) "" else " (typed $type)"
}

/** Compiles and runs probes against the jars of [api], in the folder [work]. */
internal class Outcomes(
    private val toolchain: Toolchain,
    private val api: Api,
    private val libraries: List<File>,
    private val work: File,
) {
    private val out = work.resolve("classes")

    /** Returns the outcome of each probe, by its code. Those [likely] to compile are kept apart, to save a pass. */
    fun of(probes: List<Probe>, likely: Set<String>): Map<String, Outcome> {
        val groups = probes.sortedBy { it.form }.groupBy { it.required || it.code in likely }.values
        return of(groups.flatMap { it.chunked(BATCH) }, retried = false)
    }

    /**
     * A compiler writes no class while there is an error, so a batch with one is compiled again without it. If it
     * fails again it is split, since javac reports a class that it cannot load only for the first line that needs it.
     */
    private fun of(batches: List<List<Probe>>, retried: Boolean): Map<String, Outcome> = buildMap {
        for (batch in batches) {
            val refused = refusals(batch)
            putAll(refused.ifEmpty { results(batch) })
            putAll(
                of(
                    batch.filter {
                        it.code !in this
                    }.chunked(if (retried) batch.size / 4 + 1 else BATCH),
                    retried = true,
                ),
            )
        }
    }

    private fun refusals(probes: List<Probe>): Map<String, Outcome> {
        check(work.deleteRecursively() && out.mkdirs()) { "Cannot empty $work" }
        val functions = probes.withIndex().associate { (index, probe) -> "p$index" to probe.code }
        val sources = mapOf("Probes" to toolchain.file(functions).joinToString("\n"), "Support" to toolchain.support)
            .map { (name, text) -> work.resolve("$name.${toolchain.extension}").apply { writeText(text) } }
        val messages = ByteArrayOutputStream()
        if (toolchain.compile(sources, api.jars + libraries, out, PrintStream(messages, true))) return emptyMap()
        val refused = ERROR.findAll("$messages").map { it.destructured }.mapNotNull { (line, message) ->
            probes.getOrNull(line.toInt() - 2)?.let { it.code to Outcome(Outcome.State.REFUSED, message) }
        }
        return refused.distinctBy {
            it.first
        }.toMap().ifEmpty { error("${toolchain.name} failed in $work:\n$messages") }
    }

    private fun results(probes: List<Probe>): Map<String, Outcome> =
        URLClassLoader(urls(listOf(out)), api.loader).use { loader ->
            val file = loader.loadClass("Probes")
            val methods = file.methods.associateBy { it.name }
            val types = toolchain.resultTypes(file)
            probes.withIndex().associate { (index, probe) ->
                probe.code to run(probe, methods.getValue("p$index")).copy(type = types["p$index"].orEmpty())
            }
        }

    private fun run(probe: Probe, method: Method): Outcome {
        method.parameterTypes.find {
            Type.of(it).isOfAFramework
        }?.let { return Outcome(Outcome.State.COMPILED, it.name) }
        val samples = Samples(api)
        val arguments = try {
            probe.parameters.zip(method.genericParameterTypes) { name, type ->
                samples.of(Type.of(type), name.drop(1).toIntOrNull() ?: 0)
            }
        } catch (e: Samples.Missing) {
            return Outcome(Outcome.State.NO_SAMPLE, e.type.inJava())
        }
        return try {
            val result = method.invoke(null, *arguments.toTypedArray())
            val text = listOf(
                when {
                    // These two differ from run to run.
                    UNSEEDED.containsMatchIn(probe.code) ->
                        "in some order " +
                            describe((result as List<*>).sortedBy(::describe))

                    ".hashCode()" in probe.code && result == System.identityHashCode(arguments[0]) -> "its identity"

                    else -> describe(result)
                },
                arguments.filter(::canChange).joinToString("") { ", leaving ${describe(it)}" },
                samples.consumed.joinToString("") { ", passing on $it" },
            )
            Outcome(Outcome.State.GAVE, text.joinToString(""))
        } catch (e: InvocationTargetException) {
            Outcome(Outcome.State.THREW, e.targetException.javaClass.name)
        } catch (e: RuntimeException) {
            Outcome(Outcome.State.THREW, "${e.javaClass.name} when the result is read")
        }
    }

    private fun canChange(argument: Any?): Boolean =
        argument is ArrayList<*> || argument?.javaClass?.methods.orEmpty().any { it.name == "build" }

    private companion object {
        const val BATCH = 400
        val UNSEEDED = Regex("""\.shuffled(<.*>)?\(\)""")
        val ERROR = Regex("""Probes\.\w+:(\d+):(?:\d+:)? error: (.*)""")
    }
}
