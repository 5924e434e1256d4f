package dev.firn.interop

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.shouldBe
import java.io.File

/** Programs that were written against a release still compile, and still print "ok". */
class ReleasedProgramsTest :
    FunSpec({
        fun mainOf(source: File) = source.readLines().first { it.startsWith("package ") }.drop(8).removeSuffix(";") +
            "." + source.name.removeSuffix(".java").replace(".kt", "Kt")

        for (release in File("../compatibility/releases.txt").readLines()) {
            // A folder holds programs that need the adapters' libraries, and .ci/guard compiles those.
            val sources = File("../compatibility/programs/$release").listFiles().orEmpty().filter { it.isFile }
            val (kotlin, java) = sources.partition { it.extension == "kt" }

            for (kotlinc in Kotlinc.both) {
                test("those of $release, on the ${kotlinc.age} Kotlin").config(enabled = kotlinc.canStart) {
                    val out = scratch("out")
                    val (code, output) = kotlinc.compile(out, "-nowarn", *kotlin.shouldNotBeEmpty().toTypedArray())
                    withClue(output) { code shouldBe 0 }
                    kotlin.forEach { kotlinc.run(out, mainOf(it)) shouldBe (0 to "ok") }
                }
            }

            test("those of $release, in Java") {
                val libraries = path(listOf(firnCore, homeOf(Unit::class.java)) + annotations)
                for (source in java.shouldNotBeEmpty()) {
                    // From JDK 22 on, a source that is run must lie in the folder of its package.
                    val copy = source.copyTo(scratch("java").resolve(mainOf(source).replace('.', '/') + ".java"))
                    jdkTool("java", "-cp", libraries, copy) shouldBe (0 to "ok")
                }
            }
        }
    })
