package dev.firn.interop

import dev.firn.ImmutableCollection
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.immutableMapOf
import dev.firn.kotlin.immutableSetOf
import dev.firn.kotlin.mutate
import dev.firn.kotlin.plus
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.collections.immutable.PersistentCollection
import kotlinx.collections.immutable.mutate
import kotlinx.collections.immutable.persistentListOf
import kotlinx.collections.immutable.persistentMapOf
import kotlinx.collections.immutable.persistentSetOf
import kotlinx.collections.immutable.plus

/** Holds the manual's page on kotlinx.collections.immutable to the facts, by running both libraries. */
@Suppress("DEPRECATION")
class FromKotlinxTest :
    FunSpec({
        val theirs = persistentListOf(3, 1, 3)
        val ours = immutableListOf(3, 1, 3)

        test("the updates of a list agree, under their old names and their new") {
            listOf(
                listOf(ours.adding(9), theirs.adding(9), theirs.add(9)),
                listOf(ours.addingAll(ours), theirs.addingAll(ours), theirs.addAll(ours)),
                listOf(ours.addingAt(1, 9), theirs.addingAt(1, 9), theirs.add(1, 9)),
                listOf(ours.addingAllAt(1, ours), theirs.addingAllAt(1, ours), theirs.addAll(1, ours)),
                listOf(ours.replacingAt(1, 9), theirs.replacingAt(1, 9), theirs.set(1, 9)),
                listOf(ours.removing(3), theirs.removing(3), theirs.remove(3)),
                listOf(ours.removingAt(1), theirs.removingAt(1), theirs.removeAt(1)),
                listOf(ours.removingAll(setOf(3)), theirs.removingAll(setOf(3)), theirs.removeAll(setOf(3))),
                listOf(ours.retainingAll(setOf(3)), theirs.retainingAll(setOf(3)), theirs.retainAll(setOf(3))),
                listOf(ours.removingIf { it > 2 }, theirs.removingAll { it > 2 }, theirs.removeAll { it > 2 }),
            ).forEach { results -> results.map { "$it" }.distinct().size shouldBe 1 }
        }

        test("the updates of a set and a map agree, in order too") {
            "${immutableSetOf(3, 1).adding(3).adding(0).removing(1)}" shouldBe
                "${persistentSetOf(3, 1).adding(3).add(0).removing(1)}"
            "${immutableMapOf(3 to 0, 1 to 0).putting(3, 1).puttingAll(mapOf(0 to 0)).removing(1)}" shouldBe
                "${persistentMapOf(3 to 0, 1 to 0).put(3, 1).putAll(mapOf(0 to 0)).remove(1)}"
        }

        test("inside mutate, size is the builder's and it is an outer lambda's") {
            with(listOf(0)) {
                theirs.mutate { it.add(size) }.last() shouldBe 1
                ours.mutate { add(size) }.last() shouldBe 3
            }
            val outer = mutableListOf<Int>()
            outer.let { theirs.mutate { it.add(9) } } shouldBe listOf(3, 1, 3, 9)
            outer.let { ours.mutate { it.add(9) } } shouldBe ours
            outer shouldBe listOf(9)
        }

        test("plus on a set that is typed as a collection gives a list") {
            val theirSet: PersistentCollection<Int> = persistentSetOf(1)
            val ourSet: ImmutableCollection<Int> = immutableSetOf(1)
            "${theirSet + 1} ${ourSet + 1}" shouldBe "[1] [1, 1]"
        }
    })
