package dev.firn.interop

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe

/** Each receiver meets each argument, once with the import and once without: both compile, and they agree. */
class OverloadsTest :
    FunSpec({
        val elements =
            mapOf(
                "Path" to "path",
                "List<Int>" to "list",
                "Any" to "path",
                "Array<Int>" to "array",
                "Sequence<Int>" to "sequence",
            )
        val receivers = listOf(
            "ImmutableList<T>" to "ImmutableList.copyOf<T>(listOf(x))",
            "ImmutableSet<T>" to "ImmutableSet.copyOf<T>(listOf(x))",
            "ImmutableSortedSet<T>" to "ImmutableSortedSet.copyOf<T>(order, listOf(x))",
            "ImmutableSortedSet<out T>" to "ImmutableSortedSet.copyOf<T>(order, listOf(x))",
            "ImmutableMap<T, Int>" to "ImmutableMap.of<T, Int>(x, 0)",
            "ImmutableBiMap<T, Int>" to "ImmutableBiMap.of<T, Int>(x, 0)",
            "ImmutableSortedMap<T, Int>" to "ImmutableSortedMap.of<T, Int>(order, x, 0)",
        )
        val arguments =
            listOf("path", "list", "array", "sequence", "listOf(path)", "arrayOf<Any>(path)", "other", "null")
        val cases = elements.flatMap { (type, element) ->
            receivers.map { (declared, made) ->
                val operators = if ("Map" in declared) listOf("-") else listOf("+", "-")
                val calls = operators.flatMap { operator -> arguments.map { "r $operator $it" } }
                val receiver = declared.replace("T", type)
                "run { val r: $receiver = ${made.replace("<T", "<$type").replace(Regex("\\bx\\b"), element)}\n" +
                    calls.joinToString("\n") { "println(\"$receiver: $it = \" + show($it))" } + " }"
            }
        }
        fun program(name: String, import: String) =
            """
            package $name
            import dev.firn.*
            import java.nio.file.Path
            $import
            val path: Path = Path.of("a", "b")
            val list = listOf(1)
            val array = arrayOf(1)
            val sequence = sequenceOf(1)
            val other: Any = list
            fun nameOf(x: Any?) = if (x is Array<*>) "array" else if (x is Sequence<*>) "sequence" else x.toString()
            val order = compareBy<Any?>(::nameOf)
            fun show(x: Any) = ((x as? Map<*, *>)?.keys ?: x as Iterable<*>).map(::nameOf).sorted()
            fun main() { ${cases.indices.joinToString("; ") { "case$it()" }} }
            """ + cases.withIndex().joinToString("\n") { (index, case) -> "fun case$index() = $case" }

        for (kotlinc in Kotlinc.both) {
            test(
                "on the ${kotlinc.age} Kotlin, the import changes no operator's meaning",
            ).config(enabled = kotlinc.canStart) {
                val folder = scratch("overloads")
                val sources = mapOf("plain" to "", "firn" to "import dev.firn.kotlin.*").map { (name, import) ->
                    folder.resolve("$name.kt").apply { writeText(program(name, import)) }
                }
                val out = scratch("out")
                val (code, output) = kotlinc.compile(out, "-nowarn", *sources.toTypedArray())
                withClue(output.lines().filter { "error:" in it }.take(20).joinToString("\n")) { code shouldBe 0 }
                val (plain, firn) = listOf("plain.PlainKt", "firn.FirnKt").map { kotlinc.run(out, it).second.lines() }
                plain.size shouldBe elements.size * 11 * arguments.size
                firn - plain.toSet() shouldBe emptyList()
                firn.size shouldBe plain.size
            }
        }
    })
