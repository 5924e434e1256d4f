package dev.firn.interop

import dev.firn.ImmutableList
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.minus
import dev.firn.kotlin.mutate
import dev.firn.kotlin.toImmutableBiMap
import dev.firn.kotlin.toImmutableMap
import dev.firn.kotlin.toImmutableSet
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.ints.shouldBeLessThan
import io.kotest.matchers.shouldBe
import kotlinx.collections.immutable.toPersistentHashMap
import kotlinx.collections.immutable.toPersistentList
import kotlinx.collections.immutable.toPersistentMap

private var calls = 0

private class Counted(val id: Int) {
    override fun equals(other: Any?) = (other is Counted && id == other.id).also { calls++ }

    override fun hashCode() = id.also { calls++ }
}

/** The compiler gives each of these a `contains` of its own, which only calls its parent's. */
private class FromJdk(elements: List<Counted>) : ArrayList<Counted>(elements)

private class FromStdlib(private val elements: List<Counted>) : AbstractList<Counted>() {
    override val size get() = elements.size

    override fun get(index: Int) = elements[index]
}

private class Caseless : ArrayList<String>(listOf("B")) {
    override fun contains(element: String) = element.equals("B", ignoreCase = true)
}

/** Bulk removal by the collections that Kotlin programs have. */
class KotlinArgumentsTest :
    FunSpec({
        val keys = ImmutableList.fill(2000, ::Counted)
        val map = keys.associateWith { it }

        test("it is linear wherever contains goes by equals") {
            val set = keys.toImmutableSet()
            val biMap = map.toImmutableBiMap()
            val arguments = listOf(
                keys.toPersistentList(),
                keys.toPersistentList().builder(),
                map.toPersistentMap().values,
                map.toPersistentHashMap().values,
                buildList { addAll(keys) },
                buildMap { putAll(map) }.values,
                ArrayDeque(keys),
                FromJdk(keys),
                FromStdlib(keys),
            )
            for (argument in arguments) {
                val removals = listOf(
                    { keys.removingAll(argument).size },
                    { (set - argument).size },
                    { (biMap - argument).size },
                    { set.mutate { removeAll(argument) }.size },
                    { map.toImmutableMap().mutate { this -= argument }.size },
                )
                for ((index, removal) in removals.withIndex()) {
                    withClue("removal $index of ${argument.javaClass}") {
                        calls = 0
                        removal() shouldBe 0
                        calls shouldBeLessThan 40 * keys.size
                    }
                }
            }
        }

        test("a Kotlin class that has its own rule is asked") {
            immutableListOf("a", "b").removingAll(Caseless()) shouldBe listOf("a")
        }
    })
