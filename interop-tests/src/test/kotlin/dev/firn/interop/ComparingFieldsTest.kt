package dev.firn.interop

import dev.firn.ReadOnlyCollection
import dev.firn.kotlin.immutableBiMapOf
import dev.firn.kotlin.immutableDoubleArrayOf
import dev.firn.kotlin.immutableIntArrayOf
import dev.firn.kotlin.immutableListMultimapOf
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.immutableLongArrayOf
import dev.firn.kotlin.immutableLongMapOf
import dev.firn.kotlin.immutableMapOf
import dev.firn.kotlin.immutableSetMultimapOf
import dev.firn.kotlin.immutableSetOf
import dev.firn.kotlin.immutableSortedMapOf
import dev.firn.kotlin.immutableSortedSetOf
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.equality.shouldBeEqualToComparingFields
import io.kotest.matchers.equality.shouldBeEqualUsingFields

/** Kotest goes by the declared type of a field, and by the class of an element. */
class WithField(val value: Any)

class WithElement(val values: List<Any>)

/** Kotest compares an object that is no collection by its fields, and skips the private ones. */
class ComparingFieldsTest :
    FunSpec({
        val values = mapOf<String, (Int) -> Any>(
            "list" to { immutableListOf(0, it) },
            "set" to { immutableSetOf(0, it) },
            "sorted set" to { immutableSortedSetOf(0, it) },
            "map" to { immutableMapOf(0 to it) },
            "sorted map" to { immutableSortedMapOf(0 to it) },
            "bimap" to { immutableBiMapOf(0 to it) },
            "long map" to { immutableLongMapOf(0L to it) },
            "list multimap" to { immutableListMultimapOf(0 to it) },
            "set multimap" to { immutableSetMultimapOf(0 to it) },
            "int array" to { immutableIntArrayOf(0, it) },
            "long array" to { immutableLongArrayOf(0, it.toLong()) },
            "double array" to { immutableDoubleArrayOf(0.0, it.toDouble()) },
            "values" to { immutableMapOf(0 to it).values },
            "view" to { ReadOnlyCollection.viewOf(listOf(it)) },
            "entry" to { immutableMapOf(0 to it).entries.first() },
            "diff of sets" to { immutableSetOf(0).diff(immutableSetOf(it)) },
            "diff of sorted sets" to { immutableSortedSetOf(0).diff(immutableSortedSetOf(it)) },
            "diff of maps" to { immutableMapOf(0 to 0).diff(immutableMapOf(0 to it)) },
            "diff of sorted maps" to { immutableSortedMapOf(0 to 0).diff(immutableSortedMapOf(0 to it)) },
            "change" to { immutableMapOf(0 to 0).diff(immutableMapOf(0 to it)).changed().getValue(0) },
        )
        for ((name, make) in values) {
            test("it tells one $name from another") {
                @Suppress("DEPRECATION")
                val comparisons = listOf<(Any, Any) -> Unit>(
                    { one, other -> WithField(one) shouldBeEqualToComparingFields WithField(other) },
                    { one, other -> WithElement(listOf(one)) shouldBeEqualUsingFields WithElement(listOf(other)) },
                )
                for (compare in comparisons) {
                    compare(make(1), make(1))
                    shouldThrow<AssertionError> { compare(make(1), make(2)) }
                }
            }
        }
    })
