package dev.firn.interop

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.io.File

class JavaCompilerTest :
    FunSpec({
        val libraries = listOf(firnCore, homeOf(Unit::class.java))
        val consumer = File("src/test/snippets/consumer")
        val main = consumer.resolve("app/Main.java")

        test("a consumer compiles without a warning and runs, on the class path") {
            val out = scratch("java")
            jdkTool("javac", "-Xlint:all", "-Werror", "-cp", path(libraries + annotations), "-d", out, main) shouldBe
                (0 to "")
            jdkTool("java", "-cp", path(libraries + out), "app.Main") shouldBe (0 to "{a=[1, 2]}")
        }

        test("a consumer compiles without a warning and runs, on the module path") {
            val out = scratch("java")
            jdkTool(
                "javac", "-Xlint:all", "-Werror", "-p",
                path(libraries + annotations),
                "-d", out, consumer.resolve("module-info.java"), main,
            ) shouldBe
                (0 to "")
            jdkTool("java", "-p", path(libraries + out), "-m", "app/app.Main") shouldBe (0 to "{a=[1, 2]}")
        }

        test("javac warns of a mutator, and refuses an implementation and the Kotlin companion") {
            val source = scratch("java").resolve("Bad.java")
            source.writeText(
                """
            abstract class Bad implements dev.firn.ImmutableSet<String> {
              void write(dev.firn.ReadOnlyList<String> list) { list.add(""); }
              Object companion = dev.firn.ImmutableList.Companion;
            }
                """.trimIndent(),
            )
            val (_, output) = jdkTool(
                "javac",
                "-Xlint:all",
                "-XDrawDiagnostics",
                "-cp",
                path(libraries + annotations),
                source,
            )
            output shouldContain Regex("""Bad.java:1:\d+: compiler.err.cant.inherit.from.sealed""")
            output shouldContain Regex("""Bad.java:2:\d+: compiler.warn.has.been.deprecated""")
            output shouldContain Regex("""Bad.java:3:\d+: compiler.err.cant.resolve""")
        }
    })
