package dev.firn.sourcecheck

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.io.TempDir
import java.io.File
import java.util.spi.ToolProvider

/** Breaks a small library in each way, and has the check find it. */
class ComparisonTest {
    @TempDir
    lateinit var temp: File

    private val box =
        """
        package dev.firn;
        import java.util.*;
        public sealed interface Box<E> permits Form {
          static <E> Box<E> copyOf(Iterable<? extends E> elements) { return new Form<>(elements.iterator().next()); }
          E get();
          default boolean has(Object element) { return get().equals(element); }
          default Collection<E> all() { return List.of(get()); }
          // MORE
        }
        record Form<E>(E get) implements Box<E>, RandomAccess {}
        """.trimIndent()

    private fun api(name: String, source: String): Api {
        val file = temp.resolve("$name/Box.java").apply { parentFile.mkdirs() }.apply { writeText(source) }
        val jar = temp.resolve("$name.jar")
        fun run(tool: String, vararg arguments: String) =
            assertEquals(0, ToolProvider.findFirst(tool).get().run(System.out, System.err, *arguments))
        run("javac", file.path, "-d", file.parent)
        run("jar", "cf", jar.path, "-C", file.parent, "dev")
        return Api(listOf(jar))
    }

    private fun differences(build: String, release: String = box): List<Difference> {
        val cache = OutcomeCache(temp.resolve("outcomes.tsv"), emptyList())
        return Comparison(Javac, emptyList(), temp.resolve("work"), Regex(""))
            .of(api("build", build), listOf(Release("old", api("release", release), cache)))
    }

    private fun changes(build: String) = differences(build).map { it.columns.drop(2).joinToString(" ; ") }.toSet()

    @Test
    fun `a new method with a new name is no difference`() {
        assertEquals(emptySet<String>(), changes(box.replace("// MORE", "default int size() { return 1; }")))
    }

    @Test
    fun `a second overload makes a reference inexact`() {
        val build = box.replace("// MORE", "default boolean has(Object a, Object b) { return true; }")
        assertEquals(setOf("Box.has ; an exact reference ; refused"), changes(build))
    }

    @Test
    fun `a narrower result breaks a var`() {
        assertEquals(
            setOf("Box.all ; a result kept in a var ; refused"),
            changes(box.replace("Collection<E>", "List<E>")),
        )
    }

    @Test
    fun `a form that loses an interface breaks a cast`() {
        assertEquals(setOf("Box ; a cast ; refused"), changes(box.replace(", RandomAccess", "")))
    }

    @Test
    fun `a new refusal of null is found by running`() {
        assertEquals(
            setOf("Box.has ; null ; throws"),
            changes(box.replace("get().equals(element)", "element.equals(get())")),
        )
    }

    @Test
    fun `the report gives the line and both results`() {
        val differences = differences(box.replace("List.of(get())", "List.of()"))
        assertEquals(
            """
            old ; Java ; Box.all ; its own types ; result   (${Javac.name})
                probe(Box<Long> r) throws Throwable { Collection<Long> x = r.all(); return x; }
                old gives [1L]
                this build gives []
            """.trimIndent(),
            KnownDifferences(emptyList()).unknown(differences).single { "its own types" in it },
        )
    }

    @Test
    fun `a declaration that cannot be probed fails the check`() {
        val release = box.replace("// MORE", "default void on(java.time.Clock clock) {}")
        val message = assertThrows<IllegalStateException> { differences(release, release) }.message.orEmpty()
        assertTrue("lacks a sample: java.time.Clock" in message, message)
    }

    @Test
    fun `kept outcomes are used again until the check changes`() {
        val part = temp.resolve("Check.class").apply { writeText("one") }
        val probes = listOf(Probe("Box", "a form", emptyList(), "() = 1"))
        fun outcome(text: String) = OutcomeCache(temp.resolve("kept.tsv"), listOf(part))
            .outcomes(probes) { missing -> missing.associate { it.code to Outcome(Outcome.State.GAVE, text, "Int") } }
            .values.single().toString()
        assertEquals("gives 1 (typed Int)", outcome("1"))
        assertEquals("gives 1 (typed Int)", outcome("2"))
        part.writeText("two")
        assertEquals("gives 3 (typed Int)", outcome("3"))
    }
}
