package dev.firn.kotlin

import dev.firn.ImmutableCollection
import dev.firn.ImmutableList
import dev.firn.ImmutableMap
import dev.firn.ImmutableSet
import dev.firn.ReadOnlyCollection
import dev.firn.ReadOnlyList
import dev.firn.ReadOnlyMap
import dev.firn.ReadOnlySet
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.types.shouldBeSameInstanceAs
import java.util.Collections
import java.util.Optional
import java.util.stream.DoubleStream
import java.util.stream.IntStream
import java.util.stream.LongStream
import java.util.stream.Stream

class ConversionsTest :
    FunSpec({
        test("every receiver converts to a list") {
            val numbers = listOf(3, 1, 3)
            Iterable { numbers.iterator() }.toImmutableList() shouldMatch numbers
            arrayOf(3, 1, 3).toImmutableList() shouldMatch numbers
            numbers.asSequence().constrainOnce().toImmutableList() shouldMatch numbers
            booleanArrayOf(true, false).toImmutableList() shouldMatch listOf(true, false)
            byteArrayOf(3, 1, 3).toImmutableList() shouldMatch listOf<Byte>(3, 1, 3)
            shortArrayOf(3, 1, 3).toImmutableList() shouldMatch listOf<Short>(3, 1, 3)
            intArrayOf(3, 1, 3).toImmutableList() shouldMatch numbers
            longArrayOf(3, 1).toImmutableList() shouldMatch listOf(3L, 1L)
            floatArrayOf(3f, 1f).toImmutableList() shouldMatch listOf(3f, 1f)
            doubleArrayOf(3.0, 1.0).toImmutableList() shouldMatch listOf(3.0, 1.0)
            charArrayOf('b', 'a').toImmutableList() shouldMatch listOf('b', 'a')
            "bab".toImmutableList() shouldMatch listOf('b', 'a', 'b')
            mapOf(2 to null, 1 to 1).toImmutableList() shouldMatch listOf(2 to null, 1 to 1)
            (3 to 3).toImmutableList() shouldMatch listOf(3, 3)
            Triple(3, 1, 3).toImmutableList() shouldMatch numbers
            Collections.enumeration(numbers).toImmutableList() shouldMatch numbers
            Optional.of(3).toImmutableList() shouldMatch listOf(3)
            Optional.empty<Int>().toImmutableList() shouldMatch emptyList<Int>()
            numbers.stream().toImmutableList() shouldMatch numbers
            IntStream.of(3, 1, 3).toImmutableList() shouldMatch numbers
            LongStream.of(3, 1).toImmutableList() shouldMatch listOf(3L, 1L)
            DoubleStream.of(3.0, 1.0).toImmutableList() shouldMatch listOf(3.0, 1.0)
        }

        test("every receiver converts to a set") {
            val numbers = setOf(3, 1)
            listOf(3, 1, 3).toImmutableSet() shouldMatch numbers
            arrayOf(3, 1, 3).toImmutableSet() shouldMatch numbers
            sequenceOf(3, 1, 3).toImmutableSet() shouldMatch numbers
            booleanArrayOf(true, false, true).toImmutableSet() shouldMatch setOf(true, false)
            byteArrayOf(3, 1, 3).toImmutableSet() shouldMatch setOf<Byte>(3, 1)
            shortArrayOf(3, 1, 3).toImmutableSet() shouldMatch setOf<Short>(3, 1)
            intArrayOf(3, 1, 3).toImmutableSet() shouldMatch numbers
            longArrayOf(3, 1).toImmutableSet() shouldMatch setOf(3L, 1L)
            floatArrayOf(3f, 1f).toImmutableSet() shouldMatch setOf(3f, 1f)
            doubleArrayOf(3.0, 1.0).toImmutableSet() shouldMatch setOf(3.0, 1.0)
            charArrayOf('b', 'a').toImmutableSet() shouldMatch setOf('b', 'a')
            "bab".toImmutableSet() shouldMatch setOf('b', 'a')
            mapOf(2 to null, 1 to 1).toImmutableSet() shouldMatch setOf(2 to null, 1 to 1)
            (3 to 3).toImmutableSet() shouldMatch setOf(3)
            Triple(3, 1, 3).toImmutableSet() shouldMatch numbers
            Collections.enumeration(numbers).toImmutableSet() shouldMatch numbers
            Optional.of(3).toImmutableSet() shouldMatch setOf(3)
            Optional.empty<Int>().toImmutableSet() shouldMatch emptySet<Int>()
            Stream.of(3, 1, 3).toImmutableSet() shouldMatch numbers
            IntStream.of(3, 1, 3).toImmutableSet() shouldMatch numbers
            LongStream.of(3, 1).toImmutableSet() shouldMatch setOf(3L, 1L)
            DoubleStream.of(3.0, 1.0).toImmutableSet() shouldMatch setOf(3.0, 1.0)
        }

        test("a repeated key keeps its first place and its last value") {
            for (keys in inputs) {
                val pairs = keys.mapIndexed { index, key -> key to index }
                pairs.toImmutableMap() shouldMatch pairs.toMap()
                pairs.asSequence().toImmutableMap() shouldMatch pairs.toMap()
                pairs.toMap().toImmutableMap() shouldMatch pairs.toMap()
                immutableMapOf(*pairs.toTypedArray()) shouldMatch pairs.toMap()
            }
        }

        test("orEmpty keeps a value and replaces null") {
            val list = immutableListOf(1)
            (list as ImmutableList<Int>?).orEmpty() shouldBeSameInstanceAs list
            (null as ImmutableList<Int>?).orEmpty() shouldMatch emptyList<Int>()
            (null as ImmutableCollection<Int>?).orEmpty() shouldMatch emptyList<Int>()
            (null as ImmutableSet<Int>?).orEmpty() shouldMatch emptySet<Int>()
            (null as ImmutableMap<Int, Int>?).orEmpty() shouldMatch emptyMap<Int, Int>()
            (null as ReadOnlyCollection<Int>?).orEmpty() shouldBe emptyList()
            (null as ReadOnlyList<Int>?).orEmpty() shouldBe emptyList()
            (null as ReadOnlySet<Int>?).orEmpty() shouldBe emptySet()
            (null as ReadOnlyMap<Int, Int>?).orEmpty() shouldBe emptyMap()
        }

        test("deepFreeze and the lazy forms reach the core") {
            val inner = mutableListOf(1)
            val frozen =
                listOf(
                    mapOf("a" to inner).deepFreeze(),
                    listOf(inner).deepFreeze(),
                    setOf(inner).deepFreeze(),
                    arrayOf(inner).deepFreeze(),
                )
            val lazy =
                listOf(
                    lazyReadOnlyList { inner },
                    lazyReadOnlySet { inner },
                    lazyReadOnlyMap { inner.associateWith { 0 } },
                )
            inner += 2
            "$frozen" shouldBe "[{a=[1]}, [[1]], [[1]], [[1]]]"
            "$lazy" shouldBe "[[1, 2], [1, 2], {1=0, 2=0}]"
        }

        test("a view is live") {
            val source = mutableMapOf(1 to 2)
            val views = listOf(source.asReadOnly().keys, source.keys.asReadOnly(), source.values.asReadOnly())
            source[3] = 4
            views.map { it.toList() } shouldBe listOf(listOf(1, 3), listOf(1, 3), listOf(2, 4))
        }
    })
