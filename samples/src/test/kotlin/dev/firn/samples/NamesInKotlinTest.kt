package dev.firn.samples

import dev.firn.kotlin.asReadOnly
import dev.firn.kotlin.filter
import dev.firn.kotlin.immutableBiMapOf
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.immutableLongMapOf
import dev.firn.kotlin.immutableMapOf
import dev.firn.kotlin.immutableSetOf
import dev.firn.kotlin.immutableSortedMapOf
import dev.firn.kotlin.mapValues
import dev.firn.kotlin.plus
import dev.firn.kotlin.reversed
import dev.firn.kotlin.zip
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

/** The Kotlin column of the manual's table of names that differ, and where `+` departs from the stdlib. */
class NamesInKotlinTest {
    @Test
    fun aSetsFilterGivesAList() = assertEquals(listOf(2), immutableSetOf(1, 2).filter { it > 1 })

    @Test
    fun aSortedMapsTransformationsStaySorted() {
        val map = immutableSortedMapOf(1 to "a", 3 to "c")
        assertEquals("{1=a, 2=b, 3=c}", map.filter { true }.putting(2, "b").toString())
        assertEquals("{1=a, 2=b, 3=c}", map.mapValues { it.value }.putting(2, "b").toString())
    }

    @Test
    fun aFactoryKeepsTheLastValue() = assertEquals(mapOf("a" to 2), immutableMapOf("a" to 1, "a" to 2))

    @Test
    fun aViewsReversedIsACopy() {
        val source = mutableListOf(1, 2)
        val reversed = source.asReadOnly().reversed()
        source += 3
        assertEquals(listOf(2, 1), reversed)
    }

    @Test
    fun zipGivesPairs() = assertEquals(listOf(1 to "a"), immutableListOf(1) zip listOf("a"))

    @Test
    fun aBimapMovesAChangedPairAndRefusesARepeatedValue() {
        val ports = immutableBiMapOf("a" to 1, "b" to 2)
        assertEquals("{b=2, a=3}", (ports + ("a" to 3)).toString())
        assertThrows<IllegalArgumentException> { ports + ("c" to 1) }
    }

    @Test
    fun aLongMapStaysInAscendingOrder() =
        assertEquals("{1=b, 2=a}", (immutableLongMapOf(2L to "a") + (1L to "b")).toString())
}
