package dev.firn.kotlin

import dev.firn.ImmutableBiMap
import dev.firn.ImmutableListMultimap
import dev.firn.ImmutableLongMap
import dev.firn.ImmutableMap
import dev.firn.ImmutableSetMultimap
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.types.shouldBeSameInstanceAs

/** The multimaps, the bimap, the long map and the arrays. */
class OtherTypesTest :
    FunSpec({
        val pairs = listOf("b" to 2L, "a" to 1L, "b" to 2L, "b" to 3L)
        val groups = pairs.groupBy({ it.first }, { it.second })

        test("every way to a list multimap gives the stdlib's groups") {
            val ways: List<ImmutableListMultimap<String, Number>> = listOf(
                immutableListMultimapOf(*pairs.toTypedArray()),
                pairs.toImmutableListMultimap(),
                pairs.asSequence().toImmutableListMultimap(),
                groups.toImmutableListMultimap(),
                buildImmutableListMultimap<String, Long> { groups.forEach { (key, values) -> appendAll(key, values) } },
                immutableListMultimapOf(pairs[0]) + pairs[1] + pairs.drop(2).toImmutableListMultimap(),
                (pairs + ("c" to 0L)).toImmutableListMultimap() - ("c" to 0L),
            )
            ways.forEach { "$it ${it.size}" shouldBe "$groups 4" }
        }

        test("every way to a set multimap gives the stdlib's groups, each value once") {
            val ways: List<ImmutableSetMultimap<String, Number>> = listOf(
                immutableSetMultimapOf(*pairs.toTypedArray()),
                pairs.toImmutableSetMultimap(),
                pairs.asSequence().toImmutableSetMultimap(),
                groups.toImmutableSetMultimap(),
                buildImmutableSetMultimap<String, Long> { pairs.forEach { (key, value) -> append(key, value) } },
                immutableSetMultimapOf(pairs[0]) + pairs[1] + pairs.drop(2).toImmutableSetMultimap(),
                (pairs + ("c" to 0L)).toImmutableSetMultimap() - ("c" to 0L),
            )
            ways.forEach { "$it ${it.size}" shouldBe "${groups.mapValues { group -> group.value.toSet() }} 3" }
        }

        test("a literal takes the type of the key or value") {
            val lists = immutableListMultimapOf(7L to 8L)
            val sets = immutableSetMultimapOf(7L to 8L)
            listOf(lists[7].size, sets[7].size) shouldBe listOf(1, 1)
            listOf(7 in lists, 7 in sets, lists.containsEntry(7, 8), sets.containsKey(7)) shouldBe List(4) { true }
            listOf(lists.removing(7, 8).size, sets.removingKey(7).size, (lists - (7L to 8L)).size) shouldBe
                List(3) { 0 }
            val map = immutableMapOf(7L to 8L)
            listOf(
                map.removing(7, 8),
                map.toImmutableSortedMap().removing(7, 8),
                map.toImmutableBiMap().removing(7, 8),
                map.toImmutableBiMap() - 7,
                map.toImmutableLongMap().removing(7, 8),
                map.toImmutableLongMap() - 7,
            ) shouldBe List(6) { emptyMap<Long, Long>() }
            map.removing(7, 9) shouldBeSameInstanceAs map
            map.toImmutableLongMap()[7] shouldBe 8
        }

        test("a bimap's and a long map's operators keep the type, and agree with the stdlib's") {
            val plain = mapOf(1L to "a", 2L to "b")
            val more = listOf(2L to "c", 3L to "d")
            val keys = listOf(1L, 9L)
            val bi = plain.toImmutableBiMap()
            val long = plain.toImmutableLongMap()
            val expected = listOf(plain + more[0]) + List(7) { plain + more } + List(4) { plain - keys }
            listOf<ImmutableBiMap<Long, String>>(
                bi + more[0], bi + more, bi + more.toMap(), bi + more.toTypedArray(), bi + more.asSequence(),
                (plain.toList() + more).toImmutableBiMap(), buildImmutableBiMap { putAll(plain + more) },
                immutableBiMapOf(1L to "a") + more.asSequence().toImmutableBiMap(),
                bi - 1L, bi - keys, bi - keys.toTypedArray(), bi - keys.asSequence(),
            ).map { "$it" } shouldBe expected.map { "$it" }
            listOf<ImmutableLongMap<String>>(
                long + more[0], long + more, long + more.toMap(), long + more.toTypedArray(), long + more.asSequence(),
                (plain.toList() + more).toImmutableLongMap(), buildImmutableLongMap { putAll(plain + more) },
                immutableLongMapOf(1L to "a") + more.asSequence().toImmutableLongMap(),
                long - 1L, long - keys, long - keys.toTypedArray(), long - keys.asSequence(),
            ).map { "$it" } shouldBe expected.map { "$it" }
            (null as ImmutableBiMap<Long, String>?).orEmpty().inverse() shouldBe emptyMap()
            (null as ImmutableLongMap<String>?).orEmpty().putting(1, "a") shouldBe mapOf(1L to "a")
            shouldThrow<IllegalArgumentException> { bi + (5L to "a") }.message shouldContain "key 1, so the key 5"
        }

        test("a for loop reads an array, and its iterator ends") {
            val ints = immutableIntArrayOf(2, 1)
            val longs = immutableLongArrayOf(2, 1)
            val doubles = immutableDoubleArrayOf(2.0, 1.0)
            buildList<Any> {
                for (each in ints) add(each)
                for (each in longs) add(each)
                for (each in doubles) add(each)
                for (i in ints.indices) add(ints[i] + longs[longs.indices.last] + doubles[doubles.indices.first])
            } shouldBe listOf(2, 1, 2L, 1L, 2.0, 1.0, 5.0, 4.0)
            for (iterator in listOf(ints.iterator(), longs.iterator(), doubles.iterator())) {
                iterator.asSequence().count() shouldBe 2
                shouldThrow<NoSuchElementException> { iterator.next() }
                (iterator is MutableIterator<*>) shouldBe false
            }
            setOf(
                ints,
                intArrayOf(2, 1).toImmutableIntArray(),
                listOf(2, 1).toImmutableIntArray(),
                buildImmutableIntArray {
                    append(2).append(1)
                },
            ).size shouldBe
                1
            setOf(
                longs,
                longArrayOf(2, 1).toImmutableLongArray(),
                listOf(2L, 1L).toImmutableLongArray(),
                buildImmutableLongArray {
                    append(2).append(1)
                },
            ).size shouldBe
                1
            setOf(
                doubles,
                doubles.toArray().toImmutableDoubleArray(),
                doubles.asList().toImmutableDoubleArray(),
                buildImmutableDoubleArray {
                    append(2.0).append(1.0)
                },
            ).size shouldBe
                1
        }

        test("builders take arrays, iterators and unique keys") {
            val array = arrayOf("b", "a")
            listOf(
                buildImmutableList<String> { appendAll(array).appendAll(array.iterator()) },
                buildImmutableSet<String> { appendAll(array).appendAll(listOf("c").iterator()) },
                buildImmutableSortedSet<String> { appendAll(array).appendAll(listOf("c").iterator()) },
            ).toString() shouldBe "[[b, a, b, a], [b, a, c], [a, b, c]]"
            shouldThrow<IllegalArgumentException> {
                ImmutableMap.builder<String, Int>().appendUnique("a", 1).appendUnique("a", 2)
            }.message shouldContain "key a"
        }
    })
