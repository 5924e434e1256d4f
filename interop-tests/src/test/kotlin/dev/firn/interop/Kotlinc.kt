package dev.firn.interop

import java.io.File

/** The oldest or the newest supported Kotlin compiler, with its own stdlib. */
class Kotlinc private constructor(val age: String) {
    private val jars = listOf(age, "both").flatMap { File("target/kotlinc/$it").listFiles()!!.toList() }

    private val libraries =
        listOf(firnCore, firnKotlin, firnSerialization, jars.single { it.name.startsWith("kotlin-stdlib") }) +
            File("target/libraries").listFiles()!!

    private val jdk = if (age == "oldest" && Runtime.version().feature() >= 25) System.getenv("JDK17_HOME") else thisJdk

    /** The compiler of Kotlin 2.0 cannot start on JDK 25. Without an older JDK, its tests are reported as skipped. */
    val canStart = jdk != null

    /** Takes options and source files, and returns the exit code and the messages. */
    fun compile(out: File, vararg arguments: Any): Pair<Int, String> = jdkTool(
        "java", "-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=240m", "-XX:+UseSerialGC", "-cp", path(jars),
        "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler", "-no-stdlib", "-no-reflect", "-jvm-target", "17",
        "-Xrender-internal-diagnostic-names", "-cp", path(libraries), "-d", out, *arguments,
        jdk = jdk!!,
    )

    fun run(classes: File, main: String): Pair<Int, String> = jdkTool("java", "-cp", path(libraries + classes), main)

    companion object {
        val both = listOf(Kotlinc("oldest"), Kotlinc("newest"))
    }
}
