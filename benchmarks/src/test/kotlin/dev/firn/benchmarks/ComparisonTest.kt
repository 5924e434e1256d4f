package dev.firn.benchmarks

import dev.firn.ImmutableList
import dev.firn.ImmutableSet
import kotlinx.collections.immutable.PersistentList
import kotlinx.collections.immutable.toPersistentList
import kotlinx.collections.immutable.toPersistentSet
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.openjdk.jol.info.GraphLayout
import java.io.File
import java.io.ObjectOutputStream
import java.io.OutputStream
import java.util.Collections
import java.util.Random
import com.google.common.collect.ImmutableList as GuavaList
import com.google.common.collect.ImmutableSet as GuavaSet

/** Tries every cell of the comparison in the docs. It is here because this module has all the peers. */
class ComparisonTest {
    private class Library(
        val type: Class<*>,
        val looksMutable: Boolean,
        val list: (List<Int?>) -> List<Int?>,
        val set: (List<Int>) -> Set<Int>,
        val add: (List<Int?>) -> List<Int?> = { list(it + 0) },
    )

    // The compiler picks between these two by the type that it sees.
    @JvmName("mutable")
    private fun looksMutable(@Suppress("unused") list: MutableList<Int>) = true

    private fun looksMutable(@Suppress("unused") list: List<Int>) = false

    private val one = listOf(1)

    @Suppress("UNCHECKED_CAST") // To hand Guava the null that it refuses.
    private val libraries =
        listOf(
            Library(
                ImmutableList::class.java,
                looksMutable(ImmutableList.copyOf(one)),
                { ImmutableList.copyOf(it) },
                { ImmutableSet.copyOf(it) },
            ) {
                (it as ImmutableList).adding(0)
            },
            Library(List::class.java, looksMutable(one.toList()), { it.toList() }, { it.toSet() }),
            Library(
                List::class.java,
                looksMutable(java.util.List.copyOf(one)),
                { java.util.List.copyOf(it) },
                { java.util.Set.copyOf(it) },
            ),
            Library(
                GuavaList::class.java,
                looksMutable(GuavaList.copyOf(one)),
                { GuavaList.copyOf(it as List<Int>) },
                { GuavaSet.copyOf(it) },
            ),
            Library(
                PersistentList::class.java,
                looksMutable(one.toPersistentList()),
                { it.toPersistentList() },
                { it.toPersistentSet() },
            ) {
                (it as PersistentList).adding(0)
            },
        )
    private val numbers = (0 until 10_000).shuffled(Random(1))

    private fun bytes(vararg roots: Any) = GraphLayout.parseInstance(*roots).totalSize()

    private fun works(action: () -> Any?) = runCatching(action).isSuccess

    private val questions =
        mapOf<String, Library.() -> Boolean>(
            "Kotlin's compiler sees a read-only type" to { !looksMutable },
            "A cast to `MutableList` fails" to { list(numbers) !is MutableList },
            "Java cannot write to it" to { !works { Collections.swap(list(numbers), 0, 1) } },
            "The type is closed to other implementations" to
                {
                    type.isSealed || (!type.isInterface && type.declaredConstructors.all { it.modifiers == 0 })
                },
            "An update shares structure" to
                {
                    val older = add(list(numbers))
                    bytes(older, add(older)) - bytes(older) < 1000
                },
            "A list may hold null" to { works { list(listOf(1, null)) } },
            "A set keeps insertion order" to { set(numbers).toList() == numbers },
            "Java serialization works" to
                {
                    works { ObjectOutputStream(OutputStream.nullOutputStream()).writeObject(list(numbers)) }
                },
        )

    @Test
    fun `the docs say what each library does`() {
        val table =
            questions.entries.joinToString("\n") { (question, test) ->
                libraries.joinToString(" | ", "| $question | ", " |") { if (it.test()) "yes" else "no" }
            }
        assertTrue(table in File("../../docs/guide.md").readText(), table)
    }
}
