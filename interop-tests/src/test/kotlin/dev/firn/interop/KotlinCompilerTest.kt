package dev.firn.interop

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.io.File

/**
 * Runs the oldest and the newest supported compiler on the snippets. A line that must not compile ends in the name of
 * its error; no other line may have one. `accepted.kt` is then run, on that compiler's own stdlib.
 */
class KotlinCompilerTest :
    FunSpec({
        for (age in listOf("oldest", "newest")) {
            val jars = listOf(age, "both").flatMap { File("target/kotlinc/$it").listFiles()!!.toList() }
            val libraries = listOf(firnCore, firnKotlin, jars.single { it.name.startsWith("kotlin-stdlib") })

            // The compiler of Kotlin 2.0 cannot start on JDK 25. Without an older JDK, its tests are reported as skipped.
            val jdk = if (age == "oldest" && Runtime.version().feature() >= 25) System.getenv("JDK17_HOME") else thisJdk

            fun compile(source: File, out: File, vararg options: String) = jdkTool(
                "java",
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=240m",
                "-XX:+UseSerialGC",
                "-cp",
                path(jars),
                "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
                "-no-stdlib",
                "-no-reflect",
                "-jvm-target",
                "17",
                "-Xrender-internal-diagnostic-names",
                "-cp",
                path(libraries + annotations),
                "-d",
                out,
                *options,
                source,
                jdk = jdk!!,
            )

            test("the $age Kotlin refuses each marked line, with that error").config(enabled = jdk != null) {
                val source = File("src/test/snippets/refused.kt.txt").copyTo(scratch("refused").resolve("refused.kt"))
                val (_, output) = compile(source, scratch("out"))
                val errors =
                    Regex(""":(\d+):\d+: error: \[(\w+)]""")
                        .findAll(output)
                        .groupBy({ it.groupValues[1].toInt() }, { it.groupValues[2] })
                val wrong =
                    source.readLines().mapIndexedNotNull { index, line ->
                        val expected = line.substringAfter("// ", "")
                        val found = errors[index + 1].orEmpty()
                        "$line gave $found"
                            .takeUnless { if (expected.isEmpty()) found.isEmpty() else expected in found }
                    }
                withClue(output.take(300)) { wrong.joinToString("\n") shouldBe "" }
            }

            test("the $age Kotlin compiles and runs what must work").config(enabled = jdk != null) {
                val source =
                    File("src/test/snippets/accepted.kt.txt").copyTo(scratch("accepted").resolve("accepted.kt"))
                val out = scratch("out")
                val newest = arrayOf("-Xreturn-value-checker=check")
                val (code, output) = compile(source, out, *if (age == "newest") newest else emptyArray())
                withClue(output) { code shouldBe 0 }
                val warnings = Regex("""warning: \[(\w+)]""").findAll(output).map { it.groupValues[1] }.toList()
                withClue(output) {
                    warnings shouldBe if (age == "newest") listOf("RETURN_VALUE_NOT_USED") else emptyList()
                }
                jdkTool("java", "-cp", path(libraries + out), "AcceptedKt") shouldBe (0 to "ok")
            }
        }
    })
