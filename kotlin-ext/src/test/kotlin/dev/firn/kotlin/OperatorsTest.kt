package dev.firn.kotlin

import dev.firn.ImmutableCollection
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.types.shouldBeSameInstanceAs

/** `plain` is the same object as `firn`, typed so that the call goes to the standard library. */
class OperatorsTest :
    FunSpec({
        val others = inputs.filter { it.size < 40 }

        test("plus and minus on a list give what the stdlib gives") {
            for (firn in inputs.flatMap(::listsOf)) {
                val plain: List<Int?> = firn
                for (one in listOf(null, 2, -1)) {
                    firn + one shouldMatch plain + one
                    firn - one shouldMatch plain - one
                    firn.plusElement(one) shouldMatch plain.plusElement(one)
                    firn.minusElement(one) shouldMatch plain.minusElement(one)
                }
                for (more in others) {
                    firn + more shouldMatch plain + more
                    firn + more.toTypedArray() shouldMatch plain + more.toTypedArray()
                    firn + more.asSequence() shouldMatch plain + more.asSequence()
                    firn - more shouldMatch plain - more
                    firn - more.toTypedArray() shouldMatch plain - more.toTypedArray()
                    firn - more.asSequence() shouldMatch plain - more.asSequence()
                }
            }
        }

        test("plus and minus on a set give what the stdlib gives") {
            for (firn in inputs.flatMap(::setsOf)) {
                val plain: Set<Int?> = firn
                for (one in listOf(null, 2, -1)) {
                    firn + one shouldMatch plain + one
                    firn - one shouldMatch plain - one
                    firn.plusElement(one) shouldMatch plain.plusElement(one)
                    firn.minusElement(one) shouldMatch plain.minusElement(one)
                }
                for (more in others) {
                    firn + more shouldMatch plain + more
                    firn + more.toTypedArray() shouldMatch plain + more.toTypedArray()
                    firn + more.asSequence() shouldMatch plain + more.asSequence()
                    firn - more shouldMatch plain - more
                    firn - more.toSet() shouldMatch plain - more.toSet()
                    firn - more.toTypedArray() shouldMatch plain - more.toTypedArray()
                    firn - more.asSequence() shouldMatch plain - more.asSequence()
                }
            }
        }

        test("plus and minus on a map give what the stdlib gives") {
            for (firn in inputs.flatMap { keys -> mapsOf(keys.associateWith { it }) }) {
                val plain: Map<Int?, Int?> = firn
                firn + (2 to null) shouldMatch plain + (2 to null)
                firn - 2 shouldMatch plain - 2
                for (keys in others) {
                    val pairs = keys.mapIndexed { index, key -> key to index }
                    firn + pairs shouldMatch plain + pairs
                    firn + pairs.toMap() shouldMatch plain + pairs.toMap()
                    firn + pairs.toTypedArray() shouldMatch plain + pairs.toTypedArray()
                    firn + pairs.asSequence() shouldMatch plain + pairs.asSequence()
                    firn - keys shouldMatch plain - keys
                    firn - keys.toTypedArray() shouldMatch plain - keys.toTypedArray()
                    firn - keys.asSequence() shouldMatch plain - keys.asSequence()
                }
            }
        }

        test("an argument with a contains of its own gives what the stdlib gives") {
            for (size in listOf(1, 3, 5)) {
                val caseless = object : AbstractCollection<String>() {
                    override val size = size

                    override fun iterator() = List(size) { "B" }.iterator()

                    override fun contains(element: String) = element.equals("B", ignoreCase = true)
                }
                val words = listOf("a", "b", "c")
                for (firn in listsOf(words)) {
                    firn - caseless shouldMatch words - caseless
                    (firn intersect caseless) shouldMatch (words intersect caseless)
                    (firn subtract caseless) shouldMatch (words subtract caseless)
                }
                setsOf(words).forEach { it - caseless shouldMatch words.toSet() - caseless }
                val map = words.associateWith { 0 }
                mapsOf(map).forEach { it - caseless shouldMatch map - caseless }
            }
        }

        test("a set typed as a collection adds as a list, as in the stdlib") {
            val collection: ImmutableCollection<Int> = immutableSetOf(1, 2)
            collection + 1 shouldMatch listOf(1, 2, 1)
        }

        test("an operator that changes nothing returns the receiver") {
            val keys = immutableMapOf(1 to 2).keys
            keys + 1 - 5 shouldBeSameInstanceAs keys
            val map = immutableMapOf(1 to 2)
            map + listOf(1 to 2) - 5 shouldBeSameInstanceAs map
        }

        test("a range gives what slice gives, and names a bad one") {
            for (list in listsOf(listOf(1, 2, 3))) {
                for (first in -1..4) {
                    for (range in listOf(-1, 0, 2, 3, Int.MAX_VALUE).map { first..it }) {
                        if (range.isEmpty() || (first >= 0 && range.last < 3)) {
                            list[range] shouldBe listOf(1, 2, 3).slice(range)
                            list.toImmutableList()[range] shouldMatch listOf(1, 2, 3).slice(range)
                        } else {
                            shouldThrow<IndexOutOfBoundsException> { list[range] }.message shouldContain "$range"
                        }
                    }
                }
            }
        }
    })
