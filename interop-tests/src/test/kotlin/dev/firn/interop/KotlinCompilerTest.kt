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
        for (kotlinc in Kotlinc.both) {
            val age = kotlinc.age

            test("the $age Kotlin refuses each marked line, with that error").config(enabled = kotlinc.canStart) {
                val source = File("src/test/snippets/refused.kt.txt").copyTo(scratch("refused").resolve("refused.kt"))
                val (_, output) = kotlinc.compile(scratch("out"), source)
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

            test("the $age Kotlin compiles and runs what must work").config(enabled = kotlinc.canStart) {
                val source =
                    File("src/test/snippets/accepted.kt.txt").copyTo(scratch("accepted").resolve("accepted.kt"))
                val out = scratch("out")
                val newest = arrayOf("-Xreturn-value-checker=check")
                val (code, output) = kotlinc.compile(out, source, *if (age == "newest") newest else emptyArray())
                withClue(output) { code shouldBe 0 }
                val warnings = Regex("""warning: \[(\w+)]""").findAll(output).map { it.groupValues[1] }.toList()
                withClue(output) {
                    warnings shouldBe if (age == "newest") listOf("RETURN_VALUE_NOT_USED") else emptyList()
                }
                kotlinc.run(out, "AcceptedKt") shouldBe (0 to "ok")
            }
        }
    })
