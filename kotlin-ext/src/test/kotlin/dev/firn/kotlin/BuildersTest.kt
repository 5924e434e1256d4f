package dev.firn.kotlin

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.types.shouldBeSameInstanceAs

class BuildersTest :
    FunSpec({
        test("a block runs once, in place, with the stdlib's mutable idioms") {
            val size: Int
            buildImmutableList<Int>(1) {
                this += listOf(3, 1, 2, 4)
                sort()
                removeAll { it == 2 }
                size = count()
            } shouldMatch listOf(1, 3, 4)
            size shouldBe 3
            buildImmutableSet(9) { addAll(arrayOf(2, 1, 2)) } shouldMatch setOf(2, 1)
            buildImmutableMap(9) { this["a"] = getOrPut("b") { 1 } + 1 } shouldMatch mapOf("b" to 1, "a" to 2)
        }

        test("a builder that escapes its block cannot reach the result") {
            lateinit var escaped: MutableList<Int>
            val list = buildImmutableList<Int> {
                add(1)
                escaped = this
            }
            escaped[0] = 2
            list shouldMatch listOf(1)
        }

        test("mutate leaves the receiver alone, and returns it if nothing changed") {
            val list = immutableListOf(1, 2)
            val set = immutableSetOf(1, 2)
            val map = immutableMapOf(1 to 2)
            list.mutate { reverse() } shouldMatch listOf(2, 1)
            set.mutate { remove(1) } shouldMatch setOf(2)
            map.mutate { put(0, 0) } shouldMatch mapOf(1 to 2, 0 to 0)
            "$list $set $map" shouldBe "[1, 2] [1, 2] {1=2}"
            list.mutate { this[0] = 1 } shouldBeSameInstanceAs list
            set.mutate { add(1) } shouldBeSameInstanceAs set
            map.mutate { remove(5) } shouldBeSameInstanceAs map
        }

        test("a negative capacity is refused") {
            shouldThrow<IllegalArgumentException> { buildImmutableList<Int>(-1) {} }.message shouldContain "-1"
        }
    })
