package dev.firn.sourcecheck

import java.io.File
import java.nio.file.Files
import java.nio.file.StandardCopyOption
import java.security.MessageDigest
import java.util.HexFormat

/** Keeps a release's outcomes in [file], for as long as the JDK and the check's own [classPath] stay the same. */
internal class OutcomeCache(private val file: File, classPath: List<File>) {
    private val key = MessageDigest.getInstance("SHA-256").run {
        update("${Runtime.version()}".toByteArray())
        for (part in classPath.flatMap { it.walk().filter(File::isFile).sorted() }) {
            update(if (part.extension == "jar") part.name.toByteArray() else part.readBytes())
        }
        HexFormat.of().formatHex(digest())
    }

    /** Returns at least the outcomes of [probes], by their code. Those that were not kept come from [find]. */
    fun outcomes(probes: List<Probe>, find: (List<Probe>) -> Map<String, Outcome>): Map<String, Outcome> {
        val lines = if (file.exists()) file.readLines() else emptyList()
        val kept = (if (lines.firstOrNull() == key) lines.drop(1) else emptyList()).map { it.split('\t', limit = 4) }
            .associate { (code, state, type, text) -> code to Outcome(Outcome.State.valueOf(state), text, type) }
        val all = kept + find(probes.filter { it.code !in kept })
        if (all.size > kept.size) {
            val rows = all.toSortedMap().map { (code, it) -> "$code\t${it.state}\t${it.type}\t${it.text}" }
            val draft = Files.createTempFile(Files.createDirectories(file.toPath().parent), "draft", null)
            Files.move(Files.write(draft, listOf(key) + rows), file.toPath(), StandardCopyOption.ATOMIC_MOVE)
        }
        return all
    }
}
