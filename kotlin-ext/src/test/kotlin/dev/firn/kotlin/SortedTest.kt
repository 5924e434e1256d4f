package dev.firn.kotlin

import dev.firn.ImmutableSet
import dev.firn.ImmutableSortedMap
import dev.firn.ImmutableSortedSet
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.util.Collections
import java.util.stream.IntStream

class SortedTest :
    FunSpec({
        val down = reverseOrder<Int>()

        test("factories and conversions sort, naturally or by the comparator") {
            val numbers = listOf(2, 3, 1, 2)
            val natural =
                listOf(
                    immutableSortedSetOf(2, 3, 1, 2),
                    numbers.toImmutableSortedSet(),
                    numbers.toTypedArray().toImmutableSortedSet(),
                    numbers.asSequence().toImmutableSortedSet(),
                    numbers.toIntArray().toImmutableSortedSet(),
                    numbers.stream().toImmutableSortedSet(),
                    Triple(3, 1, 2).toImmutableSortedSet(),
                    IntStream.of(3, 1, 2).toImmutableSortedSet(),
                    Collections.enumeration(numbers).toImmutableSortedSet(),
                    buildImmutableSortedSet { addAll(numbers) },
                    buildImmutableSortedSet(9) { addAll(numbers) },
                )
            val reversed =
                listOf(
                    immutableSortedSetOf(down, 2, 3, 1),
                    numbers.toImmutableSortedSet(down),
                    numbers.asSequence().toImmutableSortedSet(down),
                    numbers.toIntArray().toImmutableSortedSet(down),
                    numbers.toSortedSet(down).toImmutableSortedSet(),
                    numbers.toImmutableSortedSet(down).toImmutableSortedSet(),
                    buildImmutableSortedSet(down) { addAll(numbers) },
                    buildImmutableSortedSet(down, 9) { addAll(numbers) },
                )
            natural.forEach { it shouldMatch setOf(1, 2, 3) }
            reversed.forEach { it shouldMatch setOf(3, 2, 1) }
            "cab".toImmutableSortedSet() shouldMatch setOf('a', 'b', 'c')
        }

        test("a repeated key keeps its last value") {
            val pairs = listOf(1 to "a", 2 to "b", 1 to "c")
            listOf(
                immutableSortedMapOf(*pairs.toTypedArray()),
                pairs.toImmutableSortedMap(),
                pairs.asSequence().toImmutableSortedMap(),
                pairs.toMap().toImmutableSortedMap(),
                buildImmutableSortedMap { putAll(pairs) },
                buildImmutableSortedMap(1) { putAll(pairs) },
            )
                .map { "$it" }
                .distinct() shouldBe listOf("{1=c, 2=b}")
            listOf(
                immutableSortedMapOf(down, *pairs.toTypedArray()),
                pairs.toImmutableSortedMap(down),
                pairs.asSequence().toImmutableSortedMap(down),
                pairs.toMap().toSortedMap(down).toImmutableSortedMap(),
                buildImmutableSortedMap(down) { putAll(pairs) },
                buildImmutableSortedMap(down, 1) { putAll(pairs) },
            )
                .map { "$it" }
                .distinct() shouldBe listOf("{2=b, 1=c}")
        }

        test("operators and mutate keep the comparator") {
            var set = immutableSortedSetOf(down, 5)
            set += 1
            set = set.plusElement(0) + listOf(9, 8) + arrayOf(7, 6) + sequenceOf(4, 3)
            set = set.minusElement(0) - 9 - listOf(7) - arrayOf(5) - sequenceOf(3)
            set.mutate { add(5) } shouldMatch setOf(8, 6, 5, 4, 1)
            var map = immutableSortedMapOf(down, 0 to 0)
            map += 1 to 1
            map =
                map + mapOf(2 to 2) + listOf(3 to 3) + arrayOf(4 to 4) + sequenceOf(5 to 5) -
                0 -
                listOf(2) -
                arrayOf(3) -
                sequenceOf(4)
            "${map.mutate { put(2, 2) }}" shouldBe "{5=5, 2=2, 1=1}"
        }

        test("widening a sorted set leaves its comparator behind") {
            val wide: ImmutableSet<Any> = immutableSortedSetOf(2, 1) + "a"
            wide shouldMatch setOf(1, 2, "a")
        }

        test("orEmpty works with or without a natural order") {
            (null as ImmutableSortedSet<Int>?).orEmpty().adding(2).adding(1) shouldMatch setOf(1, 2)
            (null as ImmutableSortedSet<Any>?).orEmpty() shouldBe emptySet()
            (null as ImmutableSortedMap<Int, Int>?).orEmpty().firstEntry() shouldBe null
        }
    })
