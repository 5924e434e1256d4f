package dev.firn.kotlin

import dev.firn.ImmutableDoubleArray
import dev.firn.ImmutableIntArray
import dev.firn.ImmutableListMultimap
import dev.firn.ImmutableLongArray
import dev.firn.ImmutableMultimap
import dev.firn.ImmutableSetMultimap
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.types.shouldBeSameInstanceAs
import kotlin.random.Random

private fun <K, V> ImmutableMultimap<K, V>.pairs() = entries().map { it.key to it.value }.toList()

/** The verbs of maps, multimaps and arrays, with the standard library as the oracle. */
class VocabularyTest :
    FunSpec({
        val random = Random(1)
        fun pairs(size: Int) = List(random.nextInt(size)) {
            "k${random.nextInt(size / 4)}" to
                listOf(null, 1, 2, 3).random(random)
        }

        test("a multimap of either kind is filtered and mapped as the list of its pairs is") {
            repeat(200) {
                val given = pairs(20)
                val lists = given.toImmutableListMultimap()
                val sets = given.toImmutableSetMultimap()
                val typedLists: List<ImmutableListMultimap<String, Any?>> = listOf(
                    lists.filter { (key, value) ->
                        key < "k2" || value == 1
                    },
                    lists.filterKeys { it != "k1" },
                    lists.filterValues {
                        it !=
                            null
                    },
                    lists.mapValues { "${it.key} ${it.value == 1}" },
                )
                val typedSets: List<ImmutableSetMultimap<String, Any?>> = listOf(
                    sets.filter { (key, value) ->
                        key < "k2" || value == 1
                    },
                    sets.filterKeys { it != "k1" },
                    sets.filterValues {
                        it !=
                            null
                    },
                    sets.mapValues { "${it.key} ${it.value == 1}" },
                )
                for ((either, typed) in listOf(lists to typedLists, sets to typedSets)) {
                    val model = either.pairs()
                    val expected = listOf(
                        model.filter { (key, value) -> key < "k2" || value == 1 },
                        model.filter { it.first != "k1" },
                        model.filter { it.second != null },
                        model.map { it.first to "${it.first} ${it.second == 1}" }.let {
                            if (either ===
                                sets
                            ) {
                                it.distinct()
                            } else {
                                it
                            }
                        },
                    )
                    typed.map { it.pairs() } shouldBe expected
                    typed.map { it.size } shouldBe expected.map { it.size }
                    listOf(
                        either.filter { (key, value) ->
                            key < "k2" || value == 1
                        },
                        either.filterKeys { it != "k1" },
                        either.filterValues {
                            it !=
                                null
                        },
                        either.mapValues { "${it.key} ${it.value == 1}" },
                    ) shouldBe typed
                    ("k1" in either) shouldBe model.any { it.first == "k1" }
                    for (same in listOf(
                        either.filter {
                            true
                        },
                        either.filterKeys { true },
                        either.mapValues { it.value },
                        either.orEmpty(),
                    )) {
                        same shouldBeSameInstanceAs either
                    }
                }
            }
        }

        test("minus removes each occurrence of the pairs, as on a list") {
            for (size in listOf(8, 400)) {
                repeat(100) {
                    val given = pairs(size)
                    val doomed = pairs(size).take(random.nextInt(size) shr random.nextInt(8))
                    val lists = given.toImmutableListMultimap()
                    val sets = given.toImmutableSetMultimap()
                    (lists - doomed).pairs() shouldBe lists.pairs() - doomed.toSet()
                    (sets - doomed).pairs() shouldBe sets.pairs() - doomed.toSet()
                    (lists - listOf("absent" to 1)) shouldBeSameInstanceAs lists
                    (sets - listOf("absent" to 1)) shouldBeSameInstanceAs sets
                }
            }
        }

        test("the lambdas are inline, so they can return") {
            fun firstOver(limit: Int, values: ImmutableMultimap<String, Int>, array: ImmutableIntArray): Int {
                array.forEach { if (it > limit) return it }
                return -values.filterValues { if (it > limit) return it else true }.size
            }
            listOf(1, 2, 3).map { firstOver(it, immutableSetMultimapOf("a" to 3), immutableIntArrayOf(2)) } shouldBe
                listOf(2, 3, -1)
        }

        test("orEmpty gives an empty value of the type") {
            listOf(
                (null as ImmutableListMultimap<Int, Int>?).orEmpty(),
                (null as ImmutableSetMultimap<Int, Int>?).orEmpty(),
                (null as ImmutableMultimap<Int, Int>?).orEmpty(),
                (null as ImmutableIntArray?).orEmpty(),
                (null as ImmutableLongArray?).orEmpty(),
                (null as ImmutableDoubleArray?).orEmpty(),
            ) shouldBe listOf(
                immutableListMultimapOf<Int, Int>(),
                immutableSetMultimapOf<Int, Int>(),
                immutableListMultimapOf<Int, Int>(),
                immutableIntArrayOf(),
                immutableLongArrayOf(),
                immutableDoubleArrayOf(),
            )
        }

        test("an array reads as a list of its elements does") {
            repeat(100) {
                val ints = List(1 + random.nextInt(9)) { listOf(7, Int.MAX_VALUE, random.nextInt()).random(random) }
                val longs = ints.map { it.toLong() shl (it and 32) }
                val doubles = ints.map { 1e9 / it }
                ints.toImmutableIntArray().let {
                    listOf(7 in it, it.lastIndex, it.first(), it.last(), it.sum(), it.map(Int::toString))
                } shouldBe
                    ints.let { listOf(7 in it, it.lastIndex, it.first(), it.last(), it.sum(), it.map(Int::toString)) }
                longs.toImmutableLongArray().let {
                    listOf(7 in it, it.lastIndex, it.first(), it.last(), it.sum(), it.map(Long::toString))
                } shouldBe
                    longs.let { listOf(7 in it, it.lastIndex, it.first(), it.last(), it.sum(), it.map(Long::toString)) }
                doubles.toImmutableDoubleArray().let {
                    listOf(1e9 / 7 in it, it.lastIndex, it.first(), it.last(), it.sum(), it.map(Double::toString))
                } shouldBe
                    doubles.let {
                        listOf(1e9 / 7 in it, it.lastIndex, it.first(), it.last(), it.sum(), it.map(Double::toString))
                    }
            }
            val ends = listOf(
                immutableIntArrayOf()::first,
                immutableIntArrayOf()::last,
                immutableLongArrayOf()::first,
                immutableLongArrayOf()::last,
                immutableDoubleArrayOf()::first,
                immutableDoubleArrayOf()::last,
            )
            ends.forEach { shouldThrow<NoSuchElementException> { it() } }
        }

        test("the maps' verbs take lambdas, and literals of the key's type") {
            val longs = immutableLongMapOf(1L to 1, 2L to 2, 3L to 3)
            listOf(
                immutableMapOf("a" to 1, "b" to 2).merging(mapOf("b" to 5, "c" to 0)) { mine, theirs -> mine - theirs },
                immutableSortedMapOf("b" to 2, "a" to 1).merging(mapOf("a" to 5), Int::plus).retainingAll(listOf("a")),
                immutableBiMapOf("a" to 1, "b" to 2).updating("a") { it!! + 2 }.removingIf { _, value -> value == 2 },
                longs.merging(longs, Int::times).removingAll(listOf(1)).retainingAll(setOf(1, 3)),
                longs.diff(longs - 2).removed(),
                longs.floorEntry(9),
                buildImmutableLongMap { appendAllUnique(mapOf(1L to "a")) },
                immutableListMultimapOf(7L to "a", 7L to "b", 8L to "c").mutate {
                    remove(7, "a")
                    removeKey(8)
                },
            ).toString() shouldBe "[{a=1, b=-3, c=0}, {a=6}, {a=3}, {3=9}, {2=2}, 3=3, {1=a}, {7=[b]}]"
        }
    })
