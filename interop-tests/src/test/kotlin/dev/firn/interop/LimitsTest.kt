package dev.firn.interop

import dev.firn.ImmutableCollection
import dev.firn.ImmutableList
import dev.firn.kotlin.asNavigableMap
import dev.firn.kotlin.asNavigableSet
import dev.firn.kotlin.filter
import dev.firn.kotlin.immutableListOf
import dev.firn.kotlin.immutableMapOf
import dev.firn.kotlin.immutableSortedMapOf
import dev.firn.kotlin.immutableSortedSetOf
import dev.firn.kotlin.mapValues
import dev.firn.kotlin.minus
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import org.apache.velocity.VelocityContext
import org.apache.velocity.app.VelocityEngine
import org.mockito.Mockito
import org.mockito.exceptions.base.MockitoException
import java.io.StringWriter
import java.util.TreeMap
import java.util.TreeSet

interface Catalog {
    fun names(): ImmutableList<String>
}

/** The exceptions and limits that the manual states. */
class LimitsTest :
    FunSpec({
        val caseless = String.CASE_INSENSITIVE_ORDER
        val set = immutableSortedSetOf(caseless, "a", "B")
        val map = immutableSortedMapOf(caseless, "a" to 1, "B" to 2)

        test("a sorted type goes by its comparator, where the stdlib goes by equals") {
            val plainSet: Set<String> = set
            val plainMap: Map<String, Int> = map
            listOf(set.indexOf("b"), plainSet.indexOf("b")) shouldBe listOf(1, -1)
            listOf(map.filter { true }["b"], plainMap.filter { true }["b"]) shouldBe listOf(2, null)
            listOf(map.mapValues { 0 }["b"], plainMap.mapValues { 0 }["b"]) shouldBe listOf(0, null)
            val words = listOf("A" to 0, "b" to 0, "c" to 0)
            (immutableMapOf(*words.toTypedArray()) - set).keys shouldBe setOf("c")
            (words.toMap() - set).keys shouldBe setOf("A", "b", "c")
        }

        test("only the bridge carries the comparator into a Java API") {
            "${TreeSet(set)} ${TreeSet(set.asNavigableSet())}" shouldBe "[B, a] [a, B]"
            "${TreeMap(map)} ${TreeMap(map.asNavigableMap())}" shouldBe "{B=2, a=1} {a=1, B=2}"
            shouldThrow<UnsupportedOperationException> { set.asNavigableSet().add("c") }
            shouldThrow<UnsupportedOperationException> { map.asNavigableMap().clear() }
        }

        test("the other functions of the stdlib give a plain list") {
            val list = immutableListOf(1, 2)
            listOf(
                list.toList(),
                list.filterIndexed { _, _ -> true },
                list.mapIndexedNotNull { _, n -> n },
                list.flatMapIndexed { _, n -> listOf(n) },
                list.scan(0, Int::plus),
                list.runningReduce(Int::plus),
                list.takeLastWhile { true },
                list.dropLastWhile { false },
                list.zipWithNext(),
            ).count { it is ImmutableCollection<*> } shouldBe 0
        }

        test("Mockito cannot deep-stub a sealed type, but can return a real value") {
            val deep = Mockito.mock(Catalog::class.java, Mockito.RETURNS_DEEP_STUBS)
            shouldThrow<MockitoException> { deep.names() }
            Mockito.doReturn(immutableListOf("a")).`when`(deep).names()
            deep.names() shouldBe listOf("a")
        }

        test("a template finds the getter for entries or keys before a key of that name") {
            fun render(map: Map<String, Int>) = StringWriter().also {
                val context = VelocityContext(mutableMapOf<String, Any>("map" to map))
                VelocityEngine().evaluate(context, it, "test", "\$map.entries \$map.keys \$map['entries']")
            }.toString()
            val plain = mapOf("entries" to 1, "keys" to 2)
            render(plain) shouldBe "1 2 1"
            render(immutableMapOf(*plain.toList().toTypedArray())) shouldBe
                "[entries=1, keys=2] [entries, keys] 1"
        }
    })
