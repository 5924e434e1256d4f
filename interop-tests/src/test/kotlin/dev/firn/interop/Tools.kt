package dev.firn.interop

import dev.firn.ImmutableList
import java.io.File

/** The jar or folder that holds [type]. */
fun homeOf(type: Class<*>): File = File(type.protectionDomain.codeSource.location.toURI())

val firnCore: File = homeOf(ImmutableList::class.java)
val firnKotlin: File = homeOf(Class.forName("dev.firn.kotlin.FirnDsl"))
val firnSerialization: File = homeOf(Class.forName("dev.firn.serialization.FirnSerializer"))
val annotations: List<File> = listOf(
    "org.jspecify.annotations.Nullable",
    "com.google.errorprone.annotations.DoNotCall",
).map {
    homeOf(Class.forName(it))
}

fun path(files: List<File>): String = files.joinToString(File.pathSeparator)

fun scratch(name: String): File = File("target/scratch/$name").apply {
    deleteRecursively()
    mkdirs()
}

val thisJdk: String = System.getProperty("java.home")

/** Runs a tool of a JDK, and returns its exit code and all that it printed. */
fun jdkTool(name: String, vararg arguments: Any, jdk: String = thisJdk): Pair<Int, String> {
    val command = listOf("$jdk/bin/$name") + arguments.map { "$it" }
    val process = ProcessBuilder(command).redirectErrorStream(true).start()
    val output = process.inputReader().readText()
    return process.waitFor() to output.trim()
}
