package dev.firn.sourcecheck

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.io.TempDir
import java.io.File

class KnownDifferencesTest {
    @TempDir
    lateinit var temp: File

    private val difference =
        Difference(listOf("old", "Java", "Box.has", "null", "throws"), "Java 17", "()", "gives 1", "throws")

    private fun passes(line: String?, whole: Boolean, vararg differences: Difference): Boolean {
        val list = temp.resolve("list").apply { writeText(line?.let { "A title\n  $it" }.orEmpty()) }
        temp.resolve(DIFFERENCES).writeText(differences.joinToString("\n") { it.toRow() })
        return report(list, whole, listOf(temp))
    }

    @Test
    fun `a difference passes only if each column matches in full`() {
        assertEquals(true, passes("old ; Java ; Box.h.* ; .* ; throws", true, difference))
        assertEquals(false, passes("old ; Java ; Box.h ; .* ; throws", false, difference))
        assertEquals(false, passes("old ; Java ; .* ; .* ; result", false, difference))
        assertEquals(false, passes(null, true, difference))
    }

    @Test
    fun `a known difference that no longer occurs fails a whole run`() {
        assertEquals(false, passes("old ; Java ; .* ; .* ; throws", true))
        assertEquals(true, passes("old ; Java ; .* ; .* ; throws", false))
    }

    @Test
    fun `a line needs a title and five columns`() {
        assertThrows<IllegalArgumentException> { KnownDifferences(listOf("  a ; b ; c ; d ; e")) }
        assertThrows<IllegalArgumentException> { KnownDifferences(listOf("A title", "  a ; b")) }
    }

    @Test
    fun `the manual has a row for each known difference, under its release, and no other`() {
        val listed = KnownDifferences(File("known-differences.txt").readLines()).entries.map { it.release to it.title }
        val shown = File("../../docs/upgrading.md").readText().split("\n## From ").drop(1).flatMap { section ->
            val rows = section.substringBefore("\n#").lines().filter { it.startsWith("| ") }.drop(1)
            rows.map { section.substringBefore('\n').trim('`') to it.split('|')[1].trim() }
        }
        assertEquals(listed.toSet(), shown.toSet())
    }

    @Test
    fun `each artifact of the BOM is on the class path that is checked`() {
        val artifacts = Regex("<artifactId>firn-(.*)</artifactId>")
        val (published, checked) = listOf("../../bom/pom.xml", "pom.xml")
            .map { pom -> artifacts.findAll(File(pom).readText()).map { it.groupValues[1] }.toSet() }
        // The others depend on these two.
        assertEquals(setOf("bom", "core", "adapters"), published - checked)
    }
}
